// Two real profiles, with the test in the place of the browser's sync.
import assert from "node:assert/strict";
import { test } from "node:test";
import { dayBefore } from "../support/days.js";
import { crowd } from "../support/markup.js";
import { count, drop, fill, holds, press, saved, says, texts, useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const desktop = await useSession();
const laptop = await useSession();

const synced = (device, list) => becomes(async () => (await device.stored()).icNames, list);

async function write(device, page, list) {
  await fill(page, "#icNames", list);
  await synced(device, list);
  await saved(page);
}

/** Hands `to` the keys of `from`'s sync that are `chosen`. */
async function carry(from, to, chosen = () => true) {
  await to.store(Object.fromEntries(Object.entries(await from.stored()).filter(([key]) => chosen(key))));
}

async function inStep(list) {
  const here = await desktop.options();
  await write(desktop, here, list);
  await carry(desktop, laptop);
  const there = await laptop.options();
  await holds(there, "#icNames", list);
  return [here, there];
}

test("deletions, a note, an addition and a colour cross, and all take effect", async () => {
  const [here, there] = await inStep("Ann Lee\nBo Dahl\nCy Roy\nDee Fox");
  await write(desktop, here, "Ann Lee\nCy Roy\nDee Fox");
  await write(desktop, here, "Ann Lee # met in Oslo\nDee Fox");
  await fill(there, "#overlayColor", "#0000ff");
  await write(laptop, there, "Ann Lee\nBo Dahl\nCy Roy\nDee Fox\nEli Berg");

  const merged = "Ann Lee # met in Oslo\nDee Fox\nEli Berg";
  await carry(desktop, laptop);
  await synced(laptop, merged);
  await carry(laptop, desktop);
  for (const page of [here, there]) {
    await holds(page, "#icNames", merged);
    await holds(page, "#overlayColor", "#0000ff");
    await saved(page);
    assert.doesNotMatch((await texts(page, "#notice p")).join(), /joined/);
  }
});

test("keys that are mixed from two sends are mended", async () => {
  const [here, there] = await inStep("Ann Lee\nBo Dahl");
  await write(desktop, here, "Ann Lee");
  await write(laptop, there, "Ann Lee\nBo Dahl\nCy Roy");
  await carry(desktop, laptop, (key) => key === "icSettings");
  await says(there, "#saveState", /still arriving/);
  await saved(there);
  await carry(laptop, desktop);
  await holds(here, "#icNames", "Ann Lee\nCy Roy");
});

test("lists with no common start are joined, and the page says so", async () => {
  const [here, there] = [await desktop.options(), await laptop.options()];
  await write(desktop, here, "Ann Lee");
  await write(laptop, there, "Bo Dahl");
  await carry(laptop, desktop);
  await says(here, "#notice p", /joined/);
  const lines = async () => (await desktop.stored()).icNames.split("\n").sort();
  await becomes(lines, ["Ann Lee", "Bo Dahl"]);
});

test("a move on one device and a note on the other leave one row, which offers Merge", async () => {
  await desktop.configure({ circles: [{ name: "Friends", list: "Ann Lee # old" }, { name: "Clients" }] });
  await synced(desktop, "Ann Lee # old");
  await carry(desktop, laptop);
  const [here, there] = [await desktop.catchUp("#people"), await laptop.catchUp("#people")];
  await fill(here, "[data-circle]", "1");
  await fill(there, "[data-note]", "new");
  await Promise.all([synced(desktop, ""), synced(laptop, "Ann Lee # new")]);
  await carry(desktop, laptop);
  await becomes(() => count(there, "[data-merge]"), 1);
  assert.equal(await count(there, "[data-person]"), 1);
  await press(there, "[data-merge]");
  await holds(there, "[data-note]", "new; old");
});

test("150 imported people on a monthly rhythm give a week of 35, the same on a second device", async () => {
  const names = crowd(150);
  const ages = names.map((_, place) => (place % 3 ? null : 8 + place / 3));
  const rows = names.map((name, place) => `${name},${ages[place] ? dayBefore(ages[place]) : ""}`);
  const options = await desktop.options();
  await drop(options, ["Name,Last contacted", ...rows].join("\n"));
  await press(options, "#importConfirm");
  await fill(options, "[data-rhythm]", "monthly");

  const week = (page) => texts(page, "[data-person] strong");
  const here = await desktop.catchUp("#people");
  await says(here, "label:has(#onlyOverdue)", "Overdue (27)");
  await press(here, "#thisWeek");
  await becomes(() => count(here, "[data-person]"), 35);
  const list = await week(here);
  assert.deepEqual(list.slice(0, 27), names.filter((_, place) => ages[place] > 30).reverse());
  const dues = await here.$$eval("[data-person]", (all) => all.map((row) => row.dataset.due).join(" "));
  assert.match(dues, /^(overdue ){27}(soon )+(never ?)+$/);
  await press(here, "[data-contact]");
  await becomes(() => texts(here, "[data-reached] strong"), [list[0]]);

  const there = await laptop.catchUp("#people");
  await becomes(async () => (await desktop.stored()).icDates.length, 51 * 16);
  await carry(desktop, laptop);
  await press(there, "#thisWeek");
  await becomes(() => texts(there, "[data-reached] strong"), [list[0]]);
  assert.deepEqual([await week(here), await week(there)], [list, list]);
});
