// The daily round: what the scanner reads of a marked post, and how answering on LinkedIn makes it done.
import assert from "node:assert/strict";
import { beforeEach, describe, test } from "node:test";
import { badgeBecomes, rows, rowsBecome } from "../support/inbox.js";
import { GENERATIONS, classic, page as pageOf, postId, react, thread } from "../support/markup.js";
import { CHANGES, redesigned } from "../support/redesigns.js";
import { append, count, fill, jump, marksBecome, press, says, texts, useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession();
const [ida, mira, owen, vera] = ["Ida Rusk", "Mira Tolland", "Owen Brask", "Vera Holm"].map((name) => ({ name }));
const cardsOf = (generation, cards) => cards.map((card, place) => generation.card({ id: postId(place + 1), ...card }));
const done = (feed) => feed.$$eval("[data-ic-reason]", (cards) => cards.map((card) => "icDone" in card.dataset));
const replace = (feed, selector, html) => feed.$eval(selector, (old, html) => void (old.outerHTML = html), html);

beforeEach(() => session.store({ icNames: "Ida Rusk\nMira Tolland\nOwen Brask\nVera Holm" }));

for (const generation of GENERATIONS) {
  describe(generation.name, () => {
    test("a whole round: read, judge, like one, comment on another, tick the rest", async () => {
      const cards = cardsOf(generation, [
        { author: mira, text: "We opened a workshop." },
        { author: mira, text: "Notes on steel." },
        { author: "Pat Quill", commenters: [{ ...owen, words: "A fine timetable." }], text: "Ferries." },
        { author: owen, text: "The quay is open." },
        { author: "Pat Quill", header: [mira, "likes this"], text: "Old ledgers." },
        { author: "Total Stranger", text: "Unmistakable words." },
        { author: mira, promoted: true, text: "Unmistakable offer." },
        { author: vera, commenters: [{ name: "Pat Quill", words: "Unmistakable." }], text: "Unmistakable own post." },
        { author: mira, id: postId(31 * 24), text: "Unmistakable history." },
      ]);
      const feed = await session.feed(pageOf([generation.viewer(vera), ...cards]));
      const page = await session.catchUp();
      const expected = [
        "open Mira Tolland: We opened a workshop.",
        "open Mira Tolland: Notes on steel.",
        "open Owen Brask: A fine timetable.",
        "open Owen Brask: The quay is open.",
        "seen Mira Tolland: Old ledgers.",
      ];
      await rowsBecome(page, expected);
      await badgeBecomes(session, "4");

      await replace(feed, "[data-ic-reason] .like", generation.like(true));
      await append(
        feed,
        generation.comment({ ...vera, words: "Unmistakable answer." }),
        "#feed > :nth-child(3) .comments",
      );
      expected[0] = "done Mira Tolland: We opened a workshop. (You reacted)";
      expected[1] = "done Mira Tolland: Notes on steel. (You commented)";
      await rowsBecome(page, expected);
      await badgeBecomes(session, "2");

      await press(page, "#markAllDone");
      await says(page, "#postsTitle", "To answer (0)");
      await badgeBecomes(session, "");
      await becomes(() => done(feed), [true, true, true, true, false, false, false, false]);
      await press(page, "#undo");
      await rowsBecome(page, expected);
      assert.doesNotMatch(
        JSON.stringify([await session.stored("local"), await session.stored()]),
        /Unmistakable|Stranger/,
      );
    });

    test("only the post's own reaction, or one to the comment that the row is about, answers", async () => {
      const stranger = { name: "Idle Onlooker", reacted: true };
      const cards = cardsOf(generation, [
        { author: mira, reacted: true, text: "1" },
        { author: mira, commenters: [{ ...owen, reacted: true }], text: "2" },
        { author: "Pat Quill", commenters: [stranger, { ...owen, reacted: false, words: "3" }], text: "c" },
        { author: "Pat Quill", commenters: [{ ...owen, reacted: true, words: "4" }], text: "d" },
      ]);
      await session.feed(pageOf(cards));
      const page = await session.catchUp();
      await rowsBecome(page, ["open Mira Tolland: 2", "open Owen Brask: 3"], "#openPosts");
      // Done goes by the second of answering, and two answers that are found together may differ in it.
      await becomes(
        async () => (await rows(page, "#donePosts")).sort(),
        ["done Mira Tolland: 1 (You reacted)", "done Owen Brask: 4 (You reacted to their comment)"],
      );
    });

    for (const change of [undefined, "comments' hooks are renamed", "bare"]) {
      test(`the excerpt is the post's own text, or the quoted one, or none: ${change ?? "as it is"}`, async () => {
        const tag = '<a href="/feed/hashtag/?keywords=steel"><span>hashtag</span><span><span>#</span>steel</span></a>';
        const cards = cardsOf(generation, [
          { author: mira, text: `First<br>line ${tag} <b>&lt;i&gt;</b><button>… more</button>` },
          { author: mira, text: "", commenters: ["Pat Quill"] },
          { author: mira, text: "", quoted: { name: "Pat Quill", words: "Quoted words" } },
          { author: mira, text: "Own words", quoted: { name: "Pat Quill", words: "Quoted words" } },
          { author: mira, text: "שלום ".repeat(40) },
        ]);
        await session.feed(change ? redesigned(pageOf(cards), CHANGES[change]) : pageOf(cards));
        await becomes(
          async () => (await session.ask("getState")).marked.map(({ excerpt }) => excerpt?.text ?? null),
          ["First line #steel <i>", null, "Quoted words", "Own words", "שלום ".repeat(28).trim()],
        );
      });
    }
  });
}

test("a reaction counts however the page draws it, and is taken back with it", async () => {
  const feed = await session.feed(pageOf([classic.card({ author: mira }), react.card({ author: owen })]));
  await becomes(() => done(feed), [false, false]);
  const set = (selector, name, value) =>
    feed.$eval(selector, (element, ...pair) => element.setAttribute(...pair), name, value);
  await set(".react-button__trigger", "aria-pressed", "true");
  await set("svg", "id", "praise-consumption-small");
  await becomes(() => done(feed), [true, true]);
  await replace(feed, "svg", '<svg id="thumbs-up-outline-feed-compact"></svg>');
  await becomes(() => done(feed), [true, false]);
  await replace(feed, "svg", '<svg id="an-icon-that-is-not-known"></svg>');
  await set("[role=listitem] .like", "aria-label", "Status des Reaktionsbuttons: Lustig");
  await becomes(() => done(feed), [true, true]);
});

test("a stale second card of a post does not take its reaction back", async () => {
  const id = postId(1);
  const feed = await session.feed(pageOf([true, false].map((reacted) => classic.card({ author: mira, id, reacted }))));
  await rowsBecome(await session.catchUp(), ["done Mira Tolland: A few thoughts on this week. (You reacted)"]);
  await becomes(() => done(feed), [true, true]);
});

test("a reopened post stays open, and one post under two ids is one row", async () => {
  const id = postId(1);
  const card = classic.card({ author: mira, reacted: true, id });
  await session.feed(pageOf([card]));
  const page = await session.catchUp();
  await press(page, "[data-post=done] input");
  await badgeBecomes(session, "1");
  await session.feed(
    pageOf([card.replace(`activity:${id}`, `ugcPost:${id - 9n}`), classic.card({ author: owen, id: postId(2) })]),
  );
  await rowsBecome(page, [
    "open Mira Tolland: A few thoughts on this week. (You reacted)",
    "open Owen Brask: A few thoughts on this week.",
  ]);
});

test("the viewer is remembered for other pages, and a namesake is not taken for them", async () => {
  await session.feed(pageOf([react.viewer(vera), react.card({ author: "Total Stranger" })]));
  await becomes(async () => JSON.stringify(await session.stored("local")).includes("vera-holm"), true);
  const mention = '<a href="/in/vera-holm/">Vera Holm</a>';
  const others = [
    { ...vera, link: "/in/another-vera/" },
    { name: "Pat Quill", words: mention },
  ];
  const post = await session.feed(pageOf([thread({ author: mira, commenters: others })]), { path: "/feed/update/1/" });
  const page = await session.catchUp();
  await becomes(() => count(page, "[data-post=open]"), 1);
  await append(post, react.comment(vera), ".thread");
  await rowsBecome(page, ["done Mira Tolland: A few thoughts on this week. (You commented)"]);
});

test("where nothing else tells, the word for “you” does, and an age tells an old post", async () => {
  const you = { name: "Someone New", degree: "Você" };
  const cards = [
    { author: mira, age: "2yr", text: "Old" },
    { author: { ...owen, degree: "You" }, text: "Own" },
    { author: mira, commenters: [you], text: "Answered" },
  ];
  await session.feed(redesigned(pageOf(cards.map(react.card))));
  await rowsBecome(await session.catchUp(), ["done Mira Tolland: Answered (You commented)"]);
});

test("a job change is called one, and other news is not", async () => {
  const celebration = (author, title) =>
    classic
      .card({ author, text: title })
      .replace("<hr>", `<div class="update-components-celebration__headline">${title}</div><hr>`);
  const feed = await session.feed(
    pageOf([
      react.news(mira),
      react.news(owen, { header: "työpäivitys", sentence: "aloitti uudessa tehtävässä" }),
      react.news(owen, { header: "work anniversary", sentence: "has been at Kiln for five years" }),
      celebration(vera, "Starting a New Position"),
      celebration(vera, "Celebrating a Certificate"),
      ...["Starting a new position", "Celebrating a launch"].map((caption) =>
        react
          .card({ author: ida, text: `I have news: ${caption.length}` })
          .replace('<div class="counts">', `<div><figure><img alt=""></figure><p>${caption}</p></div>$&`),
      ),
    ]),
  );
  await marksBecome(feed, ["inner", "inner", "inner", "post", "post", "post", "post"]);
  assert.deepEqual(await feed.$$eval(".card", (cards) => cards.slice(0, 5).map((card) => card.dataset.icLabel)), [
    "New job",
    "New job",
    "Inner circle",
    "New job",
    "Posted",
  ]);
  const page = await session.catchUp();
  await says(page, "#postsTitle", "To answer (6)");
  await fill(page, "#reasonFilter", "job");
  await becomes(
    async () => (await texts(page, "#posts a")).sort(),
    [ida, mira, owen, vera].map(({ name }) => `${name} has a new job`),
  );
});

test("a watch word is a chip wherever it stands in the post, and keeps a post from fading", async () => {
  await session.configure({ circles: [{ list: "Mira Tolland" }], watchWords: "Hiring, steel", focusMode: true });
  const late = `${"Some words. ".repeat(20)}We are hiring.`;
  const cards = [
    { author: mira, text: late },
    { author: mira },
    { author: "Pat Quill", text: late },
    { author: "Pat Quill" },
  ];
  const feed = await session.feed(pageOf(cardsOf(react, cards)));
  const faded = () => feed.$$eval(".card", (all) => all.map((card) => "icFaded" in card.dataset));
  await becomes(faded, [false, false, false, true]);
  await feed.$$eval(
    "[data-testid]",
    ([, , third, fourth]) => ([third.textContent, fourth.textContent] = ["No more", "Steel"]),
  );
  await becomes(faded, [false, false, true, false]);
  const popup = await session.popup(feed);
  await becomes(() => texts(popup, ".chip"), ["Hiring"]);

  const page = await session.catchUp();
  await becomes(() => count(page, "[data-post]"), 2);
  await fill(page, "#reasonFilter", "watch");
  await becomes(() => texts(page, "[data-post] .chip"), ["Hiring"]);
  assert.equal((await rows(page)).length, 1);
});

test("Alt+Shift+D ticks the post jumped to and takes that back, and so does the popup", async () => {
  const feed = await session.feed(
    pageOf(
      cardsOf(react, [
        { author: mira, text: "One" },
        { author: owen, text: "Two" },
      ]),
    ),
  );
  await marksBecome(feed, ["post", "post"]);
  await badgeBecomes(session, "2");
  await feed.bringToFront();
  for (const key of ["KeyD", "KeyJ", "KeyJ", "KeyD"]) await jump(feed, key);
  await becomes(() => done(feed), [false, true]);
  await badgeBecomes(session, "1");
  await jump(feed, "KeyD");
  await badgeBecomes(session, "2");

  const popup = await session.popup(feed);
  await becomes(() => texts(popup, "[data-excerpt]"), ["One", "Two"]);
  await says(popup, "#openCatchUp", "To answer (2)");
  await press(popup, "#markedPosts input");
  await says(popup, "#openCatchUp", "To answer (1)");
  await becomes(() => done(feed), [true, false]);
  await press(popup, "#undo");
  await becomes(() => done(feed), [false, false]);
});

test("the switches delete the excerpts and take the count off the icon", async () => {
  const feed = await session.feed(pageOf([react.card({ author: mira, text: "Unmistakable" })]));
  const page = await session.catchUp();
  await rowsBecome(page, ["open Mira Tolland: Unmistakable"]);
  const options = await session.options();
  await press(options, "#keepExcerpts");
  await becomes(async () => (await session.ask("getState")).marked[0].excerpt, null);
  await append(feed, react.card({ author: owen, text: "Unmistakable too" }));
  await badgeBecomes(session, "2");
  assert.doesNotMatch(JSON.stringify(await session.stored("local")), /Unmistakable/);
  assert.equal(await count(page, "[data-excerpt]"), 0);
  await press(options, "#showCount");
  await badgeBecomes(session, "");
});
