// The day of last contact: set in People, imported, exported and forgotten.
import assert from "node:assert/strict";
import { test } from "node:test";
import { dayBefore } from "../support/days.js";
import { journalOf } from "../support/inbox.js";
import { count, download, drop, fill, listsBecome, press, says, texts, useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession();
const NEVER = "Not yet in touch";
const ago = (days) => `In touch ${days} days ago`;
const datesBecome = (page, expected) => becomes(() => texts(page, "[data-answered]"), expected);

async function open(...lists) {
  await session.configure({ circles: lists.map((list) => ({ list })) });
  const page = await session.catchUp("#people");
  await page.bringToFront();
  return page;
}

test("a date is set in a row and for all ticked rows, cleared, and undone", async () => {
  const page = await open("Ann Lee\nBo Dahl", "Cy Roy");
  await press(page, "[data-edit]");
  await fill(page, "[data-last-contact]", dayBefore(1));
  await datesBecome(page, ["In touch yesterday", NEVER, NEVER]);
  await fill(page, "[data-last-contact]", dayBefore(-1));
  await says(page, "#notice p", /has not come yet/);

  await press(page, "#selectPeople");
  await fill(page, "#dateSelected", dayBefore(40));
  await datesBecome(page, [ago(40), ago(40), ago(40)]);
  await press(page, "#clearDates");
  await datesBecome(page, [NEVER, NEVER, NEVER]);
  await press(page, "#undo");
  await fill(page, "[data-last-contact]", dayBefore(25));
  await datesBecome(page, [ago(25), ago(40), ago(40)]);

  assert.match(await page.$eval("#setRhythm", (link) => link.href), /options.html#rhythm$/);
  await session.store({ "icRhythm.0": "monthly", "icRhythm.1": "monthly" });
  const dues = () => page.$$eval("[data-person]", (all) => all.map((row) => row.dataset.due));
  await becomes(dues, ["soon", "overdue", "overdue"]);
  await fill(page, "#peopleCircle", "1");
  await says(page, "label:has(#onlyOverdue)", "Overdue (1)");
});

test("a date that is typed over another is one Undo", async () => {
  const page = await open("Ann Lee");
  await press(page, "[data-edit]");
  await fill(page, "[data-last-contact]", "2020-01-01");
  await page.type("[data-last-contact]", "11122021");
  await says(page, "#notice p", /Ann Lee: (November 12|December 11), 2021/);
  await page.click("#undo");
  await becomes(() => page.$eval("[data-last-contact]", (field) => field.value), "2020-01-01");
});

test("a corrected name keeps its place, its date and its posts, and is undone", async () => {
  const page = await open("Ann Lee # kilns\nBo Dahl");
  await session.store(journalOf(2, ["Ann Lee"]), "local");
  await says(page, "#postsTitle", "To answer (2)");
  await press(page, "[data-contact]");
  await press(page, "[data-edit]");
  await page.hover("[data-person]");
  await fill(page, "[data-name]", "Zoe Berg");
  await listsBecome(session, ["Zoe Berg # kilns\nBo Dahl"]);
  await becomes(() => texts(page, "#people li strong"), ["Zoe Berg", "Bo Dahl"]);
  await datesBecome(page, ["In touch today", NEVER]);
  await becomes(() => texts(page, "[data-post] strong"), ["Zoe Berg", "Zoe Berg"]);
  await press(page, "#undo");
  await becomes(() => texts(page, "[data-post] strong"), ["Ann Lee", "Ann Lee"]);
  await datesBecome(page, ["In touch today", NEVER]);
});

test("an import asks which is the month, moves no date back, is undone, and the table has the dates", async () => {
  const page = await open("Ann Lee\nBo Dahl");
  await press(page, "[data-contact]");
  const options = await session.options();
  const table = async () => (await download(options, "#exportCsv")).text.match(/(?<=")[\d-]*(?="\r)/g);
  await becomes(table, [dayBefore(0), ""]);
  const file = "Name,Last Contacted\nAnn Lee,03/04/2026\nBo Dahl,03/04/2026\nCy Roy,soon";
  await drop(options, file);
  await says(options, "#dateOrder", "Which day is 03/04/2026?April 3, 2026March 4, 2026");
  assert.equal(await count(options, "#importConfirm"), 0);
  await press(options, "#monthFirst");
  await says(options, "#importUnreadDates", /^1 date cannot be read/);
  await says(options, "#importConfirm", "Add 1 person · Update 1 person");
  await press(options, "#importConfirm");
  await becomes(table, [dayBefore(0), "2026-03-04", ""]);
  await press(options, "#undo");
  await becomes(table, [dayBefore(0), ""]);
});

test("forgetting the posts leaves the dates unless asked, and either is undone", async () => {
  const page = await open("Ann Lee");
  await session.store(journalOf(2, ["Ann Lee"]), "local");
  await says(page, "#postsTitle", "To answer (2)");
  await press(page, "[data-contact]");
  await becomes(async () => (await session.stored()).icDates.length, 16);
  const options = await session.options();
  await press(options, "#clearJournal");
  await says(page, "#postsTitle", "To answer (0)");
  await datesBecome(page, ["In touch today"]);
  await press(options, "#undo");
  await says(page, "#postsTitle", "To answer (2)");
  await press(options, "#clearDatesToo");
  await press(options, "#clearJournal");
  await datesBecome(page, [NEVER]);
  await says(options, "#notice p", /and dates are forgotten/);
  await press(options, "#undo");
  await datesBecome(page, ["In touch today"]);
});
