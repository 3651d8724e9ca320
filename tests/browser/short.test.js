// The inbox stays short: folds, Later, whole days, the keys, and filters that say what they hide.
import assert from "node:assert/strict";
import { test } from "node:test";
import { badgeBecomes, journalOf } from "../support/inbox.js";
import { crowd, page as pageOf, postId, react } from "../support/markup.js";
import { count, fill, holds, press, says, texts, useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession();
const [MIRA, OWEN, IDA] = ["Mira Tolland", "Owen Brask", "Ida Rusk"];
const ON_SCREEN = ":is([data-post], [data-fold], .day):not([hidden], [hidden] *)";

/** The lines on screen: a heading's or a fold's text, or a row's state and words. */
const lines = (page) =>
  page.$$eval(ON_SCREEN, (all) =>
    all.map((line) =>
      line.dataset.post ? `${line.dataset.post} ${line.querySelector("[data-excerpt]").textContent}` : line.textContent,
    ),
  );
const rowsAre = (page, expected) =>
  becomes(async () => (await lines(page)).filter((line) => !/^(Today|Yesterday|\w+day, .*)$/.test(line)), expected);
const focusIsOn = (page, words) =>
  becomes(() => page.evaluate(() => document.activeElement.closest("li")?.textContent ?? ""), new RegExp(words));

async function keys(page, ...all) {
  for (const key of all) await page.keyboard.press(key);
}

/** Opens the inbox once a feed of these posts has been read. Each is its author, its words and its age in hours. */
async function inboxOf(posts, settings) {
  const circles = [{ list: `${MIRA} # met in Oslo\n${IDA}` }, { list: OWEN }];
  await session.configure({ circles, ...settings });
  await session.feed(pageOf(posts.map(([author, text, hours]) => react.card({ author, text, id: postId(hours) }))));
  const page = await session.catchUp();
  await says(page, "#postsTitle", `To answer (${posts.length})`);
  await page.bringToFront();
  return page;
}

test("a person's rows beyond the newest two are one line, which opens or is ticked whole", async () => {
  const page = await inboxOf([...[1, 2, 3, 5].map((hours) => [MIRA, `m${hours}`, hours / 60]), [OWEN, "o", 4 / 60]]);
  await rowsAre(page, ["open m1", "open m2", "2 more from Mira Tolland", "open o"]);
  await fill(page, "#findPost", "oslo");
  await rowsAre(page, ["open m1", "open m2", "open m3", "open m5"]);
  await fill(page, "#findPost", "");
  await rowsAre(page, ["open m1", "open m2", "2 more from Mira Tolland", "open o"]);
  await keys(page, "j", "j", "j", "Enter");
  await rowsAre(page, ["open m1", "open m2", "2 more from Mira Tolland", "open m3", "open m5", "open o"]);
  await keys(page, "e");
  await rowsAre(page, ["open m1", "open m2", "2 more from Mira Tolland", "done m3", "done m5", "open o"]);
  await badgeBecomes(session, "3");
});

test("Later leaves the count and Mark all alone, and comes back on top in the morning", async () => {
  const page = await inboxOf([
    [MIRA, "new", 0.1],
    [OWEN, "hard", 0.2],
    [IDA, "old", 0.3],
  ]);
  await keys(page, "j", "j", "l");
  await rowsAre(page, ["open new", "later hard", "open old"]);
  await focusIsOn(page, "old");
  await badgeBecomes(session, "2");
  await press(page, "#markAllDone");
  await badgeBecomes(session, "");
  await press(page, "#undo");
  await press(page, "#postsTitle");
  await rowsAre(page, ["open new", "open old", "Until the morning", "later hard"]);

  // The stored time is six in the morning. It is put in the past, as if the night had gone by.
  const [key, line] = Object.entries(await session.stored("local")).find(([, text]) => /\tlater\t/.test(text));
  const until = Number(line.match(/later\t(\d+)/)[1]);
  assert.equal(await page.evaluate((time) => new Date(time * 1000).toTimeString().slice(0, 8), until), "06:00:00");
  assert.ok(until > Date.now() / 1000 + 3 * 3600 && until < Date.now() / 1000 + 29 * 3600);
  await session.store({ [key]: line.replace(until, Math.floor(Date.now() / 1000) - 120) }, "local");
  await rowsAre(page, ["Put off earlier", "open hard", "open new", "open old"]);
  await session.wakeWorker();
  await badgeBecomes(session, "3");
});

test("a day's heading ticks that day and all before it", async () => {
  const page = await inboxOf([
    [MIRA, "today", 0],
    [OWEN, "before", 72],
    [IDA, "long before", 120],
  ]);
  await press(page, "#openPosts .days:nth-of-type(2) button");
  await rowsAre(page, ["open today", "done before", "done long before"]);
  await press(page, "#undo");
  await rowsAre(page, ["open today", "open before", "open long before"]);
});

test("Done is in the order of answering, and says when", async () => {
  const [items, now] = [journalOf(3, [MIRA]), Math.floor(Date.now() / 1000)];
  const oldestFirst = Object.values(items)[0].match(/activity:\d+/g);
  const ticks = [2, 1, 3].map((minutes, place) => `${now - 60 * minutes}\t${oldestFirst[place]}\tdone\n`);
  await session.store({ icNames: MIRA });
  await session.store({ ...items, "icJournal.done.1.1.1": ticks.join("") }, "local");
  const page = await session.catchUp();
  await press(page, "#showDone");
  await becomes(async () => (await texts(page, "[data-excerpt]")).map((words) => words[5]), ["2", "3", "1"]);
  assert.match((await texts(page, "time")).join(), /^(done \d minutes? ago,?){3}$/);
});

test("E goes on to the next open row, also under an activity filter, and Ctrl+Z takes it back", async () => {
  const page = await inboxOf([MIRA, OWEN, IDA].map((author, place) => [author, `p${place}`, place / 60]));
  await fill(page, "#reasonFilter", "post");
  await keys(page, "j", "j", "e");
  await rowsAre(page, ["open p0", "done p1", "open p2"]);
  await focusIsOn(page, "p2");
  await keys(page, "k", "k", "e");
  await focusIsOn(page, "p2");
  await rowsAre(page, ["done p0", "done p1", "open p2"]);
  await page.keyboard.down("Control");
  await keys(page, "z");
  await page.keyboard.up("Control");
  await rowsAre(page, ["open p0", "done p1", "open p2"]);
  await focusIsOn(page, "p0");
});

test("J goes on past the rows that are drawn, of which ten fit a laptop's screen", async () => {
  const people = crowd(150);
  await session.store({ icNames: people.join("\n") });
  await session.store(journalOf(250, people), "local");
  const page = await session.catchUp();
  await page.bringToFront();
  await page.setViewport({ width: 1366, height: 650 });
  await becomes(() => count(page, "[data-post]"), 200);
  assert.ok(await page.$$eval("[data-post]", (rows) => rows[9].getBoundingClientRect().bottom <= innerHeight));
  await page.$$eval("[data-post] a", (all) => all.at(-1).focus());
  await keys(page, "j");
  await focusIsOn(page, "Post 201 ");
});

test("the circle is remembered, and a filter says how many open posts it hides", async () => {
  const posts = [MIRA, IDA, OWEN].map((author, place) => [author, `${"Words. ".repeat(30 * place)}hiring`, place]);
  const first = await inboxOf(posts, { watchWords: "hiring" });
  await fill(first, "#findPost", "hiring");
  await says(first, "#postsTitle", "To answer (3)");
  await fill(first, "#circleFilter", "1");
  await says(first, "#postsTitle", "To answer (1)");
  const page = await session.catchUp();
  await holds(page, "#circleFilter", "1");
  await says(page, "#postsTitle", "To answer (1)");
  await press(page, "#markAllDone");
  await says(page, "#posts .empty", /^The filter hides 2 posts that are still to answer\./);
  await press(page, "#clearFilters");
  await says(page, "#postsTitle", "To answer (2)");
  await holds(page, "#circleFilter", "");
});
