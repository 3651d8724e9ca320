// On a profile only real posts are cards, and only names are underlined. The pages in
// tests/fixtures/profiles have `data-post` on each post and `data-name` on each name.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { CHANGES, redesigned } from "../support/redesigns.js";
import { count, listing, texts, useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession();
const LISTS = {
  name: ["Mira Tolland", "Owen Brask"],
  link: ["linkedin.com/in/mira-tolland", "linkedin.com/in/owen-brask"],
};

function noteTruth({ all }) {
  window.posts = all("[data-post]").map((post) => post.textContent);
  window.names = all("[data-name]").map((name) => name.textContent);
}

async function open(generation, change, edit = (html) => html) {
  const html = edit(readFileSync(new URL(`../fixtures/profiles/${generation}.html`, import.meta.url), "utf8"));
  return session.feed(redesigned(html, `(tools) => [(${noteTruth})(tools), (${change})(tools)]`), {
    path: "/in/mira-tolland/",
  });
}

for (const generation of ["react", "classic"]) {
  for (const [name, change] of [
    ["as it is", () => {}],
    ["bare", CHANGES.bare],
  ]) {
    test(`${generation}, ${name}: its marks, its rows and whom the popup offers`, async () => {
      const page = await open(generation, change);
      const { posts, names } = await page.evaluate(() => ({ posts: window.posts, names: window.names }));
      for (const [way, lines] of Object.entries(LISTS)) {
        await listing(session, page, lines, { focusMode: true });
        const cards = await texts(page, "[data-ic-reason], [data-ic-faded]");
        assert.deepEqual(
          cards,
          posts.map((post) => post.trim()),
          `by ${way}`,
        );
        assert.equal(await count(page, "[data-ic-reason=post]"), posts.length, `by ${way}`);
        assert.deepEqual(await texts(page, "[data-ic-person]"), names, `by ${way}`);
      }
      await page.$eval("body", (body) => void (body.style.cssText = "scale: 0.1; transform-origin: 0 0"));
      const { people } = await session.ask();
      assert.deepEqual(
        people.map(({ person }) => person.name),
        LISTS.name,
      );
      // The popup's question has handed over all that the tab saw, and so the beacons too.
      const inbox = await session.catchUp();
      await becomes(
        () => texts(inbox, "[data-post] strong").then((all) => all.filter((name) => !/Beacon/.test(name))),
        posts.map(() => "Mira Tolland"),
      );
    });
  }

  test(`${generation}: the top card is no post even without its links to pages below the profile`, async () => {
    const page = await open(
      generation,
      () => {},
      (html) => html.replace(/(?<=mira-tolland\/)[^"]+/g, ""),
    );
    await listing(session, page, LISTS.link);
    assert.equal(await count(page, "[data-ic-reason]"), await page.evaluate(() => window.posts.length));
  });
}
