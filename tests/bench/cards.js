// Takes the cards out of saved pages, and picks whom to list.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { crowd } from "../support/markup.js";
import { CARD } from "../support/suite.js";

/** The labelled cards in `folder`, by generation. `page` lends its parser. */
export async function loadCards(folder, page) {
  const cards = { classic: [], React: [] };
  for (const file of readdirSync(folder).filter((file) => file.endsWith(".html"))) {
    const labels = JSON.parse(readFileSync(join(folder, file.replace(/html$/, "json")), "utf8"));
    const cut = (html, selector) =>
      [...new DOMParser().parseFromString(html, "text/html").querySelectorAll(selector)]
        .filter((card) => !card.parentElement.closest(selector))
        .map((card) => [card.hasAttribute("componentkey") ? "React" : "classic", card.outerHTML]);
    const found = await page.evaluate(cut, readFileSync(join(folder, file), "utf8"), CARD);
    found.forEach(([generation, html], place) => cards[generation].push({ html, author: labels[place]?.author?.name }));
  }
  for (const [generation, own] of Object.entries(cards)) {
    if (!own.some((card) => card.author))
      throw new Error(`${folder} has no labelled ${generation} card with an author.`);
    // The first card has to be due, for start-up to be timed.
    own.unshift(
      ...own.splice(
        own.findIndex((card) => card.author),
        1,
      ),
    );
  }
  return cards;
}

/** `size` names, among them the author of every fifth card. A long list has links, as an import gives. */
export function listFor(cards, size) {
  const authors = [
    ...new Set(cards.filter((card, place) => place % 5 === 0 && card.author).map((card) => card.author)),
  ];
  return [...crowd(size, { links: size > 1000 }), ...authors].slice(-size).join("\n");
}
