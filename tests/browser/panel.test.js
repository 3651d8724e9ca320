// The inbox beside LinkedIn: it shows posts in the tab next to it, one page for one press.
import assert from "node:assert/strict";
import { test } from "node:test";
import { needsRealPanel, onlyIn } from "../support/browsers.js";
import { doubleClickEach } from "../support/clicks.js";
import { badgeBecomes, journalOf, rowsBecome } from "../support/inbox.js";
import { crowd, page as pageOf, postId, react, thread } from "../support/markup.js";
import { Session } from "../support/session.js";
import { append, count, jump, marksBecome, press, says, text, useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession();
const pathOf = ({ id }) => `/feed/update/urn:li:activity:${id}/`;
const postsBy = (authors) =>
  authors.map((author, place) => ({ author, text: `p${place}`, id: postId(1 + place / 60) }));
const pagesOf = (posts) => Object.fromEntries(posts.map((post) => [pathOf(post), pageOf([thread(post)])]));
const isAt = (page, path) => becomes(() => page.evaluate(() => location.pathname), path);
const current = (panel) => text(panel, "[data-post][aria-current] [data-excerpt]");
const tabCount = async () => (await session.control.evaluate(() => chrome.tabs.query({}))).length;

/** A feed that has shown `posts`, the panel beside it, and the paths that the tab loads from then on. */
async function beside(posts, { keeps = false, top } = {}) {
  await session.store({ icNames: posts.map(({ author }) => author).join("\n") });
  const feed = await session.feed(pageOf(posts.map(react.card), { top }), { others: pagesOf(posts) });
  await badgeBecomes(session, String(posts.length));
  if (!keeps) await feed.$eval("#feed", (list) => list.replaceChildren());
  const [panel, loads] = [await session.panel(feed), []];
  feed.on("request", (request) => request.isNavigationRequest() && loads.push(new URL(request.url()).pathname));
  await says(panel, "#progress", new RegExp(`^${posts.length} posts? to answer`));
  return { feed, panel, loads };
}

/** Has the panel note the tabs that it would open, which the shut network could not fill. */
const catchNewTabs = (panel) =>
  panel.evaluate(() => {
    window.opened = [];
    chrome.tabs.create = async ({ url }) => void window.opened.push(new URL(url).pathname);
  });

test("a morning of 40 posts takes at most 45 actions, in one tab, and a page for each", async () => {
  const posts = postsBy(crowd(40));
  const { feed, panel, loads } = await beside(posts);
  await session.control.evaluate(() => {
    window.tabChanges = 0;
    for (const event of [chrome.tabs.onActivated, chrome.tabs.onCreated]) event.addListener(() => window.tabChanges++);
  });
  // Opening the popup and the panel are two.
  let actions = 2;
  const act = (button) => (actions++, press(panel, button));
  await act("#nextPost");
  for (const [place, post] of posts.entries()) {
    await isAt(feed, pathOf(post));
    await says(panel, "#progress", `${place + 1} of 40`);
    const answer = ["like", "tick", "like", "tick", "comment", "tick", "like", "tick"][place % 8];
    if (answer !== "tick") {
      await marksBecome(feed, ["post"]);
      if (answer === "like") await feed.$eval(".like", (old, given) => void (old.outerHTML = given), react.like(true));
      else await append(feed, react.comment({ name: "Vera Holm", degree: "You", id: postId(0) }), ".thread");
      await says(panel, "#postsTitle", `To answer (${39 - place})`);
    }
    assert.equal(loads.length, place + 1);
    await act(answer === "tick" ? "#doneAndNext" : "#nextPost");
  }
  await says(panel, "#progress", "All done.");
  await badgeBecomes(session, "");
  await act("#backToFeed");
  await isAt(feed, "/feed/");
  assert.deepEqual(loads, [...posts.map(pathOf), "/feed/"]);
  assert.ok(actions <= 45, actions);
  assert.equal(await session.control.evaluate(() => window.tabChanges), 0);
});

test("a post in the tab's feed is scrolled to, and Done and next ticks only the row that the tab shows", async () => {
  const posts = postsBy(crowd(9));
  const { feed, panel, loads } = await beside(posts, { keeps: true });
  await press(panel, "#doneAndNext");
  await becomes(() => current(panel), "p0");
  assert.equal(await count(panel, "[data-post=done]"), 0);
  await press(panel, "[data-post]:nth-child(4) a");
  await becomes(() => current(panel), "p3");
  await becomes(() => feed.$$eval(".card", (all) => Math.round(all[3].getBoundingClientRect().top)), 72);
  await press(panel, "[aria-current] input");
  await press(panel, "#doneAndNext");
  await becomes(() => current(panel), "p4");
  await press(panel, "#doneAndNext");
  await becomes(() => current(panel), "p5");
  await badgeBecomes(session, "7");
  assert.deepEqual(await panel.$$eval("[data-post=done] [data-excerpt]", (all) => all.map((one) => one.textContent)), [
    "p3",
    "p4",
  ]);
  assert.deepEqual(loads, []);
});

test("the end is said with what is left, and Next then starts from the top", async () => {
  const posts = postsBy(crowd(2));
  const { feed, panel } = await beside(posts);
  await press(panel, "[data-post]:nth-child(2) a");
  await says(panel, "#progress", "2 of 2");
  await press(panel, "#doneAndNext");
  await says(panel, "#progress", "The end. 1 is open.");
  await press(panel, "#nextPost");
  await isAt(feed, pathOf(posts[0]));
});

test("text in an editor, wherever that is, has the post open in a new tab", async () => {
  const posts = postsBy(crowd(1));
  const top =
    '<div contenteditable="true"><p><br></p></div><iframe></iframe><div id="host"></div><textarea></textarea>';
  const { feed, panel, loads } = await beside(posts, { top });
  await catchNewTabs(panel);
  for (const [done, place] of ["page", "frame", "shadow", "area"].entries()) {
    await feed.evaluate((place) => {
      const editor = (own) => `<div contenteditable="true"><p>${place === own ? "Unmistakable" : "<br>"}</p></div>`;
      const host = document.querySelector("#host");
      document.querySelector("[contenteditable]").outerHTML = editor("page");
      document.querySelector("iframe").contentDocument.body.innerHTML = editor("frame");
      (host.shadowRoot ?? host.attachShadow({ mode: "open" })).innerHTML = editor("shadow");
      document.querySelector("textarea").value = place === "area" ? "Unmistakable" : "";
    }, place);
    assert.equal(await session.ask("findDraft"), true);
    assert.doesNotMatch(JSON.stringify(await session.ask("getState")), /Unmistakable/);
    await press(panel, "[data-post] a");
    await becomes(() => panel.evaluate(() => window.opened), Array(done + 1).fill(pathOf(posts[0])));
  }
  assert.deepEqual(loads, []);
  await feed.$eval("textarea", (area) => void (area.value = ""));
  await press(panel, "[data-post] a");
  await isAt(feed, pathOf(posts[0]));
});

test("a tab whose scanner does not answer is left as it is", async () => {
  const posts = postsBy(crowd(1));
  const { panel, loads } = await beside(posts);
  await catchNewTabs(panel);
  await panel.evaluate(() => void (chrome.tabs.sendMessage = () => new Promise(() => {})));
  await press(panel, "#nextPost");
  await becomes(() => panel.evaluate(() => window.opened), [pathOf(posts[0])]);
  assert.deepEqual(loads, []);
});

test("from another site a LinkedIn tab is opened once, and used from then on", async () => {
  const posts = postsBy(crowd(2));
  const { feed, panel } = await beside(posts);
  // The tab that is opened is the feed's, as only that one is served.
  await panel.evaluate(() => {
    window.opened = 0;
    chrome.tabs.create = async ({ url }) => {
      const [{ id }] = await chrome.tabs.query({ url: "https://www.linkedin.com/*" });
      window.opened++;
      return chrome.tabs.update(id, { url, active: true });
    };
  });
  for (const post of posts) {
    await session.control.bringToFront();
    await press(panel, "#doneAndNext");
    await isAt(feed, pathOf(post));
    await becomes(() => current(panel), post.text);
  }
  assert.equal(await panel.evaluate(() => window.opened), 1);
  await badgeBecomes(session, "2");
});

test(
  "a click with Ctrl is left to the browser, and Enter or a double click loads one page",
  needsRealPanel,
  async () => {
    const posts = postsBy(crowd(3));
    const { feed, panel, loads } = await beside(posts);
    const before = await tabCount();
    await panel.keyboard.down("Control");
    await panel.click("[data-post] a");
    await panel.keyboard.up("Control");
    await becomes(tabCount, before + 1);
    await feed.bringToFront();
    await panel.focus("[data-post] a");
    await panel.keyboard.press("Enter");
    await becomes(() => current(panel), "p0");
    await doubleClickEach(panel, [
      ["#doneAndNext", () => becomes(() => current(panel), "p1")],
      ["#nextPost", () => becomes(() => current(panel), "p2")],
    ]);
    assert.deepEqual(loads, posts.map(pathOf));
    await press(panel, "#undo");
    await badgeBecomes(session, "3");
  },
);

test("the popup and the full page open the panel, and nothing else does", needsRealPanel, async () => {
  const feed = await session.feed(pageOf([]));
  const panels = () => session.control.evaluate(() => chrome.runtime.getContexts({ contextTypes: ["SIDE_PANEL"] }));
  for (const open of [() => session.popup(feed), () => session.catchUp()]) {
    const from = await open();
    await becomes(panels, []);
    const panel = await session.panelOpenedBy(() => from.click("#openPanel"));
    await says(panel, "#progress", "0 posts to answer");
    await panel.close();
  }
});

test("the full page opens Firefox's sidebar", onlyIn("firefox", "Chromium has a side panel in its place"), async () => {
  const page = await session.catchUp();
  const sidebar = () =>
    page.evaluate(
      () => chrome.extension.getViews({ type: "sidebar" })[0]?.document.querySelector("#progress")?.textContent,
    );
  assert.equal(await sidebar(), undefined);
  await page.bringToFront();
  await page.click("#openPanel");
  await becomes(sidebar, "0 posts to answer");
  await page.evaluate(() => chrome.extension.getViews({ type: "sidebar" })[0].close());
});

test("two windows each have their own panel and tab, and their own shortcuts", needsRealPanel, async () => {
  const posts = postsBy(crowd(3));
  const first = await beside(posts);
  const feed = await session.feed(pageOf([]), { others: pagesOf(posts), inNewWindow: true, path: "/jobs/" });
  const panel = await session.panel(feed);
  await press(panel, "[data-post]:nth-child(2) a");
  await becomes(() => current(panel), "p1");
  await press(first.panel, "#nextPost");
  await becomes(() => current(first.panel), "p0");

  // The driver's keys go to the page, and not to the browser's shortcuts, so the event is sent as the browser does.
  const commands = await panel.evaluate(() => chrome.commands.getAll());
  assert.equal(commands.filter(({ shortcut }) => shortcut).length, 4);
  const windowId = await panel.evaluate(async () => (await chrome.windows.getCurrent()).id);
  for (const one of [first.panel, panel])
    await one.evaluate((windowId) => void chrome.commands.onCommand.dispatch("done_and_next", { windowId }), windowId);
  await isAt(feed, pathOf(posts[2]));
  await rowsBecome(
    first.panel,
    posts.map(({ author, text }, place) => `${place === 1 ? "done" : "open"} ${author}: ${text} (Opened)`),
  );
  assert.deepEqual(first.loads, [pathOf(posts[0])]);
});

test("a private window's panel goes through the posts, and stores nothing", needsRealPanel, async (context) => {
  const own = await Session.start({ allowPrivate: true });
  context.after(() => own.close());
  await own.store({ icNames: "Mira Tolland" });
  const items = journalOf(2, ["Mira Tolland"]);
  await own.store(items, "local");
  const ids = [...new Set(JSON.stringify(items).match(/(?<=activity:)\d+/g))].reverse();
  const posts = ids.map((id) => ({ id, author: "Mira Tolland", commenters: [{ name: "Mira Tolland" }] }));
  const feed = await own.feed(pageOf([]), { isPrivate: true, others: pagesOf(posts) });
  const panel = await own.panel(feed, { isPrivate: true });
  await says(panel, "#progress", "2 posts to answer");
  for (const place of [1, 2]) {
    await press(panel, "#doneAndNext");
    await says(panel, "#progress", `${place} of 2`);
    await says(panel, "#cardName", "Mira Tolland");
  }
  assert.equal(await count(panel, ":is([data-post] input, #personCard [data-contact]):enabled"), 0);
  await own.wakeWorker();
  const filled = Object.entries(await own.stored("local")).filter(([, value]) => value);
  assert.doesNotMatch(filled.map(([key]) => key).join(), /icJournal\.(done|remarks|people|ids)/);
});

test("Alt+Shift+D ticks a post on its own page, and elsewhere says what to do", async () => {
  const [post] = postsBy(["Mira Tolland"]);
  await session.store({ icNames: "Mira Tolland" });
  const page = await session.feed(pageOf([react.card(post)]), { others: pagesOf([post]) });
  await badgeBecomes(session, "1");
  await jump(page, "KeyD");
  await becomes(() => page.evaluate(() => document.documentElement.dataset.icEnd), /^Go to a highlighted post first/);
  await page.goto(new URL(pathOf(post), page.url()).href);
  await marksBecome(page, ["post"]);
  await jump(page, "KeyD");
  await badgeBecomes(session, "");
});
