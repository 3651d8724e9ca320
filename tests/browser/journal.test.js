// What the scanner writes to the journal, and what it takes from it.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, test } from "node:test";
import { needsRealPopup } from "../support/browsers.js";
import { classic, page as pageOf, postId, react } from "../support/markup.js";
import { SITE, Session } from "../support/session.js";
import {
  append,
  closeTabs,
  count,
  fill,
  links,
  listing,
  marksBecome,
  press,
  texts,
  useSession,
} from "../support/suite.js";
import { becomes, eventually } from "../support/waiting.js";

const session = await useSession();
const mira = { name: "Mira Tolland" };
const addressOf = (id) => `${SITE}/feed/update/urn:li:activity:${id}/`;
const journal = async (of = session) =>
  JSON.stringify(Object.entries(await of.stored("local")).filter(([key]) => key.startsWith("icJournal")));
const journalHas = (words, expected = true) => becomes(async () => (await journal()).includes(words), expected);
const topCard = (id, name) =>
  `<div componentkey="com.linkedin.sdui.profile.card.ref${id}Topcard">${name}<p>Founder</p></div>`;

beforeEach(() => session.store({ icNames: "Mira Tolland\nOwen Brask" }));

test("posts that two tabs read are listed once each, newest first, with nothing of a stranger", async () => {
  const ids = [1, 5, 30, 50].map(postId);
  const text = "Marked words";
  const shared = { author: "Pat Quill", header: [mira, "likes this"], commenters: ["Idle Onlooker"], text, id: ids[2] };
  const stranger = { author: "Total Stranger", text: "Unmistakable words" };
  const first = await session.feed(pageOf([shared, stranger].map(react.card)));
  const second = await session.feed(pageOf([{ author: mira, text, id: ids[3] }, shared, stranger].map(classic.card)));
  await marksBecome(first, ["like", null]);
  await marksBecome(second, ["post", "like", null]);
  // These wait for the next batch, and the tabs close before it is due.
  await append(first, react.card({ author: "Owen Brask", text, id: ids[1] }));
  await append(second, classic.card({ author: mira, text, id: ids[0] }));
  await closeTabs(session, first, second);

  const page = await session.catchUp();
  await becomes(
    () => links(page, "#posts"),
    [0, 1, 3, 2].map((place) => addressOf(ids[place])),
  );
  assert.equal((await texts(page, "#posts a"))[3], "Mira Tolland reacted to a post by Pat Quill");
  assert.deepEqual(await texts(page, "#posts time"), ["1 hour ago", "5 hours ago", "2 days ago", "1 day ago"]);
  assert.doesNotMatch(JSON.stringify(await session.stored("local")), /Unmistakable|Stranger|Onlooker/i);
});

test("an address that arrives late is taken, and a link to another post is not", async () => {
  const id = postId(1);
  const whole = react.card({ author: mira, id, text: '<a href="/feed/update/urn:li:activity:5/">Read this</a>' });
  const [tools] = whole.match(/<div class="tools".*/);
  const feed = await session.feed(pageOf([whole.replace(tools, "")]));
  const page = await session.catchUp();
  await becomes(() => links(page, "#posts"), [`${SITE}/in/mira-tolland/recent-activity/all/`]);
  await append(feed, tools, ".card");
  await becomes(() => links(page, "#posts"), [addressOf(id)]);
  assert.equal((await session.ask()).marked[0].link, addressOf(id));
});

test("a done post's mark is calmer, in an open tab and in a new one, until that is undone", async () => {
  const ids = [1, 2].map(postId);
  const html = pageOf(ids.map((id) => react.card({ author: mira, id })));
  const calm = (feed) =>
    feed.$$eval("[data-ic-reason]", (cards) => cards.map((card) => getComputedStyle(card).backgroundImage === "none"));
  const feed = await session.feed(html);
  const page = await session.catchUp();
  await press(page, `li:has([href*="${ids[1]}"]) input`);
  await becomes(() => calm(feed), [false, true]);
  const later = await session.feed(html);
  await becomes(() => calm(later), [false, true]);
  await press(page, "#undo");
  for (const tab of [feed, later]) await becomes(() => calm(tab), [false, false]);
});

/** Makes it a day later for those who have left the lists, and has the worker woken. */
async function letADayPass() {
  const since = await eventually(async () => Object.entries((await session.stored("local"))["icJournal.unlisted"]));
  const earlier = Object.fromEntries(since.map(([who, time]) => [who, time - 86_400]));
  await session.store({ "icJournal.unlisted": earlier }, "local");
  await session.stopWorker();
  await session.wakeWorker();
}

for (const [where, remove] of [
  ["in a page", async () => fill(await session.options(), "#icNames", "Owen Brask")],
  ["from outside", () => session.store({ icNames: "Owen Brask" })],
]) {
  test(`someone who is taken off the list ${where} is hidden at once, and deleted after a day`, async () => {
    await session.feed(pageOf([mira, "Owen Brask"].map((author) => react.card({ author }))));
    const page = await session.catchUp();
    await becomes(() => count(page, "#posts li"), 2);
    await remove();
    await becomes(() => texts(page, "#posts strong"), ["Owen Brask"]);
    await letADayPass();
    await journalHas("Mira", false);
    assert.match(await journal(), /Owen Brask/);
  });
}

test("a circle that is deleted and brought back after the tidying has its posts and ticks again", async () => {
  await session.configure({ circles: [{ list: "Mira Tolland" }, { list: "Ida Rusk" }] });
  const feed = await session.feed(pageOf([react.card({ author: mira, id: postId(1) })]));
  const page = await session.catchUp();
  await press(page, "#posts li input");
  await becomes(() => count(page, "[data-post=done]"), 1);
  await feed.close();
  const options = await session.options();
  await press(options, "#deleteCircle");
  await journalHas("icJournal.unlisted");
  assert.equal(await count(page, "[data-post=done]"), 0);
  await press(options, "#undo");
  await becomes(() => count(page, "[data-post=done]"), 1);
});

test("an open tab does not record cleared posts again when the settings change", async () => {
  const feed = await session.feed(pageOf([react.card({ author: mira })]));
  await journalHas("Mira Tolland");
  await press(await session.options(), "#clearJournal");
  await journalHas("Mira", false);
  await session.store({ overlayColor: "#0000ff" });
  await becomes(() => feed.$eval(".card", (card) => getComputedStyle(card).backgroundImage), /0, 0, 255/);
  await append(feed, react.card({ author: "Owen Brask" }));
  await journalHas("Owen Brask");
  assert.doesNotMatch(await journal(), /Mira/);
});

test("a profile teaches its owner's id, which the circle's link has and which is then matched", async () => {
  await session.store({ icNames: "linkedin.com/in/lena-park" });
  const feed = await session.feed(pageOf([react.card({ author: { name: "Lena P.", link: "/in/ACoAALena/" } })]));
  await becomes(async () => (await session.ask()).posts, 1);
  await marksBecome(feed, [null]);
  await session.feed(pageOf([], { top: topCard("ACoAALena", "<h2>Lena Park</h2>") }), { path: "/in/lena-park/" });
  await marksBecome(feed, ["post"]);
  const page = await session.catchUp();
  await becomes(
    async () => new URL((await links(page, "#circleFeed"))[0]).searchParams.get("fromMember"),
    '["ACoAALena"]',
  );
});

test("an id is learned only where the page ties it to a listed person's address", async () => {
  const row = (id, ...handles) =>
    `<section>${handles.map((to) => `<p><a href="/in/${to}/">Person ${to}</a></p>`).join("")}<div componentkey="SearchResults${id}"></div></section>`;
  const page = await session.feed(pageOf([]), { path: "/in/stranger/" });
  await listing(
    session,
    page,
    ["a", "b", "c", "d"].map((handle) => `linkedin.com/in/${handle}`),
  );
  // The address has changed, and the page before it is still there.
  await page.evaluate(() => history.pushState(null, "", "/in/a/"));
  await append(page, topCard("ACoAAStale", "<h2>Total Stranger</h2>"));
  await append(page, row("ACoAAShared", "stranger", "b") + row("ACoAAUnlisted", "stranger") + row("ACoAASure", "c"));
  await page.$eval("[componentkey$=Topcard]", (top) => top.remove());
  await append(page, topCard("ACoAALinked", '<a href="/in/d/"><h2>Person d</h2></a>'));
  await journalHas("ACoAALinked");
  assert.deepEqual((await journal()).match(/in\/\w+\?miniProfileUrn=\w+/g).sort(), [
    "in/c?miniProfileUrn=ACoAASure",
    "in/d?miniProfileUrn=ACoAALinked",
  ]);
});

test("writes are batched, stop with the switch, and make no one read the settings", async () => {
  const options = await session.options();
  await options.evaluate(() => {
    window.asked = [];
    const get = chrome.storage.local.get.bind(chrome.storage.local);
    chrome.storage.local.get = (keys) => (window.asked.push(keys), get(keys));
  });
  const feed = await session.feed(pageOf([react.card({ author: mira })]));
  await journalHas("Mira Tolland");
  await options.evaluate(() => window.asked.splice(0));
  for (let card = 0; card < 20; card++) await append(feed, react.card({ author: card < 19 ? mira : "Owen Brask" }));
  await journalHas("Owen Brask");
  assert.ok(JSON.parse(await journal()).length < 10);
  assert.deepEqual(await options.evaluate(() => window.asked), []);

  await press(options, "#keepJournal");
  await becomes(async () => (await session.stored()).icKeepJournal, false);
  await listing(session, feed, ["Mira Tolland", "Owen Brask", "Ida Rusk"]);
  await append(feed, react.card({ author: "Ida Rusk", id: 1 }));
  await becomes(() => count(feed, "[data-ic-reason]"), 22);
  await feed.$eval("#feed > :last-child", (card) => card.remove());
  await press(options, "#keepJournal");
  await append(feed, react.card({ author: "Mira Tolland Senior" }));
  await journalHas("Senior");
  assert.doesNotMatch(await journal(), /Ida Rusk/);
});

test("a private window marks posts, and writes nothing", async (context) => {
  const own = await Session.start({ allowPrivate: true });
  context.after(() => own.close());
  await own.store({ icNames: "Mira Tolland\nOwen Brask" });
  const hidden = await own.feed(pageOf([react.card({ author: mira })]), { isPrivate: true });
  await marksBecome(hidden, ["post"]);
  await hidden.close();
  await own.feed(pageOf([react.card({ author: "Owen Brask" })]));
  await becomes(async () => (await journal(own)).includes("Owen Brask"), true);
  assert.doesNotMatch(await journal(own), /Mira/);
});

test("a private window's popup lists the posts, and takes no tick", needsRealPopup, async (context) => {
  const own = await Session.start({ allowPrivate: true });
  context.after(() => own.close());
  await own.store({ icNames: "Mira Tolland" });
  const feed = await own.feed(pageOf([react.card({ author: mira, id: postId(1) })]), { isPrivate: true });
  await marksBecome(feed, ["post"]);
  const popup = await own.popup(feed);
  await becomes(() => count(popup, "#markedPosts input:disabled"), 1);
});

if (process.env.PAGES) {
  for (const file of readdirSync(process.env.PAGES).filter((file) =>
    /search-people|catchup|react-(feed|post|act)/.test(file),
  )) {
    test(`${file}: each post has its own address, and each row its member's id`, async () => {
      const html = readFileSync(join(process.env.PAGES, file), "utf8");
      const feed = await session.feed(html);
      await listing(session, feed, await feed.$$eval("a[href]", (all) => all.map((link) => link.href.split("?")[0])));
      const marked = await count(feed, "[data-ic-reason]");
      const page = await session.catchUp();
      // The saved posts are too old for the journal, so the tab is asked.
      const addresses = async () =>
        (await session.ask()).marked.filter((post) => post.loaded).flatMap(({ link }) => link ?? []);
      const ids = async () => (await links(page, "#circleFeed")).join().match(/ACoAA/g).length;
      await (marked ? becomes(async () => new Set(await addresses()).size, marked) : becomes(ids, 10));
    });
  }
}

test("a done post is never tinted, not even as its page opens", async () => {
  const card = react.card({ author: mira, id: postId(1) });
  await session.feed(pageOf([card]));
  await press(await session.catchUp(), "#posts li input");
  await journalHas("icJournal.done");
  const watch = () => {
    window.states = [];
    const note = (records) => records.forEach(({ target }) => window.states.push("icDone" in target.dataset));
    new MutationObserver(note).observe(document, { subtree: true, attributeFilter: ["data-ic-reason"] });
  };
  const feed = await session.feed(`${pageOf([card])}<script nonce="x">(${watch})()</script>`);
  await marksBecome(feed, ["post"]);
  await append(feed, card);
  assert.deepEqual(await feed.evaluate(() => window.states), [true, true]);
});

test("a card that goes before the browser is idle keeps its words, and a reused one lends none", async () => {
  const feed = await session.feed(pageOf([classic.card({ author: mira, text: "First" })]));
  await marksBecome(feed, ["post"]);
  const cards = ["Removed", "Emptied", "Reused"].map((text) => classic.card({ author: mira, text }));
  await feed.$eval(
    "#feed",
    async (list, html) => {
      list.insertAdjacentHTML("beforeend", html);
      await new Promise((marked) => new MutationObserver(marked).observe(list, { subtree: true, attributes: true }));
      const [, removed, emptied, reused] = list.querySelectorAll(".card");
      removed.remove();
      emptied.replaceChildren();
      reused.dataset.urn += "0";
      reused.querySelector(".words").textContent = "Another";
    },
    cards.join(""),
  );
  const page = await session.catchUp();
  await becomes(async () => (await texts(page, "[data-excerpt]")).sort(), ["Another", "Emptied", "First", "Removed"]);
});

test("the list of connections teaches each listed member's id", async () => {
  await session.store({ icNames: "Mira Tolland\nlinkedin.com/in/noor-halabi" });
  await session.feed(readFileSync(new URL("../fixtures/others/connections-react.html", import.meta.url), "utf8"));
  await journalHas("ACoAANoor");
  assert.deepEqual((await journal()).match(/ACoAA\w+/g).sort(), ["ACoAAMira", "ACoAANoor"]);
});
