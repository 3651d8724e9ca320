// The interface follows the browser's language.
import assert from "node:assert/strict";
import { test } from "node:test";
import { onlyIn } from "../support/browsers.js";
import { page as pageOf, react } from "../support/markup.js";
import { Session } from "../support/session.js";
import { fill, says } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

/** A language, the badge of a post, and how none, one and two people are counted. */
const LANGUAGES = [
  ["en", "Posted", "0 people listed", "1 person listed", "2 people listed"],
  ["de", "Gepostet", "0 Personen auf der Liste", "1 Person auf der Liste", "2 Personen auf der Liste"],
  ["fr", "A publié", "0 personne dans la liste", "1 personne dans la liste", "2 personnes dans la liste"],
  ["sv", "Publicerade", "0 personer i listan", "1 person i listan", "2 personer i listan"],
];

const needsLanguage = onlyIn("chrome", "Firefox changes its language only with a language pack");

for (const [language, badge, ...counts] of LANGUAGES) {
  test(language, language === "en" ? {} : needsLanguage, async (context) => {
    const session = await Session.start({ language });
    context.after(() => session.close());
    const options = await session.options();
    assert.equal(await options.$eval("html", (root) => root.lang), language);
    for (const [people, counted] of counts.entries()) {
      await fill(options, "#icNames", ["Mira Tolland", "Owen Brask"].slice(0, people).join("\n"));
      await says(options, "#peopleCount", counted);
    }
    const page = await session.feed(pageOf([react.card({ author: "Mira Tolland" })]));
    await becomes(() => page.$eval(".card", (card) => card.dataset.icLabel), badge);

    await options.setViewport({ width: 380, height: 600 });
    const tops = await options.$$eval("nav a", (all) => all.map((link) => link.offsetTop));
    assert.equal(new Set(tops).size, 1, "the three views' links fit on one line");
  });
}
