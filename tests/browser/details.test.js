// On the labelled pages: the first words of each post, and which posts count as answered.
import assert from "node:assert/strict";
import { test } from "node:test";
import { sameInBoth } from "../support/browsers.js";
import { FOLDERS, pagesIn } from "../support/labels.js";
import { CHANGES, redesigned } from "../support/redesigns.js";
import { listing, useSession } from "../support/suite.js";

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

/** Runs before the page is changed, and notes the words of each comment as its hooks give them. */
function noteComments() {
  const comment = '[componentkey^="replaceableComment"], .comments-comment-entity';
  const boxes = `:is(${comment}) :is([data-testid="expandable-text-box"], .update-components-text)`;
  window.comments = [...document.querySelectorAll(boxes)].map((box) => box.textContent.replace(/\s/g, ""));
  // Without hooks, a comment that is only a mention has no words.
  const letters = (all) => [...all].reduce((sum, one) => sum + one.textContent.replace(/\s/g, "").length, 0);
  window.wordless = [...document.querySelectorAll(boxes)].filter(
    (box) => letters([box]) === letters(box.querySelectorAll("a")),
  ).length;
}

for (const { file, html, labels } of FOLDERS.flatMap(pagesIn)) {
  const others = ({ author, commenters = [] }) => commenters.filter(({ name }) => name !== author?.name);
  const names = labels.flatMap(others).map(({ name }) => name);
  if (!names.length) continue;
  test(`${file}: a comment's first words are its own, also when bare`, sameInBoth, async (context) => {
    for (const change of [() => {}, CHANGES.bare]) {
      const page = await session.feed(redesigned(html, `(tools) => [(${noteComments})(), (${change})(tools)]`));
      await listing(session, page, names);
      const rows = (await session.ask("getState")).marked.filter(({ post }) => post.reason === "Comment");
      const [comments, wordless] = await page.evaluate(() => [window.comments, window.wordless]);
      const isAComments = ({ excerpt }) => comments.some((text) => text.startsWith(excerpt?.text.replace(/\s/g, "")));
      context.diagnostic(`${rows.filter(isAComments).length} of ${rows.length} comments`);
      assert.ok(rows.length > 0);
      const others = rows.filter((row) => !isAComments(row)).map(({ excerpt }) => excerpt?.text);
      assert.ok(others.length <= (change === CHANGES.bare ? wordless : 0), others.join("\n"));
      await page.close();
    }
  });
}
