// Slips of the hand: double clicks, Undo, and what happens out of sight.
import assert from "node:assert/strict";
import { test } from "node:test";
import { doubleClickEach } from "../support/clicks.js";
import { journalOf } from "../support/inbox.js";
import { crowd, page as pageOf, react } from "../support/markup.js";
import { breakStorage, sabotagedExtension } from "../support/saboteur.js";
import {
  catchDownloads,
  count,
  download,
  drop,
  fill,
  holds,
  listsBecome,
  press,
  says,
  texts,
  useSession,
  value,
} from "../support/suite.js";
import { becomes, eventually } from "../support/waiting.js";

const session = await useSession({ extension: sabotagedExtension() });
const CIRCLES = [{ list: "Mira Tolland\nIda Rusk" }, { list: "Owen Brask\nida rusk # twice" }, { list: "Cy Roy" }];
const lists = CIRCLES.map((circle) => circle.list);

async function front(opening) {
  const page = await opening;
  await page.bringToFront();
  return page;
}

async function chord(page, key) {
  await page.keyboard.down("Control");
  await page.keyboard.press(key);
  await page.keyboard.up("Control");
}

test("a double click on any button that changes something does it once", async () => {
  const setting = (read, expected) => () => becomes(async () => read(await session.settings()), expected);
  const listed =
    (...expected) =>
    () =>
      listsBecome(session, expected);
  const switched = (name) => setting((all) => ({ ...all.settings, ...all.preferences })[name], false);
  await session.configure({ circles: CIRCLES });

  const options = await front(session.options());
  await drop(options, "Dee Fox");
  await doubleClickEach(options, [
    ["#importConfirm", listed(`${lists[0]}\nDee Fox`, lists[1], lists[2])],
    ["#undo", listed(...lists)],
    ["#deleteCircle", listed(lists[1], lists[2])],
    ["[data-restore]", listed(...lists)],
    ["#addCircle", listed(...lists, "")],
    [".swatch:nth-child(3)", setting((all) => all.settings.circles[3].color, "#1a9e5c")],
    ["#restoreDefaults", setting((all) => all.settings.circles[3].color, "#f5b400")],
    ["#reasons [name=like]", setting((all) => all.settings.circles[3].ignores, ["like"])],
    ["#circleEnabled", setting((all) => all.settings.circles[3].enabled, false)],
    ["#markPeople", switched("marksPeople")],
    ["#focusMode", setting((all) => all.settings.focusMode, true)],
    ["#deletePoints"],
    ["#keepPoints", () => becomes(() => count(options, "#deleteConfirm"), 0)],
    ["#deletePoints", async () => assert.ok(await count(options, "[data-restore]"))],
    ["#deleteConfirm", () => becomes(() => count(options, "[data-restore]"), 0)],
    ["#deleteCircle", listed(...lists)],
  ]);

  // The pointer leaves, so that the page is laid out anew before the next button is aimed at.
  await options.mouse.move(1, 1);
  await session.replaceSettings({ circles: [{ list: "Ann Lee; Bo Dahl" }] });
  await says(options, "[data-split]", "Split the line");
  await doubleClickEach(options, [
    ["#enabled", switched("enabled")],
    ["[data-split]", listed("Ann Lee\nBo Dahl")],
  ]);

  const backup = await download(options, "#exportBackup");
  const saved = (endings) => () =>
    becomes(() => options.evaluate(() => window.downloads.map(({ name }) => name.split(".").pop())), endings);
  await options.mouse.move(1, 1);
  await session.replaceSettings({ circles: CIRCLES });
  await holds(options, "#icNames", lists[0]);
  await catchDownloads(options);
  await options.evaluate(() => void (navigator.clipboard.writeText = async () => {}));
  await drop(options, "Dee Fox\nEd Gray");
  await doubleClickEach(options, [
    ["#selectNone", () => says(options, "#importConfirm", "Nothing to change")],
    ["#selectAll", () => says(options, "#importConfirm", "Add 2 people")],
  ]);
  await options.mouse.move(1, 1);
  await fill(options, "#importSearch", "fox");
  await doubleClickEach(options, [
    ["#withoutFound", () => says(options, "#importConfirm", "Add 1 person")],
    ["#onlyFound", () => becomes(() => count(options, "#importPeople :checked"), 1)],
    ["#importCancel", () => becomes(() => count(options, "#importConfirm"), 0)],
    ["#exportBackup", saved(["json"])],
    ["#exportCsv", saved(["json", "csv"])],
    ["#shareCircle", () => becomes(() => count(options, "[data-shared]"), 1)],
    ["#saveCircle", saved(["json", "csv", "txt"])],
    ["#copyCircle", () => says(options, "#notice p", /^Copied/)],
  ]);
  await options.mouse.move(1, 1);
  await drop(options, backup.text);
  await doubleClickEach(options, [
    ["#importConfirm", listed("Ann Lee\nBo Dahl")],
    ["#undo", listed(...lists)],
  ]);

  const ids = { "icJournal.ids.1.1.1": `${Math.floor(Date.now() / 1000)}\tCy Roy\t/in/cy?miniProfileUrn=ACoAACy\n` };
  await session.store({ ...journalOf(3, ["Mira Tolland"]), ...ids }, "local");
  const page = await front(session.catchUp());
  await fill(page, "#newPerson", "Dee Fox");
  await eventually(() => page.$eval("[data-wrong]", (button) => void (button.closest("details").open = true)));
  await doubleClickEach(page, [
    ["[data-later]", () => says(page, "#postsTitle", "To answer (2)")],
    ["[data-later]", () => says(page, "#postsTitle", "To answer (3)")],
    ["[data-fold] button", () => becomes(() => count(page, "[data-post][hidden]"), 0)],
    ["[data-fold] input", () => says(page, "#showDone", "Done (1)")],
    ["[data-tick-days]", () => says(page, "#notice p", "Marked 2 posts as done.")],
    ["#undo", () => says(page, "#showDone", "Done (1)")],
    ["[data-fold] input", () => says(page, "#showDone", "Done (0)")],
    ["[data-post] input", () => says(page, "#showDone", "Done (1)")],
    ["#markAllDone", () => says(page, "#notice p", "Marked 2 posts as done.")],
    ["[data-wrong]", () => becomes(() => count(page, "[data-wrong]"), 0)],
    ["#notice button:last-child", () => becomes(() => count(page, "#notice"), 0)],
    ["#openPeople"],
    ["#addPerson", listed(`${lists[0]}\nDee Fox`, lists[1], lists[2])],
    ["[data-remove]", listed(...lists)],
    ["[data-merge]", listed(`${lists[0]} # twice`, "Owen Brask", "Cy Roy")],
    ["[data-contact]", () => says(page, "[data-answered]", "In touch today")],
    ["#undo", () => says(page, "[data-answered]", "Not yet in touch")],
    ["[data-person] [type=checkbox]", () => says(page, "#peopleFound", "1 of 4 selected")],
    ["#removeSelected", listed(`${lists[0]} # twice`, "Owen Brask", "")],
  ]);

  await session.replaceSettings({ circles: [{ list: "" }] });
  const authors = ["Ann Lee", "Bo Dahl", "Lee Ann"];
  const feed = await session.feed(pageOf([react.card({ author: authors[0], commenters: authors.slice(1) })]));
  // Firefox's popup is a tab that has to stay behind the feed, so it is told which tab is active.
  const popup = await session.popup(feed);
  if (session.target === "firefox") {
    await popup.evaluate(async () => {
      const tabs = await chrome.tabs.query({ url: "https://www.linkedin.com/*" });
      chrome.tabs.query = async () => tabs;
    });
    await popup.bringToFront();
  }
  const button = "#peopleOnScreen li > button";
  const place = () => popup.$eval(button, (one) => one.getBoundingClientRect().top);
  await eventually(() => popup.$eval(button, (one) => one.scrollIntoView({ block: "center" })));
  const before = await place();
  await doubleClickEach(popup, [
    [
      button,
      async () => {
        await listsBecome(session, ["Ann Lee https://www.linkedin.com/in/ann-lee"]);
        await becomes(() => count(popup, ".post"), 1);
        assert.equal(await place(), before);
      },
    ],
    [button, listed("")],
    ["#focusMode", setting((all) => all.settings.focusMode, true)],
    ["#enabled", switched("enabled")],
    ["#nextStep", setting((all) => all.settings.enabled, true)],
  ]);
  await popup.mouse.move(1, 1);
  await session.replaceSettings({ circles: [{ list: "Dahl Bo" }] });
  await doubleClickEach(popup, [[".near button", listed("Bo Dahl https://www.linkedin.com/in/bo-dahl")]]);
});

test("Ctrl+Z stays within the circle that is shown", async () => {
  await session.configure({ circles: CIRCLES });
  const page = await front(session.options());
  await page.type("#circleName", "Friends");
  await page.focus("#icNames");
  await chord(page, "a");
  await page.keyboard.type("Ann");
  await page.click(".chip:nth-child(2)");
  for (const focused of [".chip:nth-child(2)", "#icNames", "#circleName"]) {
    await page.focus(focused);
    for (let step = 0; step < 3; step++) await chord(page, "z");
  }
  await page.type("#icNames", "x");
  await holds(page, "#icNames", /x/);
  await chord(page, "z");
  await listsBecome(session, ["Ann", lists[1], lists[2]]);
  assert.deepEqual(await texts(page, ".chip"), ["Friends", "Circle 2", "Circle 3"]);
});

test("a corrected word is no removed line, and Undo gives the focus back", async () => {
  await session.configure({ circles: CIRCLES });
  const page = await front(session.options());
  const select = (start, end) =>
    page.$eval("#icNames", (area, start, end) => (area.focus(), area.setSelectionRange(start, end)), start, end);
  await select(5, 12);
  await page.keyboard.type("Voss");
  await listsBecome(session, ["Mira Voss\nIda Rusk", lists[1], lists[2]]);
  assert.equal(await count(page, "#notice"), 0);
  await select(0, 10);
  await page.keyboard.press("Backspace");
  await says(page, "#notice p", "1 line removed.");
  await fill(page, "#icNames", "Ida Rusk\nBo Dahl");
  await page.click("#undo");
  await holds(page, "#icNames", "Mira Voss\nIda Rusk\nBo Dahl");
  await becomes(() => page.evaluate(() => document.activeElement.id), "icNames");
});

test("a save that fails, or is too large for sync, is told in the notice", async () => {
  const page = await session.options();
  await breakStorage(session, "local");
  await drop(page, "Ann Lee");
  await press(page, "#importConfirm");
  await says(page, "#notice", /^Added 1 person\.Not saved\..*The disk is full/);
  await breakStorage(session, null);
  await becomes(() => count(page, ".trouble"), 0);
  await fill(page, "#icNames", ["Ann Lee", ...crowd(2000, { links: true })].join("\n"));
  await says(page, "#notice", /too long for your browser to sync/);
});

test("typing does not go on in another circle when its own is deleted elsewhere", async () => {
  await session.configure({ circles: CIRCLES });
  const [other, page] = [await session.options(), await front(session.options())];
  await page.focus("#icNames");
  await press(other, "#deleteCircle");
  await says(page, "#notice p", /deleted in another tab/);
  await page.keyboard.type("Ann");
  assert.equal(await value(page, "#icNames"), lists[1]);
  await press(page, "#undo");
  await holds(page, "#icNames", lists[0]);
  await listsBecome(session, [lists[1], lists[2], lists[0]]);
});

test("twenty circles have twenty colours and names, which they keep through a deletion", async () => {
  const page = await session.options();
  const add = async (total) => {
    await press(page, "#addCircle");
    await becomes(() => count(page, ".chip"), total);
  };
  for (let total = 2; total <= 20; total++) await add(total);
  const names = await texts(page, ".chip");
  await press(page, ".chip");
  await holds(page, "#overlayColor", "#ff0000");
  await press(page, "#deleteCircle");
  await becomes(() => texts(page, ".chip"), names.slice(1));
  await fill(page, "#circleName", "Clients");
  await press(page, "#undo");
  await becomes(() => texts(page, ".chip"), names.with(1, "Clients"));
  await press(page, "#deleteCircle");
  await add(20);
  const colors = await page.$$eval(".chip .dot", (dots) => dots.map((dot) => dot.style.backgroundColor));
  assert.deepEqual([new Set(colors).size, new Set(await texts(page, ".chip")).size], [20, 20]);
});
