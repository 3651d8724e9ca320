// The gate only ever says "surely no one". A report has every card read whole, which must change nothing.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { sameInBoth } from "../support/browsers.js";
import { FOLDERS, everyone, pagesIn } from "../support/labels.js";
import { GENERATIONS, page as pageOf } from "../support/markup.js";
import { CHANGES, redesigned } from "../support/redesigns.js";
import { ROOT } from "../support/session.js";
import { append, listing, marksBecome, useSession } from "../support/suite.js";

const session = await useSession();
const UNLABELLED = [join(ROOT, "tests/fixtures/others"), process.env.PAGES].filter(Boolean).flatMap((folder) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(".html"))
    .map((file) => ({ file, html: readFileSync(join(folder, file), "utf8"), labels: [] })),
);

/** Each person is listed in each way once. A round has a third of them, so that many cards have no one. */
const WAYS = [({ name }) => name, ({ profile }) => profile, ({ name, profile }) => `${name} ${profile ?? ""}`];
const PARTS = 3;

const linkedPeople = (page) =>
  page.$$eval('a:is([href*="/in/"], [href*="/company/"])', (links) =>
    links
      .map((link) => ({ name: link.innerText.trim().split("\n")[0], profile: link.href }))
      .filter(({ name }) => name),
  );

/** Every attribute of ours in the page, and what the tab tells of its posts. */
async function results(page) {
  const { posts, marked } = await session.ask();
  const marks = await page.$$eval("[data-ic-reason], [data-ic-person], [data-ic-comment], [data-ic-faded]", (all) =>
    all.map(({ dataset, textContent }) => `${JSON.stringify(dataset)} ${textContent.trim().slice(0, 60)}`),
  );
  return { posts, marked, marks };
}

const gatedIn = (report) => Number(report.match(/(\d+) ended at the gate/)[1]);

for (const { file, html, labels } of [...FOLDERS.flatMap(pagesIn), ...UNLABELLED]) {
  for (const [name, change] of [
    ["as it is", () => {}],
    ["bare", CHANGES.bare],
  ]) {
    test(`${file}, ${name}`, sameInBoth, async () => {
      // No mark depends on the layout, which takes longer than the reading.
      const page = await session.feed(redesigned(labels.length ? html.replace(/<body/, "<body hidden") : html, change));
      const people = labels.length ? labels.flatMap(everyone) : await linkedPeople(page);
      await page.evaluate(() => void (document.body.hidden = true));
      let gated = 0;
      for (const line of WAYS) {
        for (let part = 0; part < PARTS; part++) {
          const lines = people.filter((_, index) => index % PARTS === part).map(line);
          await listing(session, page, lines.filter(Boolean), { focusMode: true });
          const withGate = await results(page);
          gated = gatedIn(await session.ask("Report"));
          assert.deepEqual(await results(page), withGate, `${line}, part ${part}`);
        }
      }
      // On an activity page one person has a part in every card, and so is listed in every round.
      const names = labels.map((label) => everyone(label).map(({ name }) => name));
      const isOnePersonsPage = names[0]?.some((name) => names.every((all) => all.includes(name))) ?? true;
      assert.ok(gated > 0 || isOnePersonsPage, "the gate turned no card away");
    });
  }
}

for (const { name, card } of GENERATIONS) {
  test(`${name}: strangers' cards end at the gate with links listed too, and count once they have gone`, async () => {
    await session.store({ icNames: "Mira Tolland\nlinkedin.com/in/by-link" });
    const page = await session.feed(pageOf([card({ author: "Mira Tolland" })]));
    await marksBecome(page, ["post"]);
    const renamed = { name: "Renamed Person", link: "/in/by-link/" };
    const cards = [{ author: "Ida Rusk" }, { author: "Pat Quill", quoted: renamed }, { author: "Pat Quill" }];
    await append(page, cards.map(card).join(""));
    await marksBecome(page, ["post", null, "inner", null]);
    await page.$eval("#feed", (feed) => feed.replaceChildren());
    assert.deepEqual([(await session.ask()).posts, gatedIn(await session.ask("Report"))], [4, 2]);
  });
}
