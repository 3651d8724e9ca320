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
  await says(page, "#importCrowd", /highlights nearly every post/);
  await press(page, "#withoutFound");
  await says(page, "#importConfirm", "Add 1,200 people");
  await press(page, "#selectAll");
  await press(page, "#onlyFound");
  await says(page, "#importConfirm", "Add 1 person");
  await fill(page, "#importSearch", crowd(1200).pop());
  await press(page, "#onlyFound");
  await becomes(() => count(page, "#importPeople :checked"), 1);
  await fill(page, "#importSearch", "");
  await press(page, "#selectAll");
  await press(page, "#startFromNone");
  await says(page, "#importConfirm", "Nothing to change");
  await press(page, "#selectAll");
  await fill(page, "#importSearch", "rusk");
  await press(page, "#selectNone");
  await says(page, "#importConfirm", "Nothing to change");
});

test("the second import of a table is one click, and the third changes nothing", async () => {
  const page = await session.options();
  const header = "Account,Name,Stage,Log,Seen,Title";
  const rows = [
    "Kiln,Ida Rusk,Lead,met in May,03/04/2026,Potter",
    "Quay,Bo Dahl,Cold,,,",
    "Ferry,Cy Roy,Won,,,Pilot",
    "Secret,Dee Fox,Won,,,",
  ];
  await drop(page, [header, ...rows].join("\n"));
  await press(page, "#importPeople li:last-child input");
  for (const [column, place] of Object.entries({ circle: "2", note: "3", date: "4" }))
    await fill(page, `#${column}Column`, place);
  await press(page, "#dayFirst");
  await says(page, "#importConfirm", "Add 3 people");
  await press(page, "#importConfirm");
  await listsBecome(session, ["Ida Rusk # met in May", "Bo Dahl", "Cy Roy"]);
  assert.doesNotMatch(await page.evaluate(() => JSON.stringify(localStorage)), /fox|rusk/i);

  const changed = ["Kiln,Ida Rusk,Won,Signed. met in May,05/06/2026,", "Ferry,Eli Berg,Lead,,,", ...rows.slice(2)];
  const reversed = [header, ...changed].map((row) => row.split(",").reverse().join(";")).join("\r\n");
  const later = await session.options();
  await drop(later, reversed);
  await becomes(() => texts(later, "#importMissing strong"), ["Bo Dahl"]);
  await press(later, "#importConfirm");
  await listsBecome(session, ["Eli Berg", "Bo Dahl", "Cy Roy\nIda Rusk # Signed. met in May"]);
  await becomes(async () => (await download(later, "#exportCsv")).text, /met in May","2026-06-05"/);
  await drop(later, reversed);
  await says(later, "#importConfirm:disabled", "Nothing to change");
});

test("a name column is changed, and title and company are found and go into the note", async () => {
  const page = await session.options();
  await drop(page, "Name,Owner,Company,Job Title,Notizen\nDeal 1,Ida Rusk,Kiln,Potter,kind\nDeal 2,Bo Dahl,Quay,,");
  await fill(page, "#importSearch", "potter kiln");
  await press(page, "#onlyFound");
  await fill(page, "#nameColumn", "1");
  await press(page, "#jobInNote");
  await becomes(() => texts(page, "#importPeople .who > *"), ["Ida Rusk", "Potter · Kiln", "Potter, Kiln; kind"]);
  await press(page, "#importConfirm");
  await listsBecome(session, ["Ida Rusk # Potter, Kiln; kind"]);
});

test("the page keeps people apart, says why a row is skipped, and offers groups and a vCard's notes", async () => {
  const page = await session.options();
  const rows = [
    "First Name,Last Name,URL,LinkedIn,Labels",
    "Tom,Hale Sr.,/in/tom,,Won ::: * myContacts",
    "Tom,Hale Jr.,,/in/tom,Work;Golf",
    "info@example.org,not provided,,,",
  ];
  await drop(page, rows.join("\n"));
  await says(page, "#importSkipped li", "Line 4: it has an e-mail address in the place of a name.");
  await fill(page, "#circleColumn", "4");
  await tags(page, ["new in Won", "new in Work", "new in Golf"]);
  await press(page, "#importConfirm");
  await drop(page, "BEGIN:VCARD\nFN:Ida Rusk\nCATEGORIES:Golf\nNOTE:kind\nEND:VCARD");
  await tags(page, ["new in Golf"]);
  await fill(page, "#circleColumn", "");
  await tags(page, ["new"]);
  await press(page, "#importConfirm");
  const father = "Tom Hale Sr. https://www.linkedin.com/in/tom";
  await listsBecome(session, [`${father}\nIda Rusk # kind`, "Tom Hale Jr.", "Tom Hale Jr."]);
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
