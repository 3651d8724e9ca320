// Waking the worker, with 3,000 people listed.
import { setTimeout } from "node:timers/promises";
import { crowd } from "../support/markup.js";
import { becomes } from "../support/waiting.js";

/** From a message to a stopped worker until its answer, which has the settings as it has read them. */
export async function measureWaking({ session }) {
  await session.reset();
  await session.configure({ circles: [{ list: crowd(3000).join("\n") }] });
  await becomes(async () => "Synced" in (await session.stored("local")).icStatus.state, true);
  const ask = () =>
    session.control.evaluate(async () => {
      const start = performance.now();
      await chrome.runtime.sendMessage("getCurrent");
      return performance.now() - start;
    });
  await session.stopWorker();
  // The browser starts a spare process meanwhile.
  await setTimeout(700);
  return { "asleep, ms": await ask(), "awake, ms": await ask() };
}
