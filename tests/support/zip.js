import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { ROOT } from "./session.js";

/** The bytes of a browser's ZIP in dist/. */
export function zipOf(target) {
  const dist = join(ROOT, "dist");
  return readFileSync(
    join(
      dist,
      readdirSync(dist).find((name) => name.endsWith(`-${target}.zip`)),
    ),
  );
}

/** Its files, by name. */
export const unzip = (target) => unzipSync(zipOf(target));
