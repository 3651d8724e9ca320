// The catch-up page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { doubleClickEach } from "../support/clicks.js";
import { badgeBecomes, journalOf, rows, rowsBecome } from "../support/inbox.js";
import { crowd, page as pageOf, postId, react } from "../support/markup.js";
import { append, count, fill, links, press, says, text, texts, useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession();
const CIRCLES = [
  { name: "Friends", list: "Mira Tolland https://www.linkedin.com/in/mira-tolland\nIda Rusk" },
  { name: "Clients", list: "Owen Brask\nlinkedin.com/company/42" },
];
const [FIRST, SECOND, THIRD] = ["Mira Tolland: Zoë’s kiln", "Owen Brask: Ferries", "Owen Brask: Quays"];
const top = (page, selector) => page.$$eval(selector, (all) => all.map((one) => one.getBoundingClientRect().top));
const NAMES = "#posts strong";

/** Opens the page once a feed with three marked posts has been read. */
async function afterReading() {
  await session.configure({ circles: CIRCLES });
  const cards = [
    { author: "Mira Tolland" },
    { author: "Owen Brask", commenters: ["Ida Rusk"] },
    { author: "Pat Quill", header: [{ name: "Owen Brask" }, "reposted this"] },
  ];
  const card = (parts, place) =>
    react.card({ ...parts, text: ["Zoë’s kiln", "Ferries", "Quays"][place], id: postId(place + 1) });
  await session.feed(pageOf(cards.map(card)));
  const page = await session.catchUp();
  await becomes(() => texts(page, NAMES), ["Mira Tolland", "Owen Brask", "Owen Brask"]);
  return page;
}

test("it is one click from the popup and the options page, and says what will appear", async () => {
  const popup = await session.popup(await session.feed(pageOf([])));
  const leadsThere = async (from) =>
    assert.equal(await from.$eval("#openCatchUp", (link) => link.href), `${session.origin}/catchup.html`);
  await leadsThere(popup);
  await leadsThere(await session.options());
  const page = await session.catchUp();
  await becomes(async () => (await text(page, "#posts .empty")).startsWith("Add people"), true);
  await says(page, "#firstStep", "Add people");
  await session.store({ icNames: "Mira Tolland" });
  await becomes(async () => (await text(page, "#posts .empty")).startsWith("Nothing yet"), true);
  await page.evaluate(() => void (chrome.tabs.create = async ({ url }) => (window.opened = url)));
  await press(page, "#firstStep");
  await becomes(() => page.evaluate(() => window.opened), "https://www.linkedin.com/feed/");
  assert.match(
    await text(page, "#circleFeed"),
    /tells LinkedIn who is in it.*1 person is not in the search yet.*open their profile/,
  );
});

test("posts are narrowed by circle, by kind and by a search", async () => {
  const page = await afterReading();
  assert.match(
    (await texts(page, "[data-post]"))[1],
    /^OB.*posted.*Ida Rusk commented on a post by Owen Brask.*2 hours ago · Clients$/,
  );
  assert.deepEqual(await texts(page, "#circleFilter option"), ["All circles (2)", "Friends (2)", "Clients (1)"]);
  await fill(page, "#findPost", "KILN zoe");
  await rowsBecome(page, [`open ${FIRST}`]);
  await fill(page, "#findPost", "");
  await fill(page, "#circleFilter", "0");
  await becomes(() => texts(page, NAMES), ["Mira Tolland", "Ida Rusk"]);
  await fill(page, "#reasonFilter", "comment");
  await becomes(() => texts(page, NAMES), ["Ida Rusk"]);
  await fill(page, "#reasonFilter", "repost");
  await says(page, "#posts .empty", "No post fits this choice.");
  await fill(page, "#circleFilter", "1");
  await rowsBecome(page, [`seen ${THIRD}`], ".lists > :not([hidden])");
});

test("ticking all reactions spares a post that is still to answer", async () => {
  await session.configure({ circles: CIRCLES });
  const liked = (author, hours) =>
    react.card({ author, header: [{ name: "Ida Rusk" }, "likes this"], id: postId(hours) });
  await session.feed(pageOf([liked("Mira Tolland", 1), liked("Pat Quill", 2)]));
  const page = await session.catchUp();
  await fill(page, "#reasonFilter", "like");
  await becomes(() => count(page, "[data-post=seen]"), 2);
  await press(page, "#markAllDone");
  await says(page, "#showDone", "Done (1)");
  await badgeBecomes(session, "1");
});

test("someone in two circles is found under each, in its colour", async () => {
  await session.configure({ circles: [{ list: "Mira Tolland" }, { list: "Mira Tolland", color: "#0000ff" }] });
  await session.store(journalOf(1, ["Mira Tolland"]), "local");
  const page = await session.catchUp();
  for (const [circle, color] of [
    ["0", "rgb(193, 0, 0)"],
    ["1", "rgb(0, 0, 255)"],
  ]) {
    await fill(page, "#circleFilter", circle);
    await becomes(() => page.$eval("[data-post=open] .initials", (one) => one.style.backgroundColor), color);
  }
});

test("an opened or a ticked row stays where it is, and a double click ticks once", async () => {
  const page = await afterReading();
  await page.bringToFront();
  const before = await top(page, "#openPosts li");
  await page.evaluate(() => addEventListener("click", (event) => event.target.href && event.preventDefault()));
  await (await page.$$("#openPosts a"))[1].click();
  await page.click("[data-post] input", { count: 2 });
  await badgeBecomes(session, "1");
  assert.deepEqual(await rows(page), [`done ${FIRST}`, `open ${SECOND} (Opened)`, `seen ${THIRD}`]);
  assert.deepEqual(await top(page, "#openPosts li"), before);

  await says(page, "#showDone", "Done (1)");
  await press(page, "#showDone");
  await rowsBecome(page, [`done ${FIRST}`], "#donePosts:not([hidden])");
  await rowsBecome(page, [`open ${SECOND} (Opened)`], "#openPosts[hidden]");
});

test("a post that arrives under the pointer waits at the end", async () => {
  await session.store({ icNames: "Mira Tolland" });
  const card = (text, hours) => react.card({ author: "Mira Tolland", text, id: postId(hours) });
  const feed = await session.feed(pageOf([card("Older", 50)]));
  const page = await session.catchUp();
  await rowsBecome(page, ["open Mira Tolland: Older"]);
  await page.bringToFront();
  await page.hover("[data-post]");
  await append(feed, card("Newer", 0));
  await rowsBecome(page, ["open Mira Tolland: Older", "open Mira Tolland: Newer"]);
  assert.equal((await texts(page, ".day"))[1], "Just in");
  await page.hover("h1");
  await rowsBecome(page, ["open Mira Tolland: Newer", "open Mira Tolland: Older"]);
  assert.match((await texts(page, ".day")).join(), /^Today,\w+day, /);
});

test("J and K move, E ticks and Enter opens, but not while typing", async () => {
  const page = await afterReading();
  await page.bringToFront();
  await page.evaluate(() => addEventListener("click", (event) => event.target.href && event.preventDefault()));
  for (const key of ["j", "j", "j", "e", "k", "Enter"]) await page.keyboard.press(key);
  await rowsBecome(page, [`open ${FIRST} (Opened)`, `done ${SECOND}`], "#openPosts");
  await page.type("#findPost", "je");
  await says(page, "#posts .empty", "No post fits this choice.");
});

test("a full journal says what it dropped, and all of it is ticked and brought back at once", async () => {
  const people = crowd(150);
  await session.store({ icNames: people.join("\n") });
  await session.store(journalOf(5002, people), "local");
  const page = await session.catchUp();
  await says(page, "#postsTitle", "To answer (5,000)");
  await says(page, "#droppedPosts", /2 posts that were still to answer/);
  await becomes(async () => Object.keys(await session.stored("local")).join(), /icJournal.remarks/);
  await badgeBecomes(session, "999+");
  await page.bringToFront();
  await page.click("#markAllDone", { count: 2 });
  await badgeBecomes(session, "");
  await press(page, "#undo");
  await badgeBecomes(session, "999+");
  await says(page, "#postsTitle", "To answer (5,000)");
  await becomes(() => count(page, "[data-post=open]"), 200);
});

test("the journal is cleared, which loses no list and can be undone", async () => {
  const page = await afterReading();
  const options = await session.options();
  await options.bringToFront();
  await doubleClickEach(options, [["#clearJournal"]]);
  await becomes(() => count(page, "#posts li"), 0);
  assert.doesNotMatch(Object.keys(await session.stored("local")).join(), /icJournal/);
  assert.equal(await count(page, "#people li"), 4);
  await press(options, "#undo");
  await becomes(() => count(page, "#posts li"), 3);
  const isOff = (name) => () => becomes(async () => (await session.settings()).preferences[name], false);
  await doubleClickEach(options, [
    ["#showCount", isOff("showsCount")],
    ["#keepExcerpts", isOff("keepsExcerpts")],
    ["#keepJournal", isOff("keepsJournal")],
  ]);
});

test("a damaged journal opens with what is sound in it, as text and with links of its own making", async () => {
  const name = "Mira Tolland <img src=x>";
  const line = (address, link) => [Math.floor(Date.now() / 1000), "1-2", address, name, "post", name, link].join("\t");
  await session.store({ icNames: "Mira Tolland" });
  const lines = ["\u0000junk", line("javascript:alert(1)", "https://evil.example/in/x"), "1\t2"].join("\n");
  const items = {
    "icJournal.posts.1": lines,
    "icJournal.posts.": { format: 9 },
    "icJournal.done.x": [null],
    "icJournal.ids.1": 7,
  };
  await session.store(items, "local");
  const page = await session.catchUp();
  await becomes(() => texts(page, NAMES), [name]);
  assert.match((await links(page, "#posts"))[0], /^https:\/\/www\.linkedin\.com\/search\/[^<]+$/);
  assert.equal(await count(page, "main img"), 0);
});
