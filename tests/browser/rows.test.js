// The People view, and who is in a circle's link.
import assert from "node:assert/strict";
import { test } from "node:test";
import { crowd, page as pageOf, postId, react } from "../support/markup.js";
import { SITE } from "../support/session.js";
import { append, count, fill, holds, links, listsBecome, press, says, texts, useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession();
const FRIENDS = "# Oslo\n  mira TOLLAND  # potter\n\n--- Team A ---\nIda Rusk # kilns\n";
const CLIENTS = "Owen Brask\nIda Rusk linkedin.com/in/ida # quays";
const CIRCLES = [
  { name: "Friends", list: FRIENDS },
  { name: "Clients", list: CLIENTS },
];
const [IDA, MIRA, OWEN] = [1, 2, 3].map((place) => `#people li:nth-child(${place})`);
const namesBecome = (page, expected) => becomes(() => texts(page, "[data-person] strong"), expected);

async function open(circles = CIRCLES) {
  await session.configure({ circles });
  const page = await session.catchUp("#people");
  await page.bringToFront();
  return page;
}

test("a row is moved, annotated, merged and removed, and every other line stays as typed", async () => {
  const page = await open();
  await namesBecome(page, ["Ida Rusk", "mira TOLLAND", "Owen Brask"]);
  await says(page, `${IDA} .repeats`, "Also in Clients (quays) Merge");

  await page.select(`${MIRA} [data-circle]`, "1");
  const friends = "# Oslo\n\n--- Team A ---\nIda Rusk # kilns\n";
  await listsBecome(session, [friends, `${CLIENTS}\n  mira TOLLAND  # potter`]);
  await press(page, "#undo");
  await listsBecome(session, [FRIENDS, CLIENTS]);
  await holds(page, `${MIRA} [data-circle]`, "0");

  await page.type(`${OWEN} [data-note]`, "C# and ferries");
  await listsBecome(session, [FRIENDS, CLIENTS.replace("Brask", "Brask # C# and ferries")]);
  await page.keyboard.press("Escape");
  await listsBecome(session, [FRIENDS, CLIENTS]);

  await press(page, `${IDA} [data-merge]`);
  const merged = FRIENDS.replace("# kilns", "linkedin.com/in/ida # kilns; quays");
  await listsBecome(session, [merged, "Owen Brask"]);
  await holds(page, `${IDA} [data-note]`, "kilns; quays");

  const owensPlace = () => page.$eval(OWEN, (row) => row.getBoundingClientRect().top);
  const before = await owensPlace();
  await page.click(`${MIRA} [data-remove]`);
  await listsBecome(session, [merged.replace("  mira TOLLAND  # potter\n", ""), "Owen Brask"]);
  assert.deepEqual([await count(page, "[data-person]"), await owensPlace()], [2, before]);
  await page.click("#undo");
  await listsBecome(session, [merged, "Owen Brask"]);
  await becomes(() => page.evaluate(() => document.activeElement.ariaLabel), "Remove: mira TOLLAND");
});

test("one field adds, and all that a search finds are moved or removed at once", async () => {
  const page = await open();
  const add = async (line) => {
    await fill(page, "#newPerson", line);
    await press(page, "#addPerson");
  };
  await add("Zoë Marrén # kilns too");
  await namesBecome(page, ["Zoë Marrén", "Ida Rusk", "mira TOLLAND", "Owen Brask"]);
  await add("https://de.linkedin.com/in/IDA/");
  await says(page, "#notice p", "Ida Rusk is already in Friends.");
  await add("example.com/x");
  await says(page, "#notice p", /neither a name nor a link/);
  await listsBecome(session, [`${FRIENDS}Zoë Marrén # kilns too\n`, CLIENTS]);

  await fill(page, "#findPerson", "KILN");
  await namesBecome(page, ["Ida Rusk", "Zoë Marrén"]);
  await press(page, "#selectPeople");
  await says(page, "#peopleFound", "2 of 2 selected");
  await fill(page, "#moveSelected", "1");
  const friends = FRIENDS.replace("Ida Rusk # kilns\n", "");
  await listsBecome(session, [friends, `${CLIENTS}\nIda Rusk # kilns\nZoë Marrén # kilns too`]);
  await fill(page, "#peopleCircle", "1");
  await press(page, "#selectPeople");
  await fill(page, "#moveSelected", "0");
  await says(page, "#peopleFound", "0 people");
  await press(page, "#undo");
  await press(page, "#removeSelected");
  await says(page, "#notice p", "Removed from Clients: 2 people");
  await listsBecome(session, [friends, "Owen Brask"]);
});

test("under a circle's filter a row is its line there, and without one the buttons say that they act on all", async () => {
  const page = await open([...CIRCLES, { name: "Leads" }]);
  await press(page, `${IDA} [type=checkbox]`);
  await says(page, "#removeSelected", "Remove from all circles");
  await says(page, "#moveSelected option", "Move from all circles to…");

  await fill(page, "#peopleCircle", "1");
  await holds(page, `${IDA} [data-note]`, "quays");
  await says(page, `${IDA} .repeats`, "Also in Friends (kilns) Merge");
  await press(page, `${IDA} [data-remove]`);
  await listsBecome(session, [FRIENDS, "Owen Brask", ""]);
  await press(page, "#undo");
  await namesBecome(page, ["Ida Rusk", "Owen Brask"]);
  await fill(page, `${IDA} [data-circle]`, "2");
  await listsBecome(session, [FRIENDS, "Owen Brask", "Ida Rusk linkedin.com/in/ida # quays"]);
});

test("a circle that is typed counts only with Enter, or as the field is left", async () => {
  const page = await open([{ name: "Friends", list: "Ida Rusk" }, { name: "Candidates" }, { name: "Clients" }]);
  await namesBecome(page, ["Ida Rusk"]);
  await page.type("[data-circle]", "Cl");
  await holds(page, "[data-circle]", "2");
  assert.equal(await count(page, "#notice"), 0);
  await page.keyboard.press("Enter");
  await listsBecome(session, ["", "", "Ida Rusk"]);
  await page.keyboard.press("Home");
  await page.keyboard.press("Tab");
  await listsBecome(session, ["Ida Rusk", "", ""]);
});

test("Escape during a composition keeps the note", async () => {
  const page = await open([{ list: "Ida Rusk" }]);
  await fill(page, "[data-note]", "kilns");
  await page.type("[data-note]", "!");
  const escape = { key: "Escape", isComposing: true, bubbles: true };
  await page.$eval("[data-note]", (note, key) => note.dispatchEvent(new KeyboardEvent("keydown", key)), escape);
  await page.type("[data-note]", "?");
  await listsBecome(session, ["Ida Rusk # kilns!?"]);
});

test("ticks outlast a search and their bar stays in sight, and namesakes show their links' ends", async () => {
  const list = ["Jörg Müller /in/joerg-1", "Jörg Müller /in/jm2", ...crowd(80)].join("\n");
  const page = await open([{ list }]);
  await press(page, "[data-person] [type=checkbox]");
  await page.evaluate(() => scrollTo(0, 2000));
  await becomes(() => page.$eval(".selection", (bar) => Math.round(bar.getBoundingClientRect().top)), 0);
  await fill(page, "#findPerson", "mueller");
  await becomes(async () => (await texts(page, "[data-link-end]")).sort(), ["jm2", "joerg-1"]);
  await press(page, "#selectPeople");
  await says(page, "#peopleFound", "3 selected, 1 of them not shown");
  await press(page, "#removeSelected");
  await says(page, "#notice p", "Removed from the list: 3 people");
});

test("30,000 people are shown a hundred at a time, and a note on one is saved as the page closes", async () => {
  const list = [...crowd(29_999, { links: true }), "Zoë Marrén"].join("\n");
  const page = await open([{ list }]);
  await press(page, "#people .more");
  await becomes(() => count(page, "[data-person]"), 200);
  await fill(page, "#findPerson", "zoe marr");
  await namesBecome(page, ["Zoë Marrén"]);
  await page.type("[data-note]", "potter");
  await page.close();
  await becomes(async () => (await session.settings()).settings.circles[0].list === `${list} # potter`, true);
});

test("rows tell the latest post and the last answer, and a rhythm gives the overdue and a week's list", async () => {
  const page = await open([{ list: "Ida Rusk\nlinkedin.com/in/mira-tolland\nOwen Brask" }]);
  const feed = await session.feed(
    pageOf([
      react.card({ author: "Mira Tolland", id: postId(9000) }),
      react.card({ author: "Owen Brask", commenters: ["Ida Rusk"], text: "Ferries", id: postId(2) }),
      react.card({ author: "Ida Rusk", reacted: true, id: postId(240) }),
    ]),
  );
  const latest = [
    "Posted 10 days ago · Commented on a post from 2 hours ago",
    "Posted 1 year ago",
    "Posted 2 hours ago · Ferries",
  ];
  await becomes(() => texts(page, "[data-person] .facts"), latest);
  assert.equal((await links(page, MIRA))[0], `${SITE}/in/mira-tolland/recent-activity/all/`);
  await becomes(() => texts(page, "[data-answered]"), ["In touch 10 days ago", "Not yet in touch", "Not yet in touch"]);
  await session.store({ "icRhythm.0": "weekly" });
  await press(page, "#onlyOverdue");
  await namesBecome(page, ["Ida Rusk"]);
  await press(page, "[data-contact]");
  await namesBecome(page, []);
  await press(page, "#undo");
  await namesBecome(page, ["Ida Rusk"]);

  await press(page, "#thisWeek");
  await namesBecome(page, ["Ida Rusk", "Mira Tolland", "Owen Brask"]);
  await becomes(() => texts(page, "[data-open-post]"), ["To answer · Well put.", "To answer · Ferries"]);
  await feed.$eval(".like", (button, given) => void (button.outerHTML = given), react.like(true));
  await becomes(() => texts(page, "[data-reached] strong"), ["Mira Tolland"]);
  await namesBecome(page, ["Ida Rusk", "Mira Tolland", "Owen Brask"]);
});

test("the three views share a header, and each has its address", async () => {
  const page = await open();
  const shown = () =>
    page.evaluate(() => ["#posts", "#people"].filter((id) => document.querySelector(id).offsetHeight));
  assert.deepEqual([await shown(), await page.title()], [["#people"], "People · Inner Circle"]);
  await press(page, "#openCatchUp");
  await becomes(shown, ["#posts"]);
  await page.evaluate(() => history.back());
  await becomes(shown, ["#people"]);
  assert.deepEqual(await texts(await session.options(), "nav a"), await texts(page, "nav a"));
});

test("a circle's link names who is missing, learns no id among namesakes, and loses a wrong one", async () => {
  const page = await open([{ list: "Maria Garcia\nlinkedin.com/company/kiln" }]);
  const search = `${SITE}/search/results/people/?keywords=Maria%20Garcia`;
  await becomes(() => links(page, "#circleFeed .missing"), [search, `${SITE}/company/kiln/`]);
  const result = (to) =>
    `<section><p><a href="/in/${to}/">Maria Garcia</a></p><div componentkey="SearchResultsACoAA${to}"></div></section>`;
  const ids = async () => (await links(page, "#circleFeed")).join().match(/(?<=%22)(ACoAA\w|\d+)(?=%22)/g);
  const tab = await session.feed(pageOf([result("a")]), { path: "/search/results/people/" });
  await becomes(ids, ["ACoAAa"]);
  await append(tab, result("b") + result("c"));
  await becomes(ids, null);

  const top = (numbers) => `<section class="org-top-card"><h1>Kiln</h1><nav><a href="/company/kiln/">Home</a></nav>
    <a href="/search/results/people/?currentCompany=${encodeURIComponent(JSON.stringify(numbers))}&x=1">Staff</a></section>`;
  await session.feed(pageOf([top(["7", "8"])]), { path: "/company/kiln/" });
  await session.feed(pageOf([top(["42"]), result("b")]), { path: "/company/kiln/about/" });
  await becomes(ids, ["ACoAAb", "42"]);
  await press(page, "[data-wrong]");
  await becomes(ids, ["42"]);
  await press(page, "#undo");
  await becomes(ids, ["ACoAAb", "42"]);
  await press(page, "[data-wrong]");
  await press(page, "[data-right]");
  await says(page, "[data-covered]", "2 of 2 covered");
  await press(page, "[data-wrong]");
  await says(page, "[data-covered]", "1 of 2 covered");
  await press(await session.options(), "#keepJournal");
  await says(page, ".missing", /not being remembered.*Maria Garcia/);
  assert.deepEqual(await links(page, ".missing"), []);
});

test("scrolling through 500 connections covers everyone listed among them, and no namesake", async () => {
  const names = crowd(500);
  const listed = names.filter((_, place) => place % 3 === 0).slice(0, 149);
  const page = await open([{ list: [...listed, "Maria Garcia"].join("\n") }]);
  await says(page, "[data-covered]", "0 of 150 covered");
  const path = "/mynetwork/invite-connect/connections/";
  assert.equal(await page.$eval("[data-next-step]", (link) => link.href), SITE + path);

  names[1] = names[499] = "Maria Garcia";
  const rows = names.map(
    (name, place) => `<div componentkey="ConnectionCard_${place}"><div><a href="/in/p${place}/"><figure></figure></a>
      <a href="/in/p${place}/"><p>${name}</p><p>Potter</p></a></div>
      <div><a href="/messaging/compose/?profileUrn=urn%3Ali%3Afsd_profile%3AACoAAp${place}">Message</a><button></button></div></div>`,
  );
  const tab = await session.feed(pageOf(rows.slice(0, 50)), { path });
  await says(page, "[data-covered]", "18 of 150 covered");
  for (let start = 50; start < 500; start += 50) await append(tab, rows.slice(start, start + 50).join(""));
  await says(page, "[data-covered]", "149 of 150 covered");
  await becomes(() => texts(page, ".missing .who > :first-child"), ["Maria Garcia"]);
  const ids = (await links(page, "#circleFeed")).join().match(/(?<=ACoAAp)\d+/g);
  assert.deepEqual(
    ids.map((place) => names[place]),
    listed,
  );
});

test("the popup moves someone with their note", async () => {
  await session.configure({ circles: CIRCLES });
  const popup = await session.popup(await session.feed(pageOf([react.card({ author: "Mira Tolland" })])));
  await fill(popup, "#peopleOnScreen [data-circle]", "1");
  await says(popup, "#notice p", "Moved Mira Tolland to Clients.");
  await listsBecome(session, [FRIENDS.replace(/ +mira.*\n/, ""), `${CLIENTS}\n  mira TOLLAND  # potter`]);
});
