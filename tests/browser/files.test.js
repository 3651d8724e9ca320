// Importing and exporting on the options page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { zipSync } from "fflate";
import { crowd } from "../support/markup.js";
import { ROOT } from "../support/session.js";
import {
  count,
  download,
  drop,
  dropFiles,
  fill,
  holds,
  press,
  says,
  texts,
  useSession,
  value,
} from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession();
const CONNECTIONS = join(ROOT, "tests/fixtures/imports/connections.csv");
const BACKUP = readFileSync(join(ROOT, "tests/fixtures/formats/1-backup.json"), "utf8");
const found = (page, names) => becomes(() => texts(page, "#importPeople strong"), names);

test("a picked file is shown before anything changes, and the ticked people are added", async () => {
  await session.store({ icNames: "rene dube" });
  const page = await session.options();
  // Firefox lets no driver pick a file in an extension's page.
  if (session.target === "chrome") await (await page.$("#importFile")).uploadFile(CONNECTIONS);
  else await drop(page, readFileSync(CONNECTIONS));
  await says(page, "#importSummary", "5 people found. 4 are new. 1 gets a note, a link or a date.");
  await says(page, "#importSkipped", /1 row skipped.*Line 7: no name/);
  await says(page, "#importConfirm", "Add 4 people · Update 1 person");
  assert.equal(await value(page, "#icNames"), "rene dube");

  await press(page, "#selectNone");
  await fill(page, "#importSearch", "nordlys");
  await found(page, ["René Dubé", "Ola Dahl"]);
  await press(page, "#selectAll");
  await fill(page, "#importSearch", "FOUNDER");
  await found(page, ["Lena (Novak) Park, CFA"]);
  await press(page, "#importPeople input");
  await says(page, "#importConfirm", "Add 2 people · Update 1 person");
  await press(page, "#importConfirm");
  const added =
    "Lena (Novak) Park, CFA https://www.linkedin.com/in/lena-park\nOla Dahl https://www.linkedin.com/in/ola-dahl";
  await holds(page, "#icNames", `rene dube https://www.linkedin.com/in/ren%C3%A9-dub%C3%A9\n${added}`);
  await press(page, "#undo");
  await holds(page, "#icNames", "rene dube");
});

test("people go to the circle shown, all of them, though only some are drawn", async () => {
  await session.configure({ circles: [{ list: "Mira Tolland" }, { name: "Clients" }] });
  const page = await session.options();
  await press(page, ".chip:nth-child(2)");
  await drop(page, crowd(1500).join("\r\n"));
  await says(page, "#importConfirm", "Add 1,500 people");
  assert.equal(await count(page, "#importPeople input"), 200);
  await press(page, "#importConfirm");
  await holds(page, "#icNames", crowd(1500).join("\n"));
  await press(page, ".chip");
  await holds(page, "#icNames", "Mira Tolland");
});

test("an archive gives its connections and offers its other lists, however large it is", async () => {
  const page = await session.options();
  const zip = zipSync({
    "Connections.csv": readFileSync(CONNECTIONS),
    "video.mp4": [new Uint8Array(30_000_000), { level: 0 }],
    "Company Follows.csv": Buffer.from("Organization,Followed On\nKiln,2026"),
  });
  // The video's zeros are made in the page.
  const start = Buffer.from(zip.buffer).indexOf(Buffer.alloc(100));
  await drop(page, zip.slice(0, start), 30_000_000, zip.slice(start + 30_000_000));
  await says(page, "#importSummary", "5 people found.");
  assert.deepEqual(await texts(page, "#importList option"), ["Connections.csv", "Company Follows.csv"]);
  await fill(page, "#importList", "1");
  await found(page, ["Kiln"]);
});

test("a workbook gives its people with their links", async () => {
  const page = await session.options();
  await drop(page, readFileSync(join(ROOT, "tests/fixtures/imports/clients.xlsx")));
  await press(page, "#importConfirm");
  await holds(page, "#icNames", /^René Dubé \S+\/in\/rene\n(.+\/in\/\w+\n){3}Ida Rusk \S+\/in\/ida$/);
  await drop(page, readFileSync(join(ROOT, "tests/fixtures/imports/clients.xls")));
  await says(page, "#importSummary", "5 people found. 5 are already listed.");
});

/** An `.ods` with these sheets, each given as its rows. */
function ods(sheets) {
  const tables = Object.entries(sheets).map(
    ([name, rows]) => `<table:table table:name="${name}">${rows}</table:table>`,
  );
  const content = Buffer.from(`<office:document-content>${tables.join("")}</office:document-content>`);
  const type = [Buffer.from("application/vnd.oasis.opendocument.spreadsheet"), { level: 0 }];
  return zipSync({ mimetype: type, "content.xml": content });
}
const cell = (text, repeats = 1) =>
  `<table:table-cell table:number-columns-repeated="${repeats}">${text}</table:table-cell>`;
const row = (cells, repeats = 1) =>
  `<table:table-row table:number-rows-repeated="${repeats}">${cells}</table:table-row>`;
const column = (...names) => names.map((name) => row(cell(name))).join("");

test("a stray cell does no harm, or is named as the cause, and the next file is read", async () => {
  const page = await session.options();
  await drop(page, readFileSync(join(ROOT, "tests/fixtures/imports/stray.xls")));
  await says(page, "#importError", /cell far away.*save the file as/);
  const stray = row("", 4996) + row(cell("", 16_383) + cell("x"));
  await drop(page, ods({ People: column("Ida Rusk", "Owen Brask", "Lena Park") + stray }));
  await found(page, ["Ida Rusk", "Owen Brask", "Lena Park"]);
});

test("a workbook that stops its reader leaves the page alive", async () => {
  const page = await session.options();
  // The next reader traps, as one does that runs out of memory.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function () {
      Worker.prototype.postMessage = postMessage;
      postMessage.call(this, { length: 2 ** 31 });
    };
  });
  await drop(page, ods({ People: column("Ida Rusk") }));
  await says(page, "#importError", /workbook is damaged/);
  await drop(page, ods({ People: column("Ida Rusk") }));
  await found(page, ["Ida Rusk"]);
});

test("later sheets and a second file are offered, and come up in turn", async () => {
  const page = await session.options();
  const book = ods({ North: column("Name", "Ida Rusk"), South: column("Name", "Owen Brask") });
  await dropFiles(page, { "team.ods": [book], "more.txt": ["Lena Park"] });
  await becomes(() => texts(page, "#importList option"), ["team.ods · North", "team.ods · South", "more.txt"]);
  await fill(page, "#importList", "1");
  for (const name of ["Owen Brask", "Lena Park", "Ida Rusk"]) {
    await found(page, [name]);
    await press(page, "#importConfirm");
  }
  await holds(page, "#icNames", "Owen Brask\nLena Park\nIda Rusk");
  await becomes(() => count(page, "#importList"), 0);
});

test("people who were unfollowed count among the skipped rows", async () => {
  const page = await session.options();
  await drop(page, "Date,Status,FullName\n2026,Active,Ola Dahl\n2026,Unfollow,Lena Park");
  await says(page, "#importSkipped", /1 row skipped.*Line 3: you no longer follow/);
});

test("the popup's link leads to the file picker", async () => {
  const page = await session.options("options.html#import");
  await becomes(() => page.evaluate(() => document.activeElement.id), "importFile");
});

test("unknown columns are asked for", async () => {
  const page = await session.options();
  await drop(page, "Nr;Ruf;Sippe;Post\n1;<x>Ola;Dahl;ola@example.com");
  await fill(page, "#nameColumn", "1");
  await fill(page, "#lastNameColumn", "2");
  await found(page, ["<x>Ola Dahl"]);
  await drop(page, "Nr;Ruf;Sippe;Post\n1;Lena;Park;lena@example.com");
  await holds(page, "#nameColumn", "");
  await drop(page, "Tom Reed");
  await found(page, ["Tom Reed"]);
  await drop(page, "Ida Rusk");
  await found(page, ["Ida Rusk"]);
});

test("a guessed encoding can be changed", async () => {
  const page = await session.options();
  await drop(page, Buffer.from("Ren\x8e Dub\x8e", "latin1"));
  await fill(page, "#importEncoding", "macintosh");
  await found(page, ["René Dubé"]);
  assert.equal(await value(page, "#importEncoding"), "macintosh");
});

test("a file that cannot be read gets its cause and what to do", async () => {
  await session.store({ icNames: "Mira Tolland" });
  const page = await session.options();
  const cases = [
    ["PK\x03\x04 xl/workbook.xml", /workbook.*save it as CSV/],
    ["PK\x03\x04 Connections.csv", /ZIP.*Unpack/],
    [zipSync({ "Connections.csv": new Uint8Array(25_000_001) }), /limit is 25 MB/],
    ["", /empty/],
    [25_000_001, /limit is 25 MB/],
    [BACKUP.replace('"format": 1', '"format": 2'), /newer/],
  ];
  for (const [contents, message] of cases) {
    await drop(page, contents);
    await says(page, "#importError", message);
    assert.deepEqual([await count(page, "#importConfirm"), await value(page, "#icNames")], [0, "Mira Tolland"]);
  }
});

test("a backup is restored, exported again identically, and can be undone", async () => {
  await session.store({ icNames: "Mira Tolland" });
  const page = await session.options();
  await drop(page, BACKUP);
  await press(page, "#importConfirm");
  await holds(page, "#icNames", /^René/);
  const backup = await download(page, "#exportBackup");
  assert.match(backup.name, /^inner-circle-[\d-]{10}\.json$/);
  assert.deepEqual(JSON.parse(backup.text).settings, JSON.parse(BACKUP).settings);
  assert.match(
    (await download(page, "#exportCsv")).text,
    /"'=Lena Park","https:\/\/www.linkedin.com\/in\/lena-park","Clients"/,
  );
  await press(page, "#undo");
  await holds(page, "#icNames", "Mira Tolland");
  assert.equal(await count(page, ".chip"), 0);
});

test("a backup brings back the switches, the rhythms and the dates, and Undo takes them away again", async () => {
  const sample = readFileSync(new URL("../fixtures/formats/1-backup-rhythms.json", import.meta.url), "utf8");
  const page = await session.options();
  await drop(page, sample);
  await press(page, "#importConfirm");
  await becomes(async () => Object.keys(await session.stored("local")).join(), /icJournal.people/);
  assert.deepEqual(JSON.parse((await download(page, "#exportBackup")).text), JSON.parse(sample));
  await press(page, "#undo");
  await becomes(async () => {
    const { preferences, rhythms } = await session.settings();
    const { lastAnswered } = JSON.parse((await download(page, "#exportBackup")).text);
    return [preferences.marksPeople, rhythms, lastAnswered];
  }, [true, [[4e9, "none"]], []]);
});
