// What Settings says of a restoring or an Undo, and what those bring back.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { needsQuota } from "../support/browsers.js";
import { count, drop, fill, holds, listsBecome, press, says, useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession();

test("an earlier version brings back the switches and rhythms, and tells a change from a removal", async () => {
  await session.configure({ circles: [{ list: "Ann Lee\nBo Dahl\nCy Roy\nDee Fox" }, {}] });
  await session.store({ "icRhythm.0": "weekly" });
  const page = await session.options();
  await holds(page, "#rhythm", "weekly");
  await session.replaceSettings({ circles: [{ list: "Ann Lee # kind" }, { list: "Bo Dahl /in/bo\nCy Roy" }] });
  const summary = "Adds 1: Dee Fox · Changes the note or link of 2: Ann Lee, Bo Dahl · Moves people between circles";
  await says(page, ".points .hint", summary);
  await press(page, "#markPeople");
  await fill(page, "#rhythm", "none");
  const others = async () => {
    const { preferences, rhythms } = await session.settings();
    return [preferences.marksPeople, rhythms[0][1]];
  };
  await becomes(others, [false, "none"]);
  await press(page, "[data-restore]");
  await becomes(others, [true, "weekly"]);
  await press(page, "#undo");
  await becomes(others, [false, "none"]);
});

test("a backup that would delete the first words says so before the click", async () => {
  const sample = readFileSync(new URL("../fixtures/formats/1-backup-rhythms.json", import.meta.url), "utf8");
  const page = await session.options();
  await drop(page, sample.replace('"keepsExcerpts": true', '"keepsExcerpts": false'));
  await says(page, "#importWarning", /first words .* Undo cannot bring them back/);
  await drop(page, sample);
  await becomes(async () => [await count(page, "#importConfirm"), await count(page, "#importWarning")], [1, 0]);
});

test("the advice for a workbook that cannot be read is in view, whole", async () => {
  await session.configure({ circles: [{ list: "Ann Lee" }] });
  const page = await session.options();
  await page.bringToFront();
  await drop(page, [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1], 600);
  await says(page, "#importError", /save it as CSV, and import that\.$/);
  const isInView = (text) => text.getBoundingClientRect().top > 0 && text.getBoundingClientRect().bottom < innerHeight;
  await becomes(() => page.$eval("#importError", isInView), true);
});

test("the page names the limit that a backup or a table passes", async () => {
  const backup = JSON.parse(readFileSync(new URL("../fixtures/formats/1-backup.json", import.meta.url), "utf8"));
  const circles = Array.from({ length: 21 }, (_, id) => ({ ...backup.settings.circles[0], id }));
  const page = await session.options();
  await drop(page, JSON.stringify({ ...backup, settings: { ...backup.settings, circles } }));
  await says(page, "#importError", /more than 20 circles/);
  await drop(page, `Name${",x".repeat(1000)}\nAnn Lee${",".repeat(1000)}far`);
  await says(page, "#importCut", "Only the first 1,000 columns are read.");
});

test("a request that storage has no room for is dropped, and the page says so", needsQuota, async () => {
  await session.configure({ circles: [{ list: "Ann Lee" }] });
  const page = await session.options();
  await session.control.evaluate(async () => {
    const [{ settings: before }] = (await chrome.runtime.sendMessage("getCurrent")).current;
    const edit = { before, after: { ...before, watchWords: "x".repeat(6e6) }, passages: [], isReplacement: true };
    await chrome.storage.local.set({ "icInbox.1.1": { apply: { page: 1, changes: [[1, { settings: edit }]] } } });
  });
  await says(page, "#notice p", /too large .* dropped/);
  await drop(page, "Bo Dahl");
  await press(page, "#importConfirm");
  await listsBecome(session, ["Ann Lee\nBo Dahl"]);
  await becomes(async () => Object.keys(await session.stored("local")).some((key) => key.startsWith("icInbox")), false);
});

test("an Undo that leaves a later edit standing says so", async () => {
  const page = await session.options();
  await drop(page, "Ann Lee\nBo Dahl");
  await press(page, "#importConfirm");
  await listsBecome(session, ["Ann Lee\nBo Dahl"]);
  await fill(page, "#icNames", "Ann Lee # kind\nBo Dahl");
  await press(page, "#undo");
  await listsBecome(session, ["Ann Lee # kind"]);
  await says(page, "#notice p", "Undone, except for the lines that were changed since.");
});

test("Reset colour gives each circle the colour that it began with", async () => {
  const page = await session.options();
  const colors = async () => (await session.settings()).settings.circles.map((circle) => circle.color);
  for (const circles of [2, 3]) {
    await press(page, "#addCircle");
    await becomes(() => count(page, ".chip"), circles);
  }
  await press(page, "#circleEarlier");
  await fill(page, "#overlayColor", "#123456");
  await becomes(colors, ["#ff0000", "#123456", "#1f6feb"]);
  await press(page, "#restoreDefaults");
  await becomes(colors, ["#ff0000", "#1a9e5c", "#1f6feb"]);
});

test("quick clicks move a circle on, and a double click moves it once", async () => {
  await session.configure({ circles: ["A", "B", "C", "D"].map((list) => ({ list })) });
  const page = await session.options();
  const click = (detail, timeStamp) =>
    page.$eval(
      "#circleLater",
      (button, detail, value) => {
        const event = new MouseEvent("click", { detail, bubbles: true, cancelable: true });
        return button.dispatchEvent(Object.defineProperty(event, "timeStamp", { value }));
      },
      detail,
      timeStamp,
    );
  assert.deepEqual([await click(1, 1000), await click(2, 1100), await click(3, 1400)], [true, false, true]);
  await listsBecome(session, ["B", "C", "A", "D"]);
});
