// A changed copy of the built extension, for a test that needs one.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, TARGET } from "./session.js";

/**
 * Returns the folder of a copy that has `files` too, and whose manifest `change` has edited. It is
 * under target/, as a snap's browser cannot see /tmp, and is removed when the process ends.
 */
export function extensionVariant(change, files = {}) {
  mkdirSync(join(ROOT, "target"), { recursive: true });
  const folder = mkdtempSync(join(ROOT, "target", "variant-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  cpSync(join(ROOT, "dist", TARGET), folder, { recursive: true });
  const manifest = JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8"));
  change(manifest);
  for (const [name, text] of Object.entries({ ...files, "manifest.json": JSON.stringify(manifest) }))
    writeFileSync(join(folder, name), text);
  return folder;
}
