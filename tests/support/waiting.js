// Waits for conditions, never for time.
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";

const PATIENCE_MS = 30_000;
/** The pause between tries grows to this, so that a long wait leaves the processor to other tests. */
const MAX_PAUSE_MS = 200;

/** Tries `check` until it stops throwing, and returns its result. */
export async function eventually(check) {
  const deadline = Date.now() + Number(process.env.PATIENCE_MS ?? PATIENCE_MS);
  for (let pause = 10; ; pause = Math.min(1.5 * pause, MAX_PAUSE_MS)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(pause);
    }
  }
}

/** Waits until `read` gives `expected`: an equal value, or a text that matches a pattern. */
export function becomes(read, expected, message) {
  const compare = expected instanceof RegExp ? assert.match : assert.deepEqual;
  return eventually(async () => compare(await read(), expected, message));
}
