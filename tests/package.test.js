// What is in the packages, and in the translations. No browser is needed.
import assert from "node:assert/strict";
import { createPublicKey } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { PNG } from "pngjs";
import webExt from "web-ext";
import { ROOT } from "./support/session.js";
import { unzip } from "./support/zip.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

/** The warnings that docs/releasing.md explains. */
const EXPLAINED = [
  "KEY_FIREFOX_ANDROID_UNSUPPORTED_BY_MIN_VERSION manifest.json",
  "UNSAFE_VAR_ASSIGNMENT inner-circle-options.js",
  "UNSAFE_VAR_ASSIGNMENT popup.js",
  "UNSUPPORTED_API background.js",
  "UNSUPPORTED_API inner-circle-options.js",
  "UNSUPPORTED_API popup.js",
];

for (const target of ["chrome", "firefox"]) {
  const files = unzip(target);
  const text = (name) => Buffer.from(files[name]).toString("latin1");

  test(`${target}: the manifest has Cargo's version, and asks for little`, () => {
    const manifest = JSON.parse(text("manifest.json"));
    assert.equal(manifest.version, read("Cargo.toml").match(/^version = "(.+)"/m)[1]);
    const permissions = target === "chrome" ? ["storage", "alarms", "sidePanel"] : ["storage", "alarms"];
    assert.deepEqual([manifest.permissions, manifest.host_permissions], [permissions, ["https://www.linkedin.com/*"]]);
    const { side_panel: panel, sidebar_action: sidebar } = manifest;
    assert.deepEqual(
      [panel?.default_path, sidebar?.default_panel, sidebar?.open_at_install],
      target === "chrome" ? ["panel.html", undefined, undefined] : [undefined, "panel.html", false],
    );
    const worker = target === "chrome" ? { service_worker: "background.js" } : { scripts: ["background.js"] };
    assert.deepEqual(manifest.background, worker);
    for (const size of [16, 32, 48, 128])
      assert.equal(PNG.sync.read(Buffer.from(files[manifest.icons[size]])).width, size);
  });

  test(`${target}: the compiler and the host that made it are recorded`, () => {
    assert.match(text("BUILT-WITH.txt"), /^Compiler: rustc 1\.\d+\.\d+.*\nHost: \w+-\w+-[\w-]+\n$/);
  });

  test(`${target}: the largest icon has its art in the middle 96 pixels`, () => {
    const { data } = PNG.sync.read(Buffer.from(files["icons/128.png"]));
    const drawn = Array.from({ length: 128 * 128 }, (_, place) => place).filter((place) => data[4 * place + 3]);
    const edges = drawn.flatMap((place) => [place % 128, place >> 7]);
    assert.deepEqual([Math.min(...edges), Math.max(...edges)], [16, 111]);
  });

  test(`${target}: the notices name the crates that are linked, and no tool`, () => {
    const notices = text("THIRD-PARTY-NOTICES.txt");
    for (const name of ["leptos", "calamine", "encoding_rs"]) assert.match(notices, new RegExp(`^${name} v.*MIT`, "m"));
    assert.match(notices, /Permission is hereby granted/);
    assert.doesNotMatch(notices, /^(resvg|proptest|inner-circle\S*) v/m);
  });

  test(`${target}: workbooks are read by a program of their own, and the popup reads no files`, () => {
    const programs = ["workbook_bg.wasm", "inner-circle-options_bg.wasm", "popup_bg.wasm"];
    const holders = (crate) => programs.filter((name) => text(name).includes(crate));
    assert.deepEqual(holders("calamine"), [programs[0]]);
    // The workbook's program reads each sheet as a list too, to find the one with people.
    assert.deepEqual(holders("chardetng"), programs.slice(0, 2));
  });

  test(`${target}: the scanner is ${target === "firefox" ? "wasm" : "translated"}`, () => {
    assert.equal(text("scanner.js").includes("new WebAssembly."), target === "firefox");
  });

  test(`${target}: the scanner is ${target === "firefox" ? "a content script" : "a module at a changing address"}`, () => {
    const { content_scripts: scripts, web_accessible_resources: accessible } = JSON.parse(text("manifest.json"));
    if (target === "firefox") {
      assert.deepEqual([scripts[0].js, accessible, files["loader.js"]], [["scanner.js"], undefined, undefined]);
      return;
    }
    assert.deepEqual(scripts[0].js, ["loader.js"]);
    assert.deepEqual(accessible, [
      { resources: ["scanner.js"], matches: ["https://www.linkedin.com/*"], use_dynamic_url: true },
    ]);
    assert.ok(text("scanner.js").startsWith("//# allFunctionsCalledOnLoad\n"));
  });

  test(`${target}: the scanner, which every LinkedIn tab loads, has not grown by more than 5%`, () => {
    const bytes = { chrome: 910_000, firefox: 705_000 }[target];
    assert.ok(files["scanner.js"].length <= 1.05 * bytes, `It has ${files["scanner.js"].length} bytes`);
  });

  /** A script with the data that it embeds as base64. */
  const unpacked = (name) => text(name).replace(/[\w+/]{40,}/g, (run) => Buffer.from(run, "base64").toString("latin1"));

  test(`${target}: only the worker has the code that sends to sync and tidies the journal`, () => {
    const programs = ["background.js", "scanner.js", "popup_bg.wasm", "inner-circle-options_bg.wasm"];
    const holders = (key) => programs.filter((name) => (text(name) + unpacked(name)).includes(key));
    assert.deepEqual(holders("icCurrent"), programs);
    for (const key of ["icChunk", "icSending", "icJournal.unlisted"]) assert.deepEqual(holders(key), ["background.js"]);
  });

  test(`${target}: no file holds a local path`, () => {
    const local = [ROOT, join(homedir(), ".cargo"), join(homedir(), ".rustup")];
    const holders = Object.keys(files).filter((name) =>
      local.some((path) => (text(name) + unpacked(name)).includes(path)),
    );
    assert.deepEqual(holders, []);
  });
}

test("the listing has pictures in the stores' sizes, and a reason for each permission", () => {
  const size = (name) => {
    const { width, height } = PNG.sync.read(readFileSync(join(ROOT, "assets/listing", name)));
    return `${width}x${height}`;
  };
  assert.deepEqual(readdirSync(join(ROOT, "assets/listing")).map(size), [...Array(4).fill("1280x800"), "440x280"]);
  const { permissions, host_permissions: hosts } = JSON.parse(read("manifest.json"));
  for (const name of [...permissions, ...hosts]) assert.ok(read("docs/listing.md").includes(`| \`${name}\` |`), name);
});

test("only the ZIP for installing by hand has a key, and it unpacks into a folder of its own", () => {
  const [plain, keyed] = [unzip("chrome"), unzip("by-hand")];
  const inFolder = (name) => `inner-circle-by-hand/${name}`;
  assert.deepEqual(Object.keys(keyed), Object.keys(plain).map(inFolder));
  const manifest = (bytes) => JSON.parse(Buffer.from(bytes).toString());
  const { key, ...rest } = manifest(keyed[inFolder("manifest.json")]);
  assert.deepEqual(rest, manifest(plain["manifest.json"]));
  assert.equal(createPublicKey({ key, encoding: "base64", format: "der", type: "spki" }).asymmetricKeyType, "rsa");
});

test("each text of the listing fits its field", () => {
  const listing = read("docs/listing.md");
  const [description, note] = [...listing.matchAll(/```text\n([^`]*)\n```/g)].map(([, text]) => text);
  const cell = (start) => listing.split(`\n| ${start} | `)[1].split(" |\n")[0];
  const { permissions, host_permissions: hosts } = JSON.parse(read("manifest.json"));
  const reasons = [...permissions, ...hosts].map((name) => [cell(`\`${name}\``), 1000]);
  const fields = [[cell("Name"), 45], [cell("Single purpose"), 1000], [description, 16_000], [note, 500], ...reasons];
  for (const [text, most] of fields) assert.ok(text.length <= most, `${text.length} characters: ${text}`);
});

test("web-ext finds no error, and only warnings that are explained", async () => {
  const options = { sourceDir: join(ROOT, "dist/firefox"), output: "none" };
  const { errors, warnings } = await webExt.cmd.lint(options, { shouldExitProgram: false });
  assert.deepEqual(errors, []);
  assert.deepEqual([...new Set(warnings.map(({ code, file }) => `${code} ${file}`))].sort(), EXPLAINED);
});

test("every language has exactly the keys that the code uses, with the same placeholders", () => {
  const sources = ["browser/src", "content/src", "options/src"].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((file) => file.endsWith(".rs"))
      .map((file) => read(join(folder, file))),
  );
  const used = new Set([...read("manifest.json").matchAll(/__MSG_(\w+)__/g)].map(([, key]) => key));
  for (const [, call, key] of sources.join().matchAll(/\b(t|fill|message|plural)\(\s*"(\w+)"/g)) {
    for (const form of call === "plural" ? ["_one", "_other"] : [""]) used.add(key + form);
  }
  const messages = (language) => JSON.parse(read(`public/_locales/${language}/messages.json`));
  const placeholders = ({ message }) => message.match(/\$\d/g)?.sort();
  const english = messages("en");
  assert.deepEqual(readdirSync(join(ROOT, "public/_locales")), ["de", "en", "es", "fr", "pt_BR", "sv"]);
  for (const language of readdirSync(join(ROOT, "public/_locales"))) {
    const own = messages(language);
    assert.deepEqual(Object.keys(own).sort(), [...used].sort(), language);
    for (const key of used) assert.deepEqual(placeholders(own[key]), placeholders(english[key]), `${language} ${key}`);
    assert.ok(own.description.message.length <= 132, `${language}: the stores cut a longer description`);
  }
});

test("each language counts as its plural rules say", () => {
  for (const language of readdirSync(join(ROOT, "public/_locales"))) {
    const { locale, zero_form: zero } = JSON.parse(read(`public/_locales/${language}/messages.json`));
    const rules = new Intl.PluralRules(locale.message);
    const forms = [0, 1, 2, 5, 21, 101].map((count) => rules.select(count));
    assert.deepEqual(forms, [zero.message, "one", ...Array(4).fill("other")], language);
  }
});
