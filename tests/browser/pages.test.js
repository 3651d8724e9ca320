// Every card of every labelled page gets exactly its reason.
// The pages are those in tests/fixtures/pages, and those in the folder that FEEDS names.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../support/session.js";
import { reasons, useSession } from "../support/suite.js";
import { becomes, eventually } from "../support/waiting.js";

const session = await useSession();
const STRENGTH = ["post", "comment", "like", "repost", "inner"];

/** Each person of a label, with the reason that they give. */
function parts({ author, header, commenters = [], quoted, promoted }) {
  const named = header?.action && !(promoted && header.action === "inner") ? header.people : [];
  return [
    [author, "post"],
    ...named.map((person) => [person, header.action]),
    ...commenters.map((person) => [person, "comment"]),
    [quoted, "inner"],
  ].filter(([person]) => person);
}

const everyone = (label) => [
  ...parts(label).map(([person]) => person),
  ...(label.header?.people ?? []),
  ...(label.bystanders ?? []),
];
const words = (name) =>
  ` ${name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join(" ")} `;
const handle = (link) =>
  link &&
  decodeURI(link)
    .match(/\/(?:in|company|school|showcase)\/[^/?]+/)[0]
    .toLowerCase();

const WAYS = {
  name: { line: (person) => person.name, is: (listed, shown) => words(shown.name).includes(words(listed.name)) },
  link: { line: (person) => person.profile, is: (listed, shown) => handle(listed.profile) === handle(shown.profile) },
};

/** The reasons that are right for a card, given who is listed. */
function right(label, isListed) {
  const given = parts(label).filter(([person]) => isListed(person));
  const reason = STRENGTH.find((reason) => given.some(([, part]) => part === reason)) ?? null;
  const isJobUpdate = !label.author && reason === "inner";
  return isJobUpdate ? ["inner", "post"] : [reason];
}

for (const folder of [join(ROOT, "tests/fixtures/pages"), process.env.FEEDS].filter(Boolean)) {
  const files = readdirSync(folder).filter((file) => file.endsWith(".html"));
  assert.ok(files.length, `${folder} has no pages`);

  for (const file of files) {
    test(file, async () => {
      const labels = JSON.parse(readFileSync(join(folder, file.replace(/html$/, "json")), "utf8"));
      const page = await session.feed(readFileSync(join(folder, file), "utf8"), { trustedTypes: true });
      await becomes(async () => (await session.ask()).readings >= labels.length, true);
      assert.deepEqual(await reasons(page), Array(labels.length).fill(null));

      // Round n lists the nth person of every card, so that each is tried without the others.
      const rounds = Math.max(0, ...labels.map((label) => everyone(label).length));
      for (const [way, { line, is }] of Object.entries(WAYS)) {
        for (let round = 0; round < rounds; round++) {
          const listed = labels.map((label) => everyone(label)[round]).filter((person) => person && line(person));
          const { readings } = await session.ask();
          await session.configure({ circles: [{ list: listed.map(line).join("\n"), name: `${way} ${round}` }] });
          await becomes(async () => (await session.ask()).readings > readings, true);
          await eventually(async () => {
            const marks = await reasons(page);
            const expected = labels.map((label) => right(label, (shown) => listed.some((person) => is(person, shown))));
            const wrong = expected.flatMap((allowed, card) =>
              allowed.includes(marks[card]) ? [] : [`card ${card}: ${marks[card]}, not ${allowed}`],
            );
            assert.deepEqual(wrong, [], `by ${way}, round ${round}: ${wrong.join("; ")}`);
          });
        }
      }
    });
  }
}
