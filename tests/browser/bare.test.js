// A live page that has lost every hook.
import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { GENERATIONS, page as pageOf, react } from "../support/markup.js";
import { CHANGES, marksOn, redesigned } from "../support/redesigns.js";
import { count, fill, holds, jump, press, state, texts, useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession();
const mira = { name: "Mira Tolland" };
const owen = "Owen Brask";
const others = (card, length) => Array.from({ length }, (_, place) => card({ author: `Other Person${place}` }));
const marksBecome = (page, expected) => becomes(() => marksOn(page), expected);
const readings = async () => (await session.ask()).readings;

beforeEach(() => session.store({ icNames: "Mira Tolland" }));

async function open(cards, expected, { change, ...options } = {}) {
  const page = await session.feed(redesigned(pageOf(cards), change), options);
  await becomes(async () => (await session.ask()).posts, cards.length);
  await marksBecome(page, expected);
  return page;
}

/** Adds `html`, bare, to the feed or to the card with a number. */
const add = (page, html, card) =>
  page.evaluate(
    (html, card) => (window.cards[card] ?? document.querySelector("main > div")).append(...window.changed(html)),
    html,
    card,
  );

for (const { name, card, comment } of GENERATIONS) {
  test(`${name}: cards and comments arrive, and only they are read`, async () => {
    const page = await open([], []);
    await add(page, card({ author: mira }));
    await marksBecome(page, ["post"]);
    await add(page, card({ author: owen, header: [mira, "likes this"] }) + card({ author: owen, quoted: mira }));
    await marksBecome(page, ["post", "like", "inner"]);
    const before = await readings();
    await add(page, card({ author: "Ida Rusk" }));
    await add(page, comment(mira), 3);
    await marksBecome(page, ["post", "like", "inner", "comment"]);
    assert.equal(await readings(), before + 2);
    await page.evaluate(() => window.cards[3].lastChild.remove());
    await marksBecome(page, ["post", "like", "inner", null]);
    assert.equal((await session.ask()).posts, 4);
  });

  test(`${name}: the journal tells an author's posts apart by their words, and not by a button`, async () => {
    const buttons = ["<button>Follow</button>", "<div><button>Follow</button></div>"];
    const cards = ["Spring", "Summer", "Autumn", "Winter"].map((text, place) =>
      card({ author: mira, text }).replace(/<\w+ class="[^"]*words"/, `${buttons[place >> 1]}$&`),
    );
    await open(cards, ["post", "post", "post", "post"]);
    const page = await session.catchUp();
    await becomes(() => count(page, "#posts a"), 4);
  });

  test(`${name}: a card is filled node by node, emptied, and filled with another post`, async () => {
    const page = await open([card({ author: owen }), card({ author: owen })], [null, null]);
    const draw = (html) =>
      page.evaluate(async (html) => {
        window.changed(html);
        const copy = async (from, to) => {
          for (const child of from.childNodes) await copy(child, await to.appendChild(child.cloneNode()));
        };
        await copy(window.cards.pop(), window.cards[1]);
      }, html);
    for (const [parts, reason] of [
      [{ author: mira }, "post"],
      [{ author: "Ida Rusk", header: [mira, "reposted this"] }, "repost"],
      [{ author: "Pat Quill", commenters: [owen, mira] }, "comment"],
    ]) {
      await page.evaluate(() => window.cards[1].replaceChildren());
      await marksBecome(page, [null, null]);
      await draw(card(parts));
      await marksBecome(page, [null, reason]);
    }
    assert.deepEqual(
      (await session.ask()).marked.map((post) => post.reason),
      ["Post", "Repost", "Comment"],
    );
  });

  test(`${name}: a card is reused by changing its text, and a counter has none read again`, async () => {
    const page = await open(
      [card({ author: mira }), card({ author: owen, header: [{ name: "Ida Rusk" }, "likes this"] })],
      ["post", null],
    );
    const rewrite = (from, to) =>
      page.evaluate(
        (from, to) => {
          const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
          while (walker.nextNode()) if (walker.currentNode.data.trim() === from) walker.currentNode.data = to;
        },
        from,
        to,
      );
    const before = await readings();
    await rewrite("12 reactions", "13 reactions");
    await rewrite("2h", "3h");
    await rewrite("Like", "Liked");
    assert.equal(await readings(), before);
    await rewrite("Mira Tolland", "Pat Quill");
    await rewrite("Ida Rusk", "Mira Tolland");
    await marksBecome(page, [null, "like"]);
    await rewrite("likes this", " reposted this");
    await marksBecome(page, [null, "repost"]);
  });

  test(`${name}: the popup says that it guesses, and all its tools work`, async () => {
    const cards = [
      card({ author: owen, text: "Our café opens", commenters: ["Cafe Owner"] }),
      ...others(card, 9),
      card({ author: mira }),
      card({ author: mira }),
      ...others(card, 9),
    ];
    const page = await open(
      cards,
      cards.map((_, place) => (place === 10 || place === 11 ? "post" : null)),
    );
    const shown = () =>
      page.evaluate(() => window.cards.findIndex((card) => Math.round(card.getBoundingClientRect().top) === 72));
    for (const [key, place] of [
      ["J", 10],
      ["J", 11],
      ["K", 10],
    ]) {
      await jump(page, key);
      await becomes(shown, place);
    }
    await page.evaluate(() => window.cards[0].scrollIntoView());

    const popup = await session.popup(page);
    await becomes(() => state(popup, "#situation"), "guessing");
    await becomes(() => count(popup, ".post"), 2);
    await becomes(async () => (await texts(popup, "#peopleOnScreen strong")).slice(0, 2), [owen, "Cafe Owner"]);
    await press(popup, "li:nth-child(2) .post");
    await becomes(shown, 11);
    await press(popup, "#nextStep");
    await holds(popup, "#report", /a href=in/);
    await fill(popup, "#watchWords", "cafe");
    await becomes(() => page.evaluate(() => [...(CSS.highlights.get("ic-watch") ?? [])].map(String)), ["café"]);
    await press(popup, "#focusMode");
    // Two cards are marked, and one has the watch word.
    await becomes(() => count(page, "[data-ic-faded]"), cards.length - 3);
    await press(popup, "#enabled");
    await becomes(async () => /data-ic|--ic/.test(await page.$eval("main", (main) => main.outerHTML)), false);
  });
}

test("a page that loses its hooks while it is open keeps its marks", async () => {
  const page = await open([react.card({ author: mira }), react.card({ author: owen })], ["post", null], {
    change: () => {},
  });
  const popup = await session.popup(page);
  await becomes(() => state(popup, "#situation"), "working");
  await page.$$eval("[role]", (all) => all.forEach((element) => element.removeAttribute("role")));
  await becomes(() => state(popup, "#situation"), "guessing");
  await marksBecome(page, ["post", null]);
  await page.$$eval("[data-ic-slot]", (all) => all.forEach((slot) => slot.removeAttribute("data-ic-slot")));
  await becomes(() => count(page, "[data-ic-slot]"), 2);
  await page.evaluate(() => window.cards.forEach((card) => card.setAttribute("role", "listitem")));
  await becomes(() => state(popup, "#situation"), "working");
  await marksBecome(page, ["post", null]);
  assert.equal(await count(page, "[data-ic-slot]"), 0);
});

test("cards whose hooks find them but cannot read them count as guessed", async () => {
  const page = await open([react.card({ author: mira })], ["post"], { change: CHANGES["p becomes div"] });
  const popup = await session.popup(page);
  await becomes(() => state(popup, "#situation"), "guessing");
});

for (const path of ["/", "/feed/", "/feed/network/", "/feed/whatever-comes-next/"]) {
  test(`a feed that cannot be read at ${path} is unrecognised`, async () => {
    const post = '<div><a href="/in/mira-tolland/">Mira Tolland</a><p>Words</p></div>';
    const popup = await session.popup(await session.feed(pageOf([post, post]), { path }));
    await becomes(() => state(popup, "#situation"), "unrecognised");
  });
}

test("an avatar and a name in one link are an author, whatever words the avatar has", async () => {
  const post = (name, status) => `<div><div><a href="/in/${name.replace(" ", "-")}/">
    <div><img alt=""><span class="${status}">Is away</span></div><div><span>${name}</span><span>Potter</span><span>3h</span></div></a>
    <button>Follow</button></div><div>Glazes, at last.</div><div>${"<span><button>Act</button></span>".repeat(4)}</div></div>`;
  const page = await session.feed(pageOf([post(mira.name, "visually-hidden"), post(owen, ""), post(mira.name, "")]));
  await becomes(() => texts(page, "[data-ic-reason=post] [data-ic-person]"), [mira.name, mira.name]);
  assert.equal((await session.ask()).posts, 3);
  await becomes(() => session.ask("getState").then(({ marked }) => marked[0].excerpt.text), "Glazes, at last.");
});
