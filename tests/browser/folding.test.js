// The scanner folds with the browser's Unicode tables, and everything else with a crate's.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { page as pageOf, react } from "../support/markup.js";
import { ROOT } from "../support/session.js";
import { reasons, useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession();
const IN_A_NAME = 20;

/** Every letter and digit that has parts, and a few in each block that have none. */
function letters() {
  const all = Array.from({ length: 0x30000 }, (_, code) => String.fromCodePoint(code));
  const chosen = all.filter((c, code) => /[\p{L}\p{N}]/u.test(c) && (c.normalize("NFKD") !== c || code % 64 === 0));
  // An ideograph is a word of its own, even one that folds to digits, such as ㉑.
  return chosen.map((c) => (/[\u3200-\u32ff]/.test(c) ? ` ${c} ` : c));
}

test("a name folded natively matches the same name in the scanner, whatever its letters", async () => {
  const all = await session.control.evaluate(letters);
  assert.ok(all.length > 15_000);
  const names = Array.from(
    { length: Math.ceil(all.length / IN_A_NAME) },
    (_, place) => `No${place} xx${all.slice(place * IN_A_NAME, (place + 1) * IN_A_NAME).join("xx")}xx`,
  );
  const list = execFileSync("cargo", ["run", "--quiet", "--locked", "--example", "fold"], {
    cwd: ROOT,
    input: names.join("\n"),
    encoding: "utf8",
  });
  await session.configure({ circles: [{ list }] });
  // Finding a font for each of these letters would take far longer than reading them.
  const cards = names.map((name) => react.card({ author: { name, link: "/in/someone/" } }));
  const page = await session.feed(pageOf(cards).replace("<body", "<body hidden"));
  await becomes(async () => (await session.ask()).posts, names.length);
  const marks = await reasons(page);
  assert.deepEqual(
    names.filter((_, place) => !marks[place]),
    [],
  );
});
