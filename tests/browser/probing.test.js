// LinkedIn probes for extensions' files, and scans its page for their addresses.
import assert from "node:assert/strict";
import { readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { test } from "node:test";
import { needsKey } from "../support/browsers.js";
import { page as pageOf, react } from "../support/markup.js";
import { ROOT, SITE, Session, TARGET } from "../support/session.js";
import { marksBecome } from "../support/suite.js";
import { extensionVariant } from "../support/variant.js";
import { keyedExtension } from "../support/zip.js";

const BUILD = join(ROOT, "dist", TARGET);
const FILES = readdirSync(BUILD, { recursive: true })
  .filter((file) => statSync(join(BUILD, file)).isFile())
  .map((file) => file.replaceAll(sep, "/"));

/** Opens a feed in a browser with `extension`, and waits until the scanner has marked it. */
async function markedFeed(context, extension) {
  const session = await Session.start({ extension });
  context.after(() => session.close());
  await session.store({ icNames: "Mira Tolland" });
  const page = await session.feed(pageOf([react.card({ author: "Mira Tolland" })]));
  await marksBecome(page, ["post"]);
  return { session, page };
}

/** The files that the page can fetch, by the extension's address or by its id. */
async function fetchable({ session, page }) {
  // The session aborts the requests that it intercepts, which would hide a file that can be fetched.
  page.removeAllListeners("request");
  await page.setRequestInterception(false);
  const origins = [session.origin, `${new URL(session.origin).protocol}//${session.id}`];
  return page.evaluate(
    async (origins, files) => {
      const answers = (url) => fetch(url).then(Boolean, () => false);
      const found = new Set();
      for (const origin of origins) for (const file of files) if (await answers(`${origin}/${file}`)) found.add(file);
      return [...found];
    },
    origins,
    FILES,
  );
}

/** All that the page can read in its markup, its stylesheets' addresses and its timings. */
function traces(page) {
  return page.evaluate(() =>
    [
      document.documentElement.outerHTML,
      ...[...document.styleSheets].map((sheet) => sheet.href),
      JSON.stringify(performance.getEntries()),
    ].join("\n"),
  );
}

test("the page sees no address of ours, and can fetch none of our files", async (context) => {
  const feed = await markedFeed(context);
  const seen = await traces(feed.page);
  assert.ok(seen.includes("data-ic-reason") && seen.includes('"entryType":"navigation"'));
  for (const trace of ["-extension:", "scanner.js", feed.session.id, new URL(feed.session.origin).host])
    assert.ok(!seen.includes(trace), trace);
  assert.ok(FILES.includes("scanner.js"));
  assert.deepEqual(await fetchable(feed), []);
});

test("nor can it fetch any by the id that the key gives to every install", needsKey, async (context) => {
  assert.deepEqual(await fetchable(await markedFeed(context, keyedExtension())), []);
});

test("the probe does find a file that is web-accessible at a fixed address", async (context) => {
  const exposed = extensionVariant((manifest) => {
    (manifest.web_accessible_resources ??= []).push({ resources: ["feed.css"], matches: [`${SITE}/*`] });
  });
  assert.deepEqual(await fetchable(await markedFeed(context, exposed)), ["feed.css"]);
});
