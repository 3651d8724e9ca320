// From a new install to a marked post, by what the first page shows.
import assert from "node:assert/strict";
import { test } from "node:test";
import { needsStaleTab, needsWithheldSite } from "../support/browsers.js";
import { doubleClickEach } from "../support/clicks.js";
import { page as pageOf, react } from "../support/markup.js";
import { SITE, Session, TARGET } from "../support/session.js";
import { count, drop, holds, marksBecome, press, says, texts } from "../support/suite.js";
import { becomes, eventually } from "../support/waiting.js";

const FEED = pageOf(
  ["Owen Brask", "Mira Tolland"].map((author) => react.card({ author })),
  { title: "Feed | LinkedIn" },
);

/** A browser that does not have the extension yet. */
async function newBrowser(context, prefs) {
  const session = await Session.start({ extension: null, prefs });
  context.after(async () => {
    await session.close();
    assert.deepEqual(session.problems, []);
  });
  return session;
}

/** Installs the extension, and returns the page that opens by itself. */
async function install(session) {
  await session.load();
  const page = await session.opened("/options.html#welcome");
  await page.bringToFront();
  await says(page, "h2", /^Three steps/);
  return page;
}

/** Clicks the control that a user would know by these words. */
async function choose(page, words) {
  const find = (words) =>
    [...document.querySelectorAll("a, button, label, summary")].find(
      (control) => control.checkVisibility() && (control.ariaLabel ?? control.textContent) === words,
    );
  await eventually(async () => (await page.evaluateHandle(find, words)).click());
}

test("installing opens one page, whose three steps lead to a marked post", async (context) => {
  const session = await newBrowser(context);
  const page = await install(session);
  assert.deepEqual(await texts(page, "#welcome h3"), ["Pick a colour", "Add people", "Open your feed"]);
  await says(page, "#pin", TARGET === "firefox" ? /puzzle piece.*Pin to Toolbar/ : /puzzle piece.*the pin beside/);
  await choose(page, "Blue");
  await choose(page, "Type or paste names");
  await page.keyboard.type("Mira Tolland");
  await says(page, "#peopleCount", "1 person listed");
  await choose(page, "Open LinkedIn");

  // The network is shut, so the tab that has opened is given its page afterwards.
  const addresses = () =>
    chrome.tabs.query({ url: "https://www.linkedin.com/*" }).then((all) => all.map((tab) => tab.url));
  await becomes(() => session.control.evaluate(addresses), [`${SITE}/feed/`]);
  const feed = await session.feed(FEED);
  await marksBecome(feed, [null, "post"]);
  assert.match(await feed.$eval("[data-ic-reason]", (card) => getComputedStyle(card).backgroundImage), /31, 111, 235/);

  await session.stopWorker();
  await session.wakeWorker();
  assert.deepEqual(await session.openPages(), ["/options.html#welcome"]);
  assert.equal(await count(await session.options(), "#welcome"), 0);
});

test("it says how to get LinkedIn's file, and takes it", async (context) => {
  const page = await install(await newBrowser(context));
  await choose(page, "How to get your connections from LinkedIn");
  await says(page, "#exportClicks[open]", /Settings & Privacy.*Data privacy.*Request archive/);
  await drop(page, "First Name,Last Name,URL\nMira,Tolland,https://www.linkedin.com/in/mira-tolland");
  await press(page, "#welcome #importConfirm");
  await holds(page, "#icNames", "Mira Tolland https://www.linkedin.com/in/mira-tolland");
});

test("it names a tab from before the install, and reloads it", needsStaleTab, async (context) => {
  const session = await newBrowser(context);
  const stale = await session.feed(FEED);
  const page = await install(session);
  await session.store({ icNames: "Mira Tolland" });
  await marksBecome(await session.feed(FEED), [null, "post"]);
  await page.bringToFront();
  await becomes(() => texts(page, "#staleTabs .who"), ["Feed | LinkedIn"]);
  await says(page, "#staleTabs button", "Reload the tab");
  await doubleClickEach(page, [["#staleTabs button", () => marksBecome(stale, [null, "post"])]]);
  await becomes(() => count(page, "#staleTabs li"), 0);
});

test("it asks for the site if that is not granted", needsWithheldSite, async (context) => {
  const session = await newBrowser(context, { "extensions.webextOptionalPermissionPrompts": false });
  await session.install();
  await session.control.evaluate(() => chrome.permissions.remove({ origins: ["https://www.linkedin.com/*"] }));
  const page = await session.options();
  await page.bringToFront();
  await says(page, "#permit", "Allow on LinkedIn");
  await doubleClickEach(page, [["#permit", () => becomes(() => count(page, "#permit"), 0)]]);
  await session.store({ icNames: "Mira Tolland" });
  await marksBecome(await session.feed(FEED), [null, "post"]);
});
