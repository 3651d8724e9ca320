// A card that cannot be read costs only that card, and a scanner that fails leaves no marks behind.
import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { FAULTY_NAME, faulty, faultyExtension, killScanner } from "../support/faulty.js";
import { GENERATIONS, page as pageOf, react } from "../support/markup.js";
import { marksOn, redesigned } from "../support/redesigns.js";
import { append, count, marksBecome, press, reasons, state, texts, useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession({ extension: faultyExtension() });
const [mira, owen] = ["Mira Tolland", "Owen Brask"];

beforeEach(() => session.store({ icNames: `${mira}\nZoe Marren` }));

const setFault = (page, selector, method = "") =>
  page.$eval(selector, (element, method) => element.setAttribute("data-faulty", method), method);

for (const { name, card } of GENERATIONS) {
  const good = () => card({ author: mira });

  test(`${name}: a card that throws costs only itself, at the start and in a later batch`, async () => {
    await session.configure({ circles: [{ list: mira }], watchWords: "week", focusMode: true });
    const cards = () => ["", "getAttribute", "querySelector"].flatMap((method) => [faulty(good(), method), good()]);
    const expected = [null, "post", null, "post", null, "post"];
    const page = await session.feed(pageOf(cards()));
    await marksBecome(page, expected);
    await append(page, cards().join(""));
    await marksBecome(page, [...expected, ...expected]);
    await append(page, `<section>${cards().join("")}</section>`);
    await marksBecome(page, [...expected, ...expected, ...expected]);
  });

  test(`${name}: a card that fails loses its mark, and gets it back at a change after it has healed`, async () => {
    const page = await session.feed(pageOf([good(), card({ author: owen })]));
    await marksBecome(page, ["post", null]);
    const rename = () =>
      page.$$eval(".name", (names, to) => names.forEach((name) => (name.firstChild.data = to)), mira);
    await setFault(page, ".card", "querySelector");
    await rename();
    await marksBecome(page, [null, "post"]);
    await page.$eval(".card", (card) => card.removeAttribute("data-faulty"));
    await rename();
    await marksBecome(page, ["post", "post"]);
  });

  test(`${name}: a change that cannot be sorted stops no other in its batch`, async () => {
    const page = await session.feed(pageOf([faulty(card({ author: owen })), card({ author: owen }), good()]));
    await marksBecome(page, [null, null, "post"]);
    await page.$$eval(".name", (names, to) => names.forEach((name) => (name.firstChild.data = to)), mira);
    await marksBecome(page, [null, "post", "post"]);
  });

  test(`${name}: on a bare page, a card that throws costs only itself`, async () => {
    const page = await session.feed(redesigned(pageOf([good()])));
    await becomes(() => marksOn(page), ["post"]);
    await page.evaluate(
      (html) => {
        const nodes = window.changed(html);
        window.cards[1].setAttribute("data-faulty", "");
        window.cards[3].setAttribute("data-faulty", "getAttribute");
        document.body.append(...nodes);
      },
      `<div>${good()}${good()}${good()}${card({ author: FAULTY_NAME })}${good()}</div>`,
    );
    await becomes(() => marksOn(page), ["post", null, "post", null, null, "post"]);
  });
}

test("a failure in the middle of a lookup spoils no later lookup", async () => {
  const page = await session.feed(pageOf([FAULTY_NAME, "Zoë Marrén", mira].map((author) => react.card({ author }))));
  await marksBecome(page, [null, "post", "post"]);
});

test("thousands of failures in one batch do not overflow the stack", async () => {
  const page = await session.feed(pageOf([react.card({ author: mira })]));
  await marksBecome(page, ["post"]);
  const failing = react.card({ author: FAULTY_NAME }).repeat(3000);
  await append(page, `<div hidden>${failing}</div>${react.card({ author: mira })}`);
  await becomes(() => count(page, "[data-ic-reason]"), 2);
  assert.equal((await session.ask()).marked.length, 2);
});

test("a name that throws outside the cards costs only itself", async () => {
  const row = (name) => `<p><a href="/in/someone/">${name}</a></p>`;
  const page = await session.feed(pageOf([], { top: faulty(row(mira)) + row(FAULTY_NAME) + row("Zoe Marren") }));
  await becomes(() => texts(page, "[data-ic-person]"), ["Zoe Marren"]);
  await append(page, `<div>${faulty(row("Zoe Marren"))}${row(mira)}</div>`);
  await becomes(() => texts(page, "[data-ic-person]"), ["Zoe Marren", mira]);
});

test("the popup's questions are answered without a card that throws", async () => {
  const top = faulty('<p><a href="/in/ida/">Ida Rusk</a></p>') + '<p><a href="/in/pat/">Pat Quill</a></p>';
  const page = await session.feed(pageOf([react.card({ author: owen }), react.card({ author: mira })], { top }));
  await marksBecome(page, [null, "post"]);
  for (const method of ["", "getBoundingClientRect"]) {
    await setFault(page, ".card", method);
    const { people } = await session.ask();
    assert.deepEqual(
      people.map(({ person }) => person.name),
      [mira, "Pat Quill"],
    );
    assert.match(await session.ask("Report"), /listitem/);
  }
});

test("a scanner that fails outside any card takes its marks off, and the popup offers a reload", async () => {
  const page = await session.feed(pageOf([react.card({ author: mira, commenters: ["Zoe Marren"] })]));
  await marksBecome(page, ["post"]);
  await killScanner(page);
  await becomes(() => count(page, "[data-ic-reason], [data-ic-person], [data-ic-comment]"), 0);
  await page.evaluate(() => document.documentElement.removeAttribute("data-fatal"));
  // A running scanner marks a card before the page's next task.
  await append(page, react.card({ author: mira }));
  assert.deepEqual(await reasons(page), [null, null]);

  const popup = await session.popup(page);
  await becomes(() => state(popup, "#situation"), "failed");
  await press(popup, "#nextStep");
  await marksBecome(page, ["post"]);
});
