// Importing over lists that have people, our own table's way back, and a circle to share.
import assert from "node:assert/strict";
import { test } from "node:test";
import { crowd } from "../support/markup.js";
import { count, download, drop, fill, holds, listsBecome, press, says, texts, useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession();
const LISTS = ["# Oslo\nida rusk # potter\nOwen Brask\nTom Reed\nPat Quill", "Lena Park # pays late"];
const CIRCLES = [
  { name: "Leads", list: LISTS[0] },
  { name: "Won", list: LISTS[1] },
];
const CRM = `Name,LinkedIn,Stage,Company
Ida Rusk,,Won,
Owen Brask,linkedin.com/in/owen,Leads,
Lena Park,,Won,Kiln
Mira Tolland,,Lost,Nordlys
Pat Quill,,Leads,`;
const OWEN = "Owen Brask https://www.linkedin.com/in/owen";
const tags = (page, expected) => becomes(() => texts(page, "#importPeople .tag"), expected);

async function openCrm() {
  await session.configure({ circles: CIRCLES });
  const page = await session.options();
  await drop(page, CRM);
  return page;
}

async function chooseColumns(page) {
  await fill(page, "#circleColumn", "2");
  await fill(page, "#noteColumn", "3");
  await says(page, "#importConfirm", "Add 1 person · Update 3 people");
}

test("a second import moves, links and annotates, removes no one, and is one Undo", async () => {
  const page = await openCrm();
  await chooseColumns(page);
  await says(
    page,
    "#importSummary",
    "5 people found. 1 is new. 1 moves. 2 get a note, a link or a date. 1 is already listed.",
  );
  await tags(page, ["Leads → Won", "gets the link", "new note", "new in Lost", "already listed"]);
  assert.deepEqual(await texts(page, "#importPeople .note"), ["pays late → pays late; Kiln", "Nordlys"]);
  assert.deepEqual(await texts(page, "#importMissing strong"), ["Tom Reed"]);
  await press(page, "#importConfirm");
  const won = "Lena Park # pays late; Kiln\nida rusk # potter";
  await listsBecome(session, [`# Oslo\n${OWEN}\nTom Reed\nPat Quill`, won, "Mira Tolland # Nordlys"]);
  await says(page, "#notice p", "Added 1 person. Updated 3 people.");
  await press(page, "#undo");
  await listsBecome(session, LISTS);
});

test("someone is removed, and a note replaced, only with a tick", async () => {
  const page = await openCrm();
  await chooseColumns(page);
  await press(page, "[data-import=missing] input");
  await press(page, "#replaceNotes");
  await press(page, "[data-import=moves] input");
  await press(page, "[data-import=new] input");
  await says(page, "#importConfirm", "Update 2 people · Remove 1 person");
  await press(page, "#importConfirm");
  await listsBecome(session, [`# Oslo\nida rusk # potter\n${OWEN}\nPat Quill`, "Lena Park # Kiln"]);
});

test("someone in another circle is pointed out, and added here too only with a tick", async () => {
  const page = await openCrm();
  await says(page, "[data-import=elsewhere] .tag", "already in Won");
  await says(page, "#importConfirm", "Add 1 person · Update 1 person");
  await press(page, "[data-import=elsewhere] input");
  await press(page, "#importConfirm");
  await holds(page, "#icNames", /Pat Quill\nLena Park\nMira Tolland$/);
});

test("a column with too many values is refused as circles", async () => {
  const page = await session.options();
  await drop(page, ["Name,Circle", ...crowd(21).map((name, place) => `${name},C${place}`)].join("\n"));
  await says(page, "#importError", /21 circles, and the limit is 20/);
  assert.equal(await count(page, "#importConfirm:disabled"), 1);
  await press(page, "#importPeople input");
  await press(page, "#importConfirm");
  await becomes(() => count(page, ".chip"), 20);
});

test("a search says how many ticks it hides, and Select none leaves none", async () => {
  const page = await session.options();
  await drop(page, [...crowd(1200), "Ida Rusk"].join("\n"));
  await fill(page, "#importSearch", "rusk");
  await says(page, "#importTicked", /^To be imported: 1,201. That is 1 in this search and 1,200 outside it/);
  await press(page, "#withoutFound");
  await says(page, "#importConfirm", "Add 1,200 people");
  await press(page, "#selectAll");
  await press(page, "#onlyFound");
  await says(page, "#importConfirm", "Add 1 person");
  await fill(page, "#importSearch", "");
  await press(page, "#selectAll");
  await fill(page, "#importSearch", "rusk");
  await press(page, "#selectNone");
  await says(page, "#importConfirm", "Nothing to change");
});

test("our table gives a new profile the same people, circles and notes", async () => {
  const lists = [`Ida Rusk # potter, "kind"\n${OWEN}`, "Ida Rusk # =owes me"];
  await session.configure({ circles: [{ name: "Friends", list: lists[0] }, { list: lists[1] }] });
  const { text } = await download(await session.options(), "#exportCsv");
  await session.reset();
  const page = await session.options();
  await drop(page, text);
  await says(page, "#importConfirm", "Add 2 people");
  await press(page, "#importConfirm");
  await listsBecome(session, lists);
  await becomes(() => texts(page, ".chip"), ["Friends", "Circle 2"]);
});

test("the circle shown is shown without its notes from the first list on, and then saved or copied", async () => {
  const page = await session.options();
  await fill(page, "#icNames", "Ann Alder #owes me money\nIda Rusk # potter");
  await press(page, "#shareCircle");
  await says(page, "[data-shared]", "Ann Alder\nIda Rusk");
  await session.replaceSettings({ circles: CIRCLES });
  await says(page, "[data-shared]", /^ida rusk/);
  const { name, text } = await download(page, "#saveCircle");
  assert.deepEqual([name, text], ["Leads.txt", "ida rusk\nOwen Brask\nTom Reed\nPat Quill\n"]);
  await page.evaluate(() => void (navigator.clipboard.writeText = async (text) => (window.copied = text)));
  await press(page, ".chip:nth-child(2)");
  await press(page, "#copyCircle");
  await says(page, "#notice p", /^Copied/);
  assert.equal(await page.evaluate(() => window.copied), "Lena Park\n");
});
