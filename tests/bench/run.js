// `cargo xtask bench`. docs/performance.md describes the method.
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { parseArgs } from "node:util";
import { ROOT, Session } from "../support/session.js";
import { eventually } from "../support/waiting.js";
import { listFor, loadCards } from "./cards.js";
import { measureImport } from "./importing.js";
import { measureOpening } from "./opening.js";
import { measureInbox, measurePeople, measurePopup, measureTyping } from "./pages.js";
import { profiled } from "./profile.js";
import { replayPage } from "./replay.js";
import { measureThread } from "./thread.js";
import { measureWaking } from "./worker.js";

const { values: flags } = parseArgs({
  options: {
    feeds: { type: "string", default: join(ROOT, "tests/fixtures/pages") },
    baseline: { type: "string" },
    earlier: { type: "string", multiple: true, default: [] },
    runs: { type: "string", default: "5" },
    only: { type: "string", default: "" },
  },
});
const runs = Number(flags.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error("--runs takes a whole number from 1.");

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function heap(devtools) {
  await devtools.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await devtools.send("Runtime.getHeapUsage");
  return (usedSize + backingStorageSize) / 1e6;
}

async function measure({ session, cards, count, people, name, extras, isSparse }) {
  await session.reset();
  if (extras) await session.store(extras);
  const list = listFor(cards, people, { isSparse });
  await (people > 1000 ? session.configure({ circles: [{ list }] }) : session.store({ icNames: list }));
  const htmls = cards.map((card) => card.html);
  const page = await session.feed(replayPage(Array.from({ length: 10 }, (_, place) => htmls[place % htmls.length])));
  const startUp = await eventually(() => page.evaluate(() => window.firstMark.valueOf()));
  const devtools = await page.createCDPSession();
  const heapBefore = await heap(devtools);
  const pace = count > 150 ? 60 : 250;
  const { total, longest, profile } = await profiled(devtools, () =>
    page.evaluate((...all) => window.replay(...all), htmls, count, pace),
  );
  writeFileSync(join(ROOT, "target", `${name.replace(/\W+/g, "-")}.cpuprofile`), JSON.stringify(profile));
  const marks = await page.evaluate(() => window.marks.splice(0));
  const idle = (await profiled(devtools, () => setTimeout(1000))).total;
  await page.evaluate(() => document.querySelector("main").replaceChildren());
  return {
    "script ms": total,
    "per card ms": total / count,
    "to mark ms": median(marks.map((mark) => mark.wait)),
    marked: marks.length,
    "after paint": marks.filter((mark) => mark.painted).length,
    "longest ms": longest,
    "start-up ms": startUp,
    "idle ms": idle,
    "heap MB": heapBefore,
    "emptied MB": await heap(devtools),
  };
}

/** The size of what a tab loads: the content scripts, and the module that they import. */
function scriptBytes(extension) {
  const manifest = JSON.parse(readFileSync(join(extension, "manifest.json"), "utf8"));
  const scripts = manifest.content_scripts.flatMap(({ js = [] }) => js);
  const modules = (manifest.web_accessible_resources ?? []).flatMap(({ resources }) => resources);
  return [...scripts, ...modules]
    .filter((file) => file.endsWith(".js"))
    .reduce((sum, file) => sum + statSync(join(extension, file)).size, 0);
}

/** Each kind of case makes a table. In it the extensions take turns. */
function tablesFor(sessions, cardsOf) {
  const { ours, baseline, none, ...earlier } = sessions;
  const cases = (measure, name, among, details) =>
    Object.entries(among)
      .map(([who, session]) => ({ measure, name: `${name}, ${who}`, session, results: [], ...details }))
      .filter((one) => one.session && new RegExp(flags.only).test(one.name));
  const scrolling = Object.entries(cardsOf).flatMap(([generation, cards]) =>
    [150, 1500].flatMap((count) =>
      (generation.startsWith("bare") ? [450] : [50, 450, 30_000]).flatMap((people) => {
        const isCompared = generation === "classic" && count === 150;
        // The original reads only classic cards, cannot store a long list, and takes minutes over a long feed.
        const among = { ours, ...(isCompared && earlier), ...(isCompared && people <= 450 && { baseline }) };
        const [name, details] = [`${generation}, ${count} cards, ${people} people`, { cards, count, people }];
        const withoutJournal = isCompared && people === 450 ? { "journal off": ours } : {};
        return [
          ...cases(measure, name, among, details),
          ...cases(measure, `${name}, a tenth marked`, isCompared && people === 450 ? among : {}, {
            ...details,
            isSparse: true,
          }),
          ...cases(measure, name, withoutJournal, { ...details, extras: { icKeepJournal: false } }),
        ];
      }),
    ),
  );
  const cards = cardsOf.classic;
  return [
    cases(measureOpening, "opening", { none, baseline, ...earlier, ours }, { cards }),
    cases(measureWaking, "worker, 3000 people", { ours }),
    scrolling,
    [100, 1000].flatMap((comments) => cases(measureThread, `thread, ${comments} comments`, { ours }, { comments })),
    [3000, 30_000].flatMap((rows) => cases(measureImport, `import, ${rows} rows`, { ours }, { rows })),
    [
      ...cases(measurePopup, "popup", { ...earlier, ours }, { cards }),
      ...cases(measurePopup, "popup", { floor: ours }, { cards, isFloor: true }),
      ...cases(measureInbox, "catch-up, 5000 posts", { ...earlier, ours }),
      ...cases(measurePeople, "People view, 30000 people", { ours }),
      ...[50, 30_000].flatMap((people) =>
        cases(measureTyping, `typing, ${people} lines`, { ...earlier, ours }, { people }),
      ),
      ...cases(measureTyping, "typing, 30000 lines", { floor: none }, { people: 30_000, isFloor: true }),
    ],
  ].filter((table) => table.length);
}

/** The median of each figure, and the range of the middle half of the runs for the first. */
function summary({ results }) {
  const round = (value) => Number(value?.toPrecision(3));
  const figures = Object.keys(results[0]).map((key) => [key, results.map((result) => result[key])]);
  const first = figures[0][1].toSorted((a, b) => a - b);
  const quarter = first.length >> 2;
  return {
    ...Object.fromEntries(figures.map(([key, values]) => [key, round(median(values))])),
    "middle half": `${round(first[quarter])} to ${round(first.at(-1 - quarter))}`,
  };
}

const extensions = { ours: join(ROOT, "dist/chrome") };
for (const folder of flags.earlier)
  extensions[flags.earlier.length > 1 ? `earlier ${basename(folder)}` : "earlier"] = resolve(folder);
if (flags.baseline) extensions.baseline = resolve(flags.baseline);
const sessions = {};
try {
  for (const [who, extension] of Object.entries({ ...extensions, none: null })) {
    sessions[who] = await Session.start({ target: "chrome", extension, asUsersHaveIt: true, protocolTimeout: 600_000 });
  }
  const tables = tablesFor(sessions, await loadCards(flags.feeds, sessions.ours.control));
  for (let run = 1; run <= runs; run++) {
    console.error(`Run ${run} of ${runs} (up to 8 minutes)`);
    for (const one of tables.flat()) {
      one.results.push(await one.measure(one));
      await one.session.reset();
    }
  }
  console.log(await sessions.ours.browser.version());
  for (const cases of tables) console.table(Object.fromEntries(cases.map((one) => [one.name, summary(one)])));
  for (const [who, extension] of Object.entries(extensions))
    console.log(`Scanner, ${who}: ${Math.round(scriptBytes(extension) / 1000)} kB`);
  console.log("Each scroll's last profile is in target/, as a .cpuprofile.");
} finally {
  for (const session of Object.values(sessions)) await session.close();
}
