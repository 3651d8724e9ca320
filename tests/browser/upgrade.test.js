// An update keeps what an earlier release stored, and opens no page. A backup takes it all to a new install.
import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { rowsBecome } from "../support/inbox.js";
import { ROOT, Session, TARGET } from "../support/session.js";
import { count, download, drop, holds, listsBecome, press, saved, says, texts } from "../support/suite.js";
import { extensionVariant } from "../support/variant.js";
import { becomes } from "../support/waiting.js";
import { keyedExtension } from "../support/zip.js";

const LISTS = ["Mira Tolland # potter\nIda Rusk", "Owen Brask"];

/** All that a release had stored after some use in a real browser, with its times moved up to now. */
function profile(file) {
  const text = readFileSync(join(ROOT, "tests/fixtures/formats", file), "utf8");
  const { takenAt } = JSON.parse(text);
  const age = Math.floor(Date.now() / 1000) - takenAt;
  const moved = (digits) => (Math.abs(digits - takenAt) < 600 ? Number(digits) + age : digits);
  const younger = (id) => BigInt(id) + (BigInt(age * 1000) << 22n);
  return JSON.parse(text.replace(/(?<!\d)\d{10}(?!\d)/g, moved).replace(/(?<=activity:)\d+/g, younger));
}

/** A browser whose extension had this `version` and had stored what is in `file`, and is updated in place. */
async function updated(context, version, file) {
  // It stands in for that release, and leaves storage alone.
  const folder = extensionVariant((manifest) => Object.assign(manifest, { version, background: undefined }));
  const session = await Session.start({ extension: null });
  context.after(() => session.close());
  await session.load(folder);
  const { sync, local } = profile(file);
  await session.store(sync);
  await session.store(local, "local");
  await session.control.close();

  cpSync(join(ROOT, "dist", TARGET), folder, { recursive: true });
  await session.load(folder);
  return { session, local };
}

test("from 1.1: circles, the journal and restore points are all there, and no page opens", async (context) => {
  const { session, local } = await updated(context, "1.1.0", "1-profile.json");
  await listsBecome(session, LISTS);
  const page = await session.catchUp();
  const rows = () => page.$$eval("[data-post]", (all) => all.map((row) => row.querySelector("strong").textContent));
  await becomes(async () => (await rows()).sort(), ["Ida Rusk", "Mira Tolland", "Owen Brask"]);
  assert.deepEqual(await texts(page, "[data-post=done] strong"), ["Mira Tolland"]);

  const options = await session.options();
  await saved(options);
  assert.deepEqual(await texts(options, ".chip"), ["Friends", "Clients"]);
  await holds(options, "#overlayColor", "#1f6feb");
  assert.equal(await count(options, "#markPeople:not(:checked)"), 1);
  await becomes(
    () => count(options, "[data-restore]"),
    Object.keys(local).filter((key) => key.startsWith("icRestore")).length,
  );
  await press(options, "[data-restore]");
  await holds(options, "#icNames", /Pat Quill/);
  assert.deepEqual((await session.openPages()).sort(), ["/catchup.html", "/options.html"]);
  assert.deepEqual(session.problems, []);
});

async function hasAllOf12(session) {
  await listsBecome(session, LISTS);
  const page = await session.catchUp();
  await rowsBecome(page, [
    "open Owen Brask: Notes on steel.",
    "done Mira Tolland: We opened a workshop.",
    "done Ida Rusk: The quay is open. (You reacted)",
  ]);
  await becomes(() => texts(page, "[data-covered]"), ["0 of 2 covered", "1 of 1 covered"]);
  await says(page, "[data-person]:nth-child(1)[data-due=no] [data-answered]", /^In touch [23] days ago$/);
  await says(page, "[data-person]:nth-child(2)[data-due=never] [data-answered]", "Not yet in touch");
  await says(page, "[data-person]:nth-child(3) [data-answered]", /^In touch (today|yesterday)$/);
  assert.equal((await session.settings()).preferences.marksPeople, false);
  return page;
}

test("from 1.2: all is there, the user is told once what is read, and one backup moves it", async (context) => {
  const { session } = await updated(context, "1.2.0", "1-profile-1.2.json");
  const [page, options] = [await hasAllOf12(session), await session.options()];
  await says(options, ".points .hint", /^Adds 3: Pat Quill, Lena Park, Tom Reed/);
  await says(options, "#disclosure", /^Inner Circle reads/);
  await press(page, "#dismissDisclosure");
  await becomes(() => count(options, "#disclosure"), 0);
  const backup = await download(options, "#exportBackup");

  // Firefox has one id for all installs, so there a new profile stands for the move.
  const moved = await Session.start(TARGET === "chrome" ? { extension: keyedExtension() } : {});
  context.after(() => moved.close());
  const first = await moved.options();
  await drop(first, backup.text);
  await press(first, "#importConfirm");
  const inbox = await hasAllOf12(moved);
  await press(first, "#undo");
  await becomes(async () => JSON.stringify(await moved.stored("local")).includes("workshop"), false);
  await becomes(() => count(inbox, "[data-post]"), 0);
  assert.deepEqual([session.problems, moved.problems], [[], []]);
});
