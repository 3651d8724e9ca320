import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { ROOT } from "./session.js";

const VERSION = readFileSync(join(ROOT, "Cargo.toml"), "utf8").match(/^version = "(.+)"/m)[1];

/** The files of a browser's ZIP in dist/, or of the one for installing "by-hand", by name. */
export function unzip(kind) {
  const folder = kind === "by-hand" ? "target" : "dist";
  return unzipSync(readFileSync(join(ROOT, folder, `inner-circle-${VERSION}-${kind}.zip`)));
}

/** Unpacks that ZIP into a new folder under `parent`, which is removed when the process ends. */
export function unpack(kind, parent = join(ROOT, "target")) {
  const folder = mkdtempSync(join(parent, "inner-circle-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  for (const [name, bytes] of Object.entries(unzip(kind))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  return folder;
}

/** The folder to load, of a new unpacking of the ZIP that has a key. */
export const keyedExtension = () => join(unpack("by-hand"), "inner-circle-by-hand");
