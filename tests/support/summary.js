// A reporter for `node --test`, which says how many tests ran, which failed, and why the others were skipped.
import { basename } from "node:path";

export default async function* summary(events) {
  const [reasons, failures, counts] = [new Map(), [], { passed: 0, failed: 0, skipped: 0 }];
  for await (const { type, data } of events) {
    if (!["test:pass", "test:fail"].includes(type) || data.details.type === "suite") continue;
    counts[data.skip ? "skipped" : type === "test:pass" ? "passed" : "failed"]++;
    if (data.skip) reasons.set(data.skip, [...(reasons.get(data.skip) ?? []), basename(data.file, ".test.js")]);
    else if (type === "test:fail") failures.push(`  failed in ${basename(data.file, ".test.js")}: ${data.name}\n`);
  }
  const totals = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome}`);
  yield `${process.env.TARGET}: ${totals.join(", ")}\n`;
  for (const [why, files] of reasons) yield `  ${files.length} skipped in ${[...new Set(files)].join(", ")}: ${why}\n`;
  yield* failures;
}
