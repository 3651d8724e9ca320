// Takes the cards out of saved pages, and picks whom to list.
import { pagesIn } from "../support/labels.js";
import { crowd } from "../support/markup.js";
import { toolsFor } from "../support/redesigns.js";
import { CARD } from "../support/suite.js";

function cut(html, selector, toolsFor) {
  const { body } = new DOMParser().parseFromString(html, "text/html");
  const cards = [...body.querySelectorAll(selector)].filter((card) => !card.parentElement.closest(selector));
  const whole = cards.map((card) => ({
    generation: card.hasAttribute("componentkey") ? "React" : "classic",
    html: card.outerHTML,
  }));
  toolsFor(body, cards).bare();
  return whole.map((card, place) => ({ ...card, bare: cards[place].outerHTML }));
}

/** The labelled cards in `folder`, by generation. `page` lends its parser. */
export async function loadCards(folder, page) {
  const cards = { classic: [], "bare classic": [], React: [], "bare React": [] };
  for (const { html, labels } of pagesIn(folder)) {
    const found = await page.evaluate(`(${cut})(${JSON.stringify(html)}, ${JSON.stringify(CARD)}, ${toolsFor})`);
    found.forEach(({ generation, html, bare }, place) => {
      const author = labels[place]?.author?.name;
      cards[generation].push({ html, author });
      cards[`bare ${generation}`].push({ html: bare, author });
    });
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

/** The first card's author, and then others for as long as they have written no more than a tenth of the cards. */
function authorsOfATenth(cards) {
  const authors = new Set([cards[0].author]);
  for (const { author } of cards.filter((card) => card.author)) {
    const written = cards.filter((card) => authors.has(card.author) || card.author === author);
    if (written.length <= Math.round(cards.length / 10)) authors.add(author);
  }
  return authors;
}

/** `size` names, among them the author of every fifth card. A long list has links, as an import gives. */
export function listFor(cards, size, { isSparse } = {}) {
  const everyFifth = cards.filter((card, place) => place % 5 === 0 && card.author).map((card) => card.author);
  const authors = isSparse ? authorsOfATenth(cards) : new Set(everyFifth);
  return [...crowd(size, { links: size > 1000 }), ...authors].slice(-size).join("\n");
}
