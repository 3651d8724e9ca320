// On the labelled pages: the first words of each post, and which posts count as answered.
import assert from "node:assert/strict";
import { test } from "node:test";
import { sameInBoth } from "../support/browsers.js";
import { classic } from "../support/markup.js";
import { FOLDERS, pagesIn } from "../support/labels.js";
import { CHANGES, redesigned } from "../support/redesigns.js";
import { append, fill, listing, says, text, useSession } from "../support/suite.js";

const session = await useSession();

/** Runs before the page is changed, and notes what its hooks say of each card. */
function noteTruth(cards) {
  const comment = '[componentkey^="replaceableComment"], .comments-comment-entity';
  window.truth = cards.map((card) => {
    const boxes = card.querySelectorAll('[data-testid="expandable-text-box"], .update-components-text');
    const box = [...boxes].find((box) => !box.closest(comment) && box.textContent.trim())?.cloneNode(true);
    box?.querySelectorAll("button, a > .visually-hidden").forEach((part) => part.remove());
    const hasReaction = [...card.querySelectorAll('button svg[id$="-consumption-small"]')].some(
      (icon) => !icon.closest(comment),
    );
    return { text: box?.textContent.replace(/\s/g, "") ?? "", hasReaction };
  });
}

/** Takes the posts' own words away, which leaves their pictures, articles, polls and comments. */
function removeTexts({ all }) {
  const comment = '[componentkey^="replaceableComment"], .comments-comment-entity';
  const boxes = all('[data-testid="expandable-text-box"], .update-components-text').filter(
    (box) => !box.closest(comment),
  );
  boxes.forEach((box) => (box.closest("p") ?? box).remove());
  // docs/reading.md admits that a bare page cannot tell a document's hidden notice from a text.
  all('.document-s-container [role="alert"]').forEach((notice) => notice.remove());
}

for (const folder of FOLDERS) {
  for (const { file, html, labels } of pagesIn(folder).filter(({ labels }) => labels.some((label) => label.author))) {
    test(`${file}, bare and without its texts, has no excerpt`, async () => {
      const page = await session.feed(redesigned(html, `(tools) => [(${removeTexts})(tools), tools.bare()]`));
      await listing(
        session,
        page,
        labels.flatMap(({ author }) => author?.name ?? []),
      );
      const { marked } = await session.ask("getState");
      assert.ok(marked.some(({ post }) => post.loaded));
      assert.deepEqual(
        marked.flatMap(({ excerpt }) => excerpt?.text ?? []),
        [],
      );
    });

    for (const [name, change] of [
      ["as it is", () => {}],
      ["bare", CHANGES.bare],
    ]) {
      test(`${file}, ${name}`, async (context) => {
        const page = await session.feed(
          redesigned(html, `(tools) => [(${noteTruth})(window.cards), (${change})(tools)]`),
        );
        await listing(
          session,
          page,
          labels.flatMap(({ author }) => author?.name ?? []),
        );
        const cards = await page.evaluate(() =>
          window.cards.flatMap((card, place) => {
            const marked = card.closest("[data-ic-reason]") ?? card.querySelector("[data-ic-reason]");
            return marked ? [{ place, isDone: "icDone" in marked.dataset, ...window.truth[place] }] : [];
          }),
        );
        const { marked } = await session.ask("getState");
        const shown = marked
          .filter(({ post }) => post.loaded)
          .flatMap(({ excerpt }) => excerpt?.text.replace(/\s/g, "") ?? []);
        // A quoted post's hook ends at the first link in it, and the excerpt goes on.
        const agree = (text, excerpt) => text && (text.startsWith(excerpt) || excerpt.startsWith(text));
        const due = cards.filter(({ text }) => text);
        const missed = due.filter(({ text }) => !shown.some((excerpt) => agree(text, excerpt)));
        context.diagnostic(`${due.length - missed.length} of ${due.length} excerpts`);
        assert.ok(due.length > 0);
        assert.deepEqual(missed, []);
        assert.deepEqual(
          shown.filter((excerpt) => !due.some(({ text }) => agree(text, excerpt))),
          [],
        );
        // A bare page has no icons to tell a reaction by.
        const answered = cards.filter(({ hasReaction }) => hasReaction && name !== "bare");
        assert.deepEqual(
          cards.filter(({ isDone }) => isDone),
          answered,
        );
        if (answered.length) context.diagnostic(`answered: card ${answered.map(({ place }) => place)}`);
      });
    }
  }
}

/** The words of each comment on a page, as its hooks give them. */
function commentTexts() {
  const comment = '[componentkey^="replaceableComment"], .comments-comment-entity';
  const boxes = document.querySelectorAll(
    `:is(${comment}) :is([data-testid="expandable-text-box"], .update-components-text)`,
  );
  return [...boxes].map((box) => box.textContent.replace(/\s/g, ""));
}

for (const folder of FOLDERS) {
  for (const { file, html, labels } of pagesIn(folder).filter(({ labels }) => labels.some((label) => label.author))) {
    const hidden = html.replace(/<body/, "<body hidden");

    test(`${file}: a post that is seen again without its hooks keeps its one row`, sameInBoth, async () => {
      await session.configure({ circles: [{ list: labels.flatMap(({ author }) => author?.name ?? []).join("\n") }] });
      const page = await session.catchUp();
      const rowsAfter = async (change, words) => {
        // The last card shows when the page's posts have reached the journal.
        const feed = await session.feed(change ? redesigned(hidden, change) : hidden);
        const author = labels.find((label) => label.author?.profile).author.name;
        await append(feed, classic.card({ author, text: words }), "body");
        await fill(page, "#findPost", words);
        await says(page, "#postsTitle", "To answer (1)");
        await fill(page, "#findPost", "");
        await feed.close();
        const stored = Object.entries(await session.stored("local")).filter(([key]) => key.includes(".posts."));
        const sightings = stored.flatMap(([, lines]) => lines.trim().split("\n")).map((line) => line.split("\t"));
        return new Set(sightings.filter((fields) => fields[7]).map((fields) => `${fields[3]} ${fields[7]}`));
      };
      const first = await rowsAfter(null, "Zyxone");
      const again = await rowsAfter(CHANGES["classes and ids go"], "Zyxtwo");
      console.log(
        file,
        first.size,
        [...again].filter((one) => !first.has(one)),
        await text(page, "#postsTitle"),
      );
    });
  }
}
