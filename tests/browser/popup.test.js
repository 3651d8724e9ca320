// The popup over a feed.
import assert from "node:assert/strict";
import { test } from "node:test";
import { needsEmulation, needsStaleTab, needsWithheldSite } from "../support/browsers.js";
import { GENERATIONS, page as pageOf, react } from "../support/markup.js";
import {
  append,
  count,
  fill,
  holds,
  jump,
  marksBecome,
  press,
  says,
  state,
  texts,
  useSession,
  value,
} from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession();
const mira = { name: "Mira Tolland" };
const owen = "Owen Brask";
const others = (card, length) => Array.from({ length }, (_, place) => card({ author: `Other Person${place}` }));
const situation = (popup, expected) => becomes(() => state(popup, "#situation"), expected);
const lists = async () => (await session.stored("local")).icDraft.settings.circles.map((circle) => circle.list);
const topOf = (page, selector) => page.$eval(selector, (card) => Math.round(card.getBoundingClientRect().top));

for (const { name, card } of GENERATIONS) {
  test(`${name}: marked posts are listed, and a click shows or opens them`, async () => {
    await session.configure({ circles: [{ name: "Friends", color: "#0000ff", list: "Mira Tolland" }, {}] });
    const cards = [
      card({ author: owen, commenters: [mira], id: 77 }),
      ...others(card, 9),
      card({ author: mira }),
      ...others(card, 9),
    ];
    const page = await session.feed(pageOf(cards));
    await becomes(() => count(page, "[data-ic-reason]"), 2);
    await page.$eval(".card", (card) => card.remove());
    const popup = await session.popup(page);
    await says(popup, "#situation", "Your people are in 2 of 20 posts.");
    const rows = [
      "Mira Tolland commented on a post by Owen BraskWell put.Friends · opens in a new tab",
      "Mira Tolland postedA few thoughts on this week.Friends",
    ];
    await becomes(() => texts(popup, ".post"), rows);
    assert.equal(await popup.$eval(".post .dot", (dot) => dot.style.backgroundColor), "rgb(0, 0, 255)");

    await press(popup, "li:nth-child(2) .post");
    await becomes(() => topOf(page, "[data-ic-reason]"), 72);
    await popup.evaluate(() => void (chrome.tabs.create = async ({ url }) => (window.opened = url)));
    await press(popup, ".post");
    await becomes(
      () => popup.evaluate(() => window.opened),
      "https://www.linkedin.com/feed/update/urn:li:activity:77/",
    );
  });

  test(`${name}: each person on screen is added with their own link, and removed`, async () => {
    await session.configure({ circles: [{}, { name: "Clients" }] });
    const busy = card({
      author: owen,
      header: [mira, "likes this"],
      commenters: ["Ida Rusk", mira],
      quoted: "Pat Quill",
    });
    const page = await session.feed(pageOf([busy, '<div style="height:200vh"></div>', card({ author: "Off Screen" })]));
    const popup = await session.popup(page);
    const names = [owen, "Mira Tolland", "Ida Rusk", "Pat Quill"];
    await becomes(() => texts(popup, "#peopleOnScreen strong"), names);
    await fill(popup, "#circleChoice", "1");
    for (const name of names) await press(popup, `[aria-label="Add: ${name}"]`);
    const lines = names.map((name) => `${name} https://www.linkedin.com/in/${name.toLowerCase().replace(" ", "-")}`);
    await becomes(lists, ["", lines.join("\n")]);
    await marksBecome(page, ["post", null]);
    await press(popup, `[aria-label="Remove: ${owen}"]`);
    await marksBecome(page, ["comment", null]);
    await says(popup, "#notice p", `Removed from the list: ${owen}`);
    await press(popup, "#undo");
    await marksBecome(page, ["post", null]);
  });

  test(`${name}: watch words follow the posts' text and leave the DOM alone`, async () => {
    const text = "Our CAFÉ is <b>now</b> hiring. No cafeteria.";
    const page = await session.feed(pageOf([card({ author: "Cafe Owner", text, commenters: [mira] })]));
    const highlighted = (expected) =>
      becomes(() => page.evaluate(() => [...(CSS.highlights.get("ic-watch") ?? [])].map(String)), expected);
    const before = await page.content();
    const popup = await session.popup(page);
    await fill(popup, "#watchWords", "cafe, now hiring, well put");
    await highlighted(["CAFÉ", "now hiring"]);
    assert.equal(await page.content(), before);
    await append(page, card({ author: owen, text: "café" }));
    await highlighted(["CAFÉ", "now hiring", "café"]);
    await page.$eval(".words b", (word) => void (word.textContent = "not"));
    await highlighted(["café", "CAFÉ"]);
    await fill(popup, "#watchWords", "");
    await becomes(() => page.evaluate(() => CSS.highlights.size), 0);
  });

  test(`${name}: focus mode fades the other cards, and the switch clears every trace`, async () => {
    const page = await session.feed(pageOf([card({ author: mira }), card({ author: owen, text: "No watch word." })]));
    const pristine = await page.content();
    const opacities = (expected) =>
      becomes(() => page.$$eval(".card", (cards) => cards.map((card) => getComputedStyle(card).opacity)), expected);
    await session.configure({ circles: [{ list: "Mira Tolland" }], watchWords: "week" });
    const popup = await session.popup(page);
    await press(popup, "#focusMode");
    await opacities(["1", "0.35"]);
    await press(popup, "#enabled");
    await situation(popup, "off");
    await becomes(() => page.content(), pristine);
    assert.equal(await page.evaluate(() => CSS.highlights.size), 0);
    await press(popup, "#nextStep");
    await opacities(["1", "0.35"]);

    await popup.close();
    await page.bringToFront();
    await page.hover("[data-ic-faded]");
    await opacities(["1", "1"]);
    await page.mouse.move(1, 1);
    await opacities(["1", "0.35"]);
    await page.focus("[data-ic-faded] button");
    await opacities(["1", "1"]);
    await page.evaluate(() => history.pushState(null, "", "/feed/update/urn:li:activity:1/"));
    await append(page, card({ author: owen }));
    await becomes(() => count(page, "[data-ic-faded]"), 0);
  });

  test(`${name}: the jump keys go from mark to mark, but not while typing`, async () => {
    await session.store({ icNames: "Mira Tolland" });
    const marked = (id) => `<section id="${id}">${card({ author: mira })}</section>`;
    const page = await session.feed(
      pageOf([...others(card, 7), marked("a"), ...others(card, 7), marked("b"), ...others(card, 9)], {
        top: "<input>",
      }),
    );
    await becomes(() => count(page, "[data-ic-reason]"), 2);
    await page.focus("input");
    await jump(page, "J");
    assert.equal(await count(page, "[data-ic-shown]"), 0);
    await page.$eval("input", (input) => input.blur());
    for (const [key, id] of [
      ["J", "#a"],
      ["J", "#b"],
      ["K", "#a"],
    ]) {
      await jump(page, key);
      await becomes(() => topOf(page, id), 72);
    }
    await says(await session.popup(page), "#keys", /Alt\+Shift\+J nextAlt\+Shift\+K previousAlt\+Shift\+D done/);
  });

  test(`${name}: with reduced motion a jump arrives at once`, needsEmulation, async () => {
    await session.store({ icNames: "Mira Tolland" });
    const marked = `<section id="a">${card({ author: mira })}</section>`;
    const page = await session.feed(pageOf([...others(card, 7), marked, ...others(card, 9)]));
    await becomes(() => count(page, "[data-ic-reason]"), 1);
    await page.emulateMediaFeatures([{ name: "prefers-reduced-motion", value: "reduce" }]);
    await jump(page, "J");
    assert.equal(await topOf(page, "#a"), 72);
  });
}

test("the jump keys follow the letter on any layout, and leave what is being typed", async () => {
  await session.store({ icNames: "Mira Tolland" });
  const page = await session.feed(pageOf([react.card({ author: mira })], { top: '<p role="textbox"></p>' }));
  await marksBecome(page, ["post"]);
  const isTaken = (init, selector = "body") =>
    page.$eval(
      selector,
      (target, init) => {
        const keys = { altKey: true, shiftKey: true, bubbles: true, cancelable: true };
        return !target.dispatchEvent(new KeyboardEvent("keydown", { ...keys, ...init }));
      },
      init,
    );
  for (const [kind, expected, init, selector] of [
    ["Dvorak's J", true, { key: "J", code: "KeyC", keyCode: 74 }],
    ["Dvorak's H", false, { key: "H", code: "KeyJ", keyCode: 72 }],
    ["Dvorak's J on a Mac", true, { key: "Ô", code: "KeyC", keyCode: 74 }],
    ["Dvorak's H on a Mac", false, { key: "Ó", code: "KeyJ", keyCode: 72 }],
    ["Russian", true, { key: "О", code: "KeyJ" }],
    ["an input method", false, { key: "J", code: "KeyJ", isComposing: true }],
    ["an editor", false, { key: "Ô", code: "KeyJ", keyCode: 74 }, "[role=textbox]"],
  ])
    assert.equal(await isTaken(init, selector), expected, kind);
});

test("a scanner that answers is not said to lack the permission", async () => {
  await session.store({ icNames: "Mira Tolland" });
  const page = await session.feed(pageOf([react.card({ author: mira })]));
  const popup = await session.popup(page);
  await says(popup, "#situation", /of 1 post/);
  // As with site access set to "on click".
  await popup.evaluate(() => {
    const query = chrome.tabs.query.bind(chrome.tabs);
    chrome.permissions.contains = async () => false;
    chrome.tabs.query = async (filter) => (await query(filter)).map(({ id, status }) => ({ id, status }));
  });
  await append(page, react.card({ author: owen }));
  await says(popup, "#situation", /of 2 posts/);
});

test("a feed in a frame is what the popup shows, not the old page under it", async () => {
  await session.store({ icNames: "Mira Tolland" });
  const top = '<iframe src="/preload/" style="position:fixed;z-index:9;inset:0;width:100%;height:100%"></iframe>';
  const framed = pageOf([
    react.card({ author: owen }),
    '<div style="height:200vh"></div>',
    react.card({ author: mira }),
    ...others(react.card, 9),
  ]);
  const page = await session.feed(pageOf([react.card({ author: "Old Page" })], { top }), {
    others: { "/preload/": framed },
  });
  const popup = await session.popup(page);
  await becomes(() => texts(popup, "#peopleOnScreen strong"), [owen]);
  // With one circle, its name is not shown.
  await becomes(() => texts(popup, ".post"), ["Mira Tolland postedA few thoughts on this week."]);
  await press(popup, ".post");
  await becomes(() => topOf(page.frames()[1], "[data-ic-reason]"), 72);
});

for (const [path, top, line] of [
  [
    "/in/lena-park/",
    '<div componentkey="refACoAABTopcard"><h2>Lena Park</h2></div>',
    "Lena Park https://www.linkedin.com/in/lena-park",
  ],
  [
    "/in/lena-park/recent-activity/all/",
    '<a href="/in/tom/"><h3>Tom Reed</h3></a><a href="/in/lena-park/"><h3>Lena Park</h3></a><h1>Activity</h1>',
    "Lena Park https://www.linkedin.com/in/lena-park",
  ],
  ["/in/lena-park/", "<h1>Lena Park</h1>", "Lena Park https://www.linkedin.com/in/lena-park"],
  [
    "/company/kiln/posts/",
    '<h1 class="org-top-card-summary__title"> Kiln </h1>',
    "Kiln https://www.linkedin.com/company/kiln",
  ],
]) {
  test(`the owner of ${path} comes first, from ${top.match(/h\d/)}`, async () => {
    const popup = await session.popup(await session.feed(pageOf([react.card({ author: owen })], { top }), { path }));
    await press(popup, "#peopleOnScreen button");
    await becomes(lists, [line]);
  });
}

test("a page in a frame is not given the name of the profile under it", async () => {
  const top = `<div componentkey="refTopcard"><h2>Lena Park</h2></div>
    <iframe src="/preload/" style="position:fixed;z-index:9;inset:0;width:100%;height:100%"></iframe>`;
  const others = { "/preload/": pageOf([], { top: '<h1 class="org-top-card-summary__title">Kiln</h1>' }) };
  const popup = await session.popup(await session.feed(pageOf([], { top }), { path: "/company/kiln/about/", others }));
  await becomes(() => texts(popup, "#peopleOnScreen strong"), ["Kiln"]);
});

test("focus mode leaves the card of a single post alone, whatever the address", async () => {
  await session.configure({ circles: [{ list: "Mira Tolland" }], focusMode: true });
  const single = react.card({ author: owen }).replace("MAIN_FEED_RELEVANCE", "FEED_DETAIL");
  const page = await session.feed(pageOf([single, react.card({ author: owen })]));
  await becomes(() => page.$$eval(".card", (cards) => cards.map((card) => "icFaded" in card.dataset)), [false, true]);
});

test("the first view has the ways to start, and the quick controls are one click away", async () => {
  const page = await session.feed(pageOf([react.card({ author: mira })]));
  const popup = await session.popup(page);
  await situation(popup, "empty");
  assert.equal(await count(popup, "#firstRun > *, #enabled, #focusMode, #watchWords"), 5);
  await press(popup, "#firstRun button");
  await fill(popup, "#icNames", "Mira Tolland");
  await press(popup, ".swatch:nth-child(2)");
  await holds(popup, "#overlayColor", "#1f6feb");
  await fill(popup, "#overlayColor", "#0f0");
  await fill(popup, "#overlayOpacity", "0.5");
  await popup.close();
  await becomes(() => page.$eval(".card", (card) => card.style.getPropertyValue("--ic-tint")), "rgba(0, 255, 0, 0.5)");
});

test("another site is told from LinkedIn", async () => {
  const page = await session.browser.newPage();
  const popup = await session.popup(page);
  await situation(popup, "not-linkedin");
  await says(popup, "#nextStep", "Open LinkedIn");
  await popup.close();
  await page.close();
});

test("a feed that cannot be read gives a report with no name, text or link", async () => {
  const post =
    '<article data-testid="post-tolland" class="a1b2" aria-label="Mira"><a href="/in/tolland/?q=mira">Mira Tolland</a><p>Secret</p></article>';
  const popup = await session.popup(await session.feed(pageOf([post, post, post])));
  await situation(popup, "unrecognised");
  await popup.evaluate(() => void (navigator.clipboard.writeText = async (text) => (window.copied = text)));
  await press(popup, "#nextStep");
  await holds(popup, "#report", /article data-testid=post-\* class=\*\n +a href=in\n +p\n/);
  const report = await value(popup, "#report");
  assert.doesNotMatch(report, /mira|tolland|secret|http/i);
  assert.equal(await popup.evaluate(() => window.copied), report);
});

test("a withdrawn permission is named, with a button that asks for it", needsWithheldSite, async () => {
  await session.control.evaluate(() => chrome.permissions.remove({ origins: ["https://www.linkedin.com/*"] }));
  const page = await session.feed(pageOf([]));
  const popup = await session.popup(page);
  await situation(popup, "no-permission");
  await popup.evaluate(() => void (chrome.permissions.request = (wanted) => (window.wanted = wanted)));
  await press(popup, "#nextStep");
  assert.deepEqual(await popup.evaluate(() => window.wanted), { origins: ["https://www.linkedin.com/*"] });
});

test("a tab from before the extension needs a reload, and the button does that", needsStaleTab, async () => {
  const page = await session.feed(pageOf([react.card({ author: mira })]));
  await session.ask();
  await session.browser.uninstallExtension(session.id);
  await session.install();
  await session.store({ icNames: "Mira Tolland" });
  const popup = await session.popup(page);
  await situation(popup, "needs-reload");
  await press(popup, "#nextStep");
  await marksBecome(page, ["post"]);
});
