// The ZIP works on its own, away from the checkout.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { page as pageOf, react } from "../support/markup.js";
import { Session, TARGET } from "../support/session.js";
import { fill, marksBecome } from "../support/suite.js";
import { unzip } from "../support/zip.js";

test("the unpacked ZIP marks a card", async (context) => {
  const extension = mkdtempSync(join(tmpdir(), "inner-circle-"));
  for (const [name, bytes] of Object.entries(unzip(TARGET))) {
    mkdirSync(dirname(join(extension, name)), { recursive: true });
    writeFileSync(join(extension, name), bytes);
  }
  const session = await Session.start({ extension });
  context.after(async () => {
    await session.close();
    rmSync(extension, { recursive: true });
  });
  await fill(await session.options(), "#icNames", "Mira Tolland");
  await marksBecome(await session.feed(pageOf([react.card({ author: "Mira Tolland" })])), ["post"]);
});
