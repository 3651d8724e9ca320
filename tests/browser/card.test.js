// The card of the person whom a tab is about, in the side panel and in the popup.
import assert from "node:assert/strict";
import { test } from "node:test";
import { needsRealPanel, needsRealPopup } from "../support/browsers.js";
import { journalOf } from "../support/inbox.js";
import { crowd, page as pageOf, postId, react, thread } from "../support/markup.js";
import { count, fill, holds, listsBecome, press, says, text, texts, useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession();
const NOTE = "#personCard [data-note]";
const IN = "https://www.linkedin.com/in";
const topCard = (name) => `<section componentkey="refTopcard"><h2>${name}</h2><p>Headline</p></section>`;
const conversation = (name, id) =>
  `<a class="msg-thread__link-to-profile" href="/in/ACoAA${id}"><h2>${name}</h2><p>Headline</p></a>
   <a href="/in/ACoAAViewer">Vera Holm</a>`;
const profile = (name, handle, cards = []) =>
  session.feed(pageOf(cards, { top: topCard(name) }), { path: `/in/${handle}/` });
const cardIs = (panel, name) => becomes(() => texts(panel, "#cardName"), name ? [name] : []);
const goTo = (page, path) => page.evaluate((path) => history.pushState(null, "", path), path);
const draw = (page, html) => page.$eval("main", (main, html) => void (main.innerHTML = html), html);
/** Types without leaving the field, so that only the tab's moving on ends it. */
const type = (panel, words) =>
  panel.$eval(
    NOTE,
    (field, words) => {
      field.value += words;
      field.dispatchEvent(new InputEvent("input", { bubbles: true }));
    },
    words,
  );

// With a long list, typing waits for a pause before it is saved.
for (const [size, others] of [
  ["short", ""],
  ["long", `\n${crowd(1000, { links: true }).join("\n")}`],
]) {
  test(`from profile to profile to a conversation, each note lands on its line: a ${size} list`, async () => {
    const lines = [`Nina North ${IN}/nina`, `Olaf Ost ${IN}/olaf`, "Pia Pol"];
    await session.configure({ circles: [{ list: lines.join("\n") + others }] });
    const page = await profile("Nina North", "nina");
    const panel = await session.panel(page);
    await cardIs(panel, "Nina North");
    await type(panel, "buys steel");
    // The address changes before the page does.
    await goTo(page, "/in/olaf/");
    await cardIs(panel, null);
    assert.equal((await session.ask("getAbout")).about.person, null);
    await draw(page, topCard("Olaf Ost"));
    await cardIs(panel, "Olaf Ost");
    await holds(panel, NOTE, "");
    await type(panel, "sails");
    await goTo(page, "/messaging/thread/1/");
    await draw(page, conversation("Pia Pol", "Pia"));
    await cardIs(panel, "Pia Pol");
    await type(panel, "call in May");
    await goTo(page, "/messaging/thread/2/");
    await cardIs(panel, null);
    const noted = ["buys steel", "sails", "call in May"].map((note, place) => `${lines[place]} # ${note}`);
    await listsBecome(session, [noted.join("\n") + others]);
    await press(panel, "#undo");
    await listsBecome(session, [[noted[0], noted[1], lines[2]].join("\n") + others]);
  });
}

test("the rest of a note ticks nothing once its card has gone", needsRealPanel, async () => {
  await session.store({ icNames: "Nina North" });
  await session.store(journalOf(2, ["Nina North"]), "local");
  const page = await profile("Nina North", "nina");
  const panel = await session.panel(page);
  await cardIs(panel, "Nina North");
  await panel.type(NOTE, "likes ");
  await goTo(page, "/jobs/");
  await cardIs(panel, null);
  await panel.keyboard.type("jerky");
  await listsBecome(session, ["Nina North # likes"]);
  assert.equal(await count(panel, "[data-post=open]"), 2);
});

test("the card follows the tab in front, and a single post's author, but never the viewer", async () => {
  const nina = await profile("Nina North", "nina");
  const open = (author) =>
    session.feed(pageOf([thread({ author, id: postId(1) })]), { path: "/feed/update/urn:li:activity:1/" });
  const [post, own] = [await open("Olaf Ost"), await open({ name: "Vera Holm", degree: "You" })];
  const activity = await session.feed(pageOf([], { top: "<h1>All activity</h1>" }), {
    path: "/in/pia/recent-activity/all/",
  });
  const panel = await session.panel(nina);
  for (const [page, name] of [
    [nina, "Nina North"],
    [own, null],
    [post, "Olaf Ost"],
    [activity, null],
    [nina, "Nina North"],
    [session.control, null],
  ]) {
    await page.bringToFront();
    await cardIs(panel, name);
  }
});

for (const place of ["panel", "popup"]) {
  test(`${place}: someone is added with their link, noted, moved and answered`, async () => {
    await session.configure({ circles: [{ name: "Friends" }, { name: "Clients" }] });
    const card = await session[place](await profile("Nina North", "nina"));
    await fill(card, "#personCard select", "1");
    await press(card, "#personCard [data-add]");
    await listsBecome(session, ["", `Nina North ${IN}/nina`]);
    await fill(card, NOTE, "buys\nsteel");
    await fill(card, "#personCard select[data-circle]", "0");
    await listsBecome(session, [`Nina North ${IN}/nina # buys steel`, ""]);
    await session.store({ "icRhythm.0": "weekly" });
    await session.store(journalOf(3, ["Nina North"], { handleOf: () => "nina" }), "local");
    await says(card, "#personCard .contact", /^Not yet in touchI was/);
    await says(card, ".theirs", /Post 1 .*Post 2 .*and 1 more to answer$/);
    await press(card, "#personCard [data-contact]");
    await says(card, "#personCard .contact", "In touch todayI was in touch today");
  });
}

test("a line with only a name is offered the link, and among namesakes the card asks which", async () => {
  const list = "Nina North # ferries\nNina North # dentist\nOlaf Ost # sails";
  await session.configure({ circles: [{ list }] });
  const [olaf, nina] = [await profile("Olaf Ost", "olaf"), await profile("Nina North", "nina")];
  const panel = await session.panel(nina);
  await becomes(() => texts(panel, "[data-namesake]"), ["Nina North · ferries", "Nina North · dentist"]);
  assert.equal(await count(panel, NOTE), 0);
  await press(panel, "[data-namesake] + [data-namesake]");
  await holds(panel, NOTE, "dentist");
  await olaf.bringToFront();
  await holds(panel, NOTE, "sails");
  await press(panel, "[data-keep-link]");
  await listsBecome(session, [`Nina North # ferries\nNina North ${IN}/nina # dentist\nOlaf Ost ${IN}/olaf # sails`]);
  assert.equal(await count(panel, "[data-keep-link]"), 0);
});

test("the popup's rows go by the person, whichever circle is chosen, and say why there is no mark", async () => {
  const circles = [{ name: "Friends" }, { name: "Clients", list: `Olaf Ost ${IN}/olaf-ost`, enabled: false }];
  await session.configure({ circles });
  const popup = await session.popup(await session.feed(pageOf([react.card({ author: "Olaf Ost" })])));
  await says(popup, "[data-switched-off]", "Not highlighted, as Clients is switched off. Switch on");
  await press(popup, "[data-switched-off] button");
  await becomes(() => count(popup, ".post"), 1);
  await press(popup, '[aria-label="Remove: Olaf Ost"]');
  await says(popup, "#notice p", "Removed from the list: Olaf Ost");
  await listsBecome(session, ["", ""]);
});

test("the popup shows posts under a card, and just after Add", needsRealPopup, async () => {
  const isInView = (popup) =>
    popup.$eval(".post", (post) => {
      const { left, top, bottom } = post.getBoundingClientRect();
      return [top + 4, bottom - 4].every((y) => post.contains(document.elementFromPoint(left + 30, y)));
    });
  const cards = [1, 2, 3].map((hours) => react.card({ author: "Nina North", id: postId(hours), commenters: crowd(4) }));
  const first = await session.popup(await session.feed(pageOf(cards)));
  await first.waitForSelector('[aria-label="Add: Nina North"]');
  await first.click('[aria-label="Add: Nina North"]');
  await becomes(() => isInView(first), true);
  await first.close();

  await session.replaceSettings({ circles: [{ list: `Nina North # ${"A long note. ".repeat(30)}` }, {}] });
  const popup = await session.popup(await profile("Nina North", "nina-north", cards));
  await holds(popup, NOTE, "A long note. ".repeat(30).trim());
  await becomes(() => isInView(popup), true);
  assert.ok(await popup.$eval("main", (main) => main.scrollHeight <= main.clientHeight + 1));
});

test("off LinkedIn the popup leads with the count and the way to the inbox", async () => {
  await session.store({ icNames: "Nina North" });
  await session.store(journalOf(2, ["Nina North"]), "local");
  const popup = await session.popup(session.control);
  const firstShown = (main) => [...main.children].find((part) => part.checkVisibility())?.textContent;
  await becomes(() => popup.$eval("main", firstShown), "2 posts to answerOpen the inbox beside the page");
  assert.equal(await popup.$eval("#keys", (keys) => keys.checkVisibility()), false);
  assert.match(await text(popup, "#situation"), /LinkedIn/);
});
