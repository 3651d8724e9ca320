// The worker is stopped, or its storage fails, and nothing is lost.
import assert from "node:assert/strict";
import { test } from "node:test";
import { crowd, page as pageOf, postId, react } from "../support/markup.js";
import { breakStorage, hangAfter, isHanging, sabotagedExtension } from "../support/saboteur.js";
import { closeTabs, count, fill, holds, marksBecome, press, saved, says, state, useSession } from "../support/suite.js";
import { becomes, eventually } from "../support/waiting.js";

const session = await useSession({ extension: sabotagedExtension() });
const synced = (key, expected) => becomes(async () => (await session.stored())[key], expected);
const keys = async (prefix) => Object.keys(await session.stored("local")).filter((key) => key.startsWith(prefix));
const feedOf = (...authors) => pageOf(authors.map((author, place) => react.card({ author, id: postId(place + 1) })));

/**
 * Stops the worker after the first write that `start` causes, then starts over and stops it after the
 * second, and so on until `isDone` comes first. `check` follows each stop.
 */
async function stopAfterEachWrite({ prepare, start, isDone, check, fewest }) {
  for (let writes = 1; ; writes++) {
    await session.reset();
    const subject = await prepare();
    await hangAfter(session, writes);
    await start(subject);
    const hangs = await eventually(async () => {
      const [done, hangs] = [await isDone(subject), await isHanging(session)];
      assert.ok(hangs || done);
      return hangs;
    });
    await session.stopWorker();
    await check(subject);
    if (!hangs) return assert.ok(writes > fewest, `only ${writes} stops`);
  }
}

test("stopped after any write of a save and its send, it loses nothing and does nothing twice", async () => {
  const [before, after] = [crowd(5).join("\n"), "Ann Lee\nBo Dahl"];
  await stopAfterEachWrite({
    fewest: 5,
    async prepare() {
      await session.store({ icNames: before });
      const page = await session.options();
      await holds(page, "#icNames", before);
      await saved(page);
      return page;
    },
    start: (page) => fill(page, "#icNames", after),
    isDone: async (page) =>
      (await session.stored()).icNames === after && (await state(page, "#saveState")) === "synced",
    async check(page) {
      await page.close();
      await marksBecome(await session.feed(feedOf("Bo Dahl")), ["post"]);
      await synced("icNames", after);
      await becomes(() => keys("icInbox"), []);
      assert.equal((await keys("icRestore")).length, 1);
    },
  });
});

test("stopped after any write of a tidying, it loses no post", async () => {
  const now = Math.floor(Date.now() / 1000);
  const line = (post) => `${now}\t${post}-1\t\tMira Tolland\tpost\tMira Tolland\t\n`;
  const journal = Object.fromEntries([1, 2, 3].map((post) => [`icJournal.posts.${post}.1.1`, line(post)]));
  const isTidy = async () => (await keys("icJournal")).length === 1;
  await stopAfterEachWrite({
    fewest: 2,
    async prepare() {
      await session.store({ icNames: "Mira Tolland" });
      await session.wakeWorker();
      await session.stopWorker();
      await session.wakeWorker();
    },
    async start() {
      await session.store(journal, "local");
      await session.control.evaluate(() => void chrome.runtime.sendMessage("wake").catch(() => {}));
    },
    isDone: isTidy,
    async check() {
      const page = await session.catchUp();
      await becomes(isTidy, true);
      await becomes(() => count(page, "[data-post]"), 3);
    },
  });
});

test("a page that stays open gets its edit through a stop, and says saved only then", async () => {
  const page = await session.options();
  await saved(page);
  await hangAfter(session, 1);
  await fill(page, "#icNames", "Ann Lee");
  await becomes(() => isHanging(session), true);
  await fill(page, "#icNames", "Ann Lee\nBo Dahl");
  assert.equal(await state(page, "#saveState"), "saving");
  await session.stopWorker();
  await saved(page);
  assert.equal((await session.stored()).icNames, "Ann Lee\nBo Dahl");
});

test("a tab marks without waiting for the worker, and asks it only for settings that are not ready", async () => {
  await session.store({ icNames: "Mira Tolland" });
  await session.wakeWorker();
  await hangAfter(session, 1);
  await session.store({ overlayColor: "#00ff00" });
  await becomes(() => isHanging(session), true);
  await marksBecome(await session.feed(feedOf("Mira Tolland")), ["post"]);

  await session.stopWorker();
  await session.wakeWorker();
  const foreign = { release: "0.1.0", preferences: {}, source: { copy: { circles: [{ list: "Owen Brask" }] } } };
  await session.store({ icCurrent: foreign }, "local");
  await marksBecome(await session.feed(feedOf("Mira Tolland", "Owen Brask")), ["post", null]);
});

test("an edit in a popup that closes at once reaches sync, with the worker asleep and no page open", async () => {
  const feed = await session.feed(pageOf([]));
  const popup = await session.popup(feed);
  await saved(popup);
  await session.stopWorker();
  await popup.$eval("#focusMode", (box) => (box.click(), window.close())).catch(() => {});
  await popup.close().catch(() => {});
  await feed.close();
  await becomes(async () => (await session.stored()).icSettings.settings.focusMode, true);
});

test("what a tab saw as it closed reaches the journal, with the worker asleep", async () => {
  await session.store({ icNames: "Mira Tolland\nOwen Brask" });
  const feed = await session.feed(feedOf("Mira Tolland"));
  await becomes(async () => (await keys("icJournal.posts")).length > 0, true);
  await session.stopWorker();
  await feed.$eval(
    "#feed",
    (list, html) => list.insertAdjacentHTML("beforeend", html),
    react.card({ author: "Owen Brask" }),
  );
  await closeTabs(session, feed);
  await becomes(async () => JSON.stringify(await session.stored("local")).includes("post\\tOwen Brask"), true);
});

for (const [area, shown] of [
  ["local", "failed"],
  ["sync", "local"],
]) {
  test(`a failed write to ${area} is shown, and made good`, async () => {
    const page = await session.options();
    await breakStorage(session, area);
    await fill(page, "#icNames", "Mira Tolland");
    await saved(page, shown);
    await says(page, "#saveState", /The disk is full/);
    await breakStorage(session, null);
    await synced("icNames", "Mira Tolland");
    await saved(page);
  });
}

test("a tick and a switch that storage refuses go back, and the page says why", async () => {
  await session.store({ icNames: "Mira Tolland" });
  await session.feed(feedOf("Mira Tolland"));
  const inbox = await session.catchUp();
  await becomes(() => count(inbox, "#posts li"), 1);
  for (const [area, page, box, stored] of [
    ["local", inbox, "#posts li input", false],
    ["sync", await session.options(), "#keepJournal", true],
  ]) {
    await breakStorage(session, area);
    await press(page, box);
    await says(page, "#notice p", /The disk is full/);
    await becomes(() => page.$eval(box, (box) => box.checked), stored);
    await becomes(() => keys("icInbox"), []);
    await press(page, "#notice button");
  }
  await breakStorage(session, null);
  await session.wakeWorker();
  assert.deepEqual([await keys("icJournal.done"), (await session.stored()).icKeepJournal], [[], undefined]);
});
