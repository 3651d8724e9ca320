// Until there is a list or a word to spot, a page is read only for the popup.
import assert from "node:assert/strict";
import { test } from "node:test";
import { page as pageOf, react } from "../support/markup.js";
import { append, count, marksBecome, press, says, texts, useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession();
const card = (author) => react.card({ author });

test("with an empty list the page is read only when it is asked about, and nothing is stored", async () => {
  const feed = await session.feed(pageOf([react.viewer({ name: "Vera Holm" }), card("Ann Lee")]));
  const read = async () => (await session.ask("getState")).posts;
  await becomes(read, 1);
  // A scanner that followed the page would have counted this post before it went again.
  await append(feed, `<div id="passing">${card("Bo Dahl")}</div>`);
  await feed.$eval("#passing", (passing) => passing.remove());
  assert.equal(await read(), 1);
  assert.deepEqual(Object.keys(await session.stored("local")).sort(), ["icCurrent", "icStatus"]);

  await session.replaceSettings({ watchWords: "steel" });
  await becomes(async () => JSON.stringify(await session.stored("local")), /vera-holm/);
  await append(feed, `<div id="passing">${card("Bo Dahl")}</div>`);
  await feed.$eval("#passing", (passing) => passing.remove());
  assert.equal(await read(), 2);
});

test("the popup says what is read above its Add buttons, follows the page, and adding starts the marks", async () => {
  const feed = await session.feed(pageOf([card("Ann Lee")]));
  const popup = await session.popup(feed);
  await says(popup, "#disclosure", /^Inner Circle reads.*keeps.*Adding someone means that you agree/);
  await append(feed, card("Bo Dahl"));
  await becomes(() => texts(popup, "#peopleOnScreen strong"), ["Ann Lee", "Bo Dahl"]);
  const isAbove = () =>
    document.querySelector("#disclosure").getBoundingClientRect().bottom <
    document.querySelector(".adds").getBoundingClientRect().top;
  assert.ok(await popup.evaluate(isAbove));
  await press(popup, ".adds");
  await marksBecome(feed, ["post", null]);
  await becomes(() => count(popup, "#disclosure"), 0);
});

test("the first page says it above the list and the import", async () => {
  const page = await session.options();
  assert.equal(await count(page, "#welcome #disclosure + .halves :is(#icNames, #importFile)"), 2);
});
