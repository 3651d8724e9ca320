// The ZIPs work on their own, away from the checkout.
import assert from "node:assert/strict";
import { tmpdir } from "node:os";
import { test } from "node:test";
import { needsKey } from "../support/browsers.js";
import { page as pageOf, react } from "../support/markup.js";
import { Session, TARGET } from "../support/session.js";
import { count, fill, marksBecome, text } from "../support/suite.js";
import { keyedExtension, unpack } from "../support/zip.js";

/** Whether Settings says that this install cannot sync, and whether it claims that it can. */
const saysOfSync = async (page) => [await count(page, "#cannotSync"), /sync/.test(await text(page, "footer"))];

test("the unpacked ZIP marks a card, and says whether it can sync", async (context) => {
  const session = await Session.start({ extension: unpack(TARGET, tmpdir()) });
  context.after(() => session.close());
  const page = await session.options();
  await fill(page, "#icNames", "Mira Tolland");
  await marksBecome(await session.feed(pageOf([react.card({ author: "Mira Tolland" })])), ["post"]);
  assert.deepEqual(await saysOfSync(page), TARGET === "chrome" ? [1, false] : [0, true]);
});

test("the ZIP for installing by hand has one id in any folder", needsKey, async (context) => {
  for (const extension of [keyedExtension(), keyedExtension()]) {
    const session = await Session.start({ extension });
    context.after(() => session.close());
    assert.equal(session.id, "jihomibfjkocfibddajonobcgededapl");
    assert.deepEqual(await saysOfSync(await session.options()), [0, true]);
  }
});
