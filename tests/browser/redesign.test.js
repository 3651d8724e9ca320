// The labelled pages keep their marks when their markup changes.
import assert from "node:assert/strict";
import { basename } from "node:path";
import { test } from "node:test";
import { sameInBoth } from "../support/browsers.js";
import { FOLDERS, WAYS, pagesIn, right } from "../support/labels.js";
import { CHANGES, marksOn, redesigned } from "../support/redesigns.js";
import { listing, useSession } from "../support/suite.js";

const session = await useSession();

/** Whom to list from each card, round by round. */
const ROUNDS = {
  authors: (label) => [label.author],
  headers: (label) => [label.header?.people.at(-1)],
  commenters: (label) => [label.commenters?.at(-1)],
  quoted: (label) => [label.quoted],
  bystanders: (label) => label.bystanders ?? [],
};

async function tally(score, { file, html, labels }, change) {
  // No mark depends on the layout, and drawing these pages takes longer than reading them.
  const page = await session.feed(redesigned(html.replace(/<body/, "<body hidden"), change));
  for (const [round, pick] of Object.entries(ROUNDS)) {
    const listed = labels.flatMap(pick).filter(Boolean);
    if (!listed.length) continue;
    await listing(session, page, listed.map(WAYS.name.line));
    (await marksOn(page)).forEach((mark, card) => {
      // Such a card has neither a bar nor a linked name, and so not the shape of a post.
      if (labels[card]?.needsHooks && !mark) return;
      const isListed = (shown) => listed.some((person) => WAYS.name.is(person, shown));
      const allowed = labels[card] ? right(labels[card], isListed) : [null];
      if (allowed[0]) score.due++;
      if (!allowed.includes(mark)) score[mark ? "wrong" : "missed"].push(`${file}, ${round}, card ${card}: ${mark}`);
      else if (mark) score.kept++;
    });
  }
  await page.close();
}

/** docs/reading.md admits that two changes lose so many of the saved pages' 203 marks. No other may lose any. */
const ADMITTED = { "bare, and wrappers go": 6, "bare, and avatars join names": 17 };
const allowedMisses = (change, due) => Math.floor(((ADMITTED[change] ?? 0) * due) / 203);

for (const folder of FOLDERS) {
  for (const [name, change] of Object.entries(CHANGES)) {
    test(`${basename(folder)}: ${name}`, name === "bare" ? {} : sameInBoth, async (context) => {
      const score = { due: 0, kept: 0, missed: [], wrong: [] };
      for (const page of pagesIn(folder)) await tally(score, page, change);
      const summary = `${score.kept} of ${score.due} marks kept, ${score.wrong.length} false`;
      const details = [summary, ...score.wrong, ...score.missed].join("\n");
      context.diagnostic(summary);
      assert.ok(score.due > 0, details);
      assert.deepEqual(score.wrong, [], details);
      assert.ok(score.missed.length <= allowedMisses(name, score.due), details);
    });
  }
}
