// `cargo xtask pictures`: draws the pictures of the README and of the stores' listings from the demo.
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { dayBefore } from "../support/days.js";
import { ROOT, Session } from "../support/session.js";
import { count, fill, press, saved } from "../support/suite.js";
import { becomes } from "../support/waiting.js";
import { SETTINGS, feed } from "./feed.js";
import { beside, captioned, tile } from "./frames.js";

const session = await Session.start({ target: "chrome" });
const shoot = (page, options) => page.screenshot({ encoding: "base64", ...options });
const save = (name, png) => writeFile(join(ROOT, "assets", name), png, "base64");

async function draw(html, width, height) {
  const sheet = await session.browser.newPage();
  await sheet.setViewport({ width, height });
  await sheet.setContent(html);
  return shoot(sheet);
}

const welcome = await session.options();
await welcome.setViewport({ width: 1080, height: 960 });
await saved(welcome);
await save("welcome.png", await shoot(welcome));
await welcome.close();

await session.configure(SETTINGS);
const options = await session.options();
await options.setViewport({ width: 1080, height: 640 });
await saved(options);
await save("options.png", await shoot(options, { fullPage: true }));
await options.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
const darkOptions = await shoot(options);

const page = await session.feed(feed());
await page.setViewport({ width: 660, height: 640 });
await becomes(async () => (await count(page, "[data-ic-reason]")) > 0, true);
const panel = await session.panel(page);
await panel.setViewport({ width: 360, height: 640 });
await becomes(() => count(panel, "[data-post=open]"), 4);
const marks = await draw(beside(await shoot(page), await shoot(panel)), 1020, 640);
await panel.close();
await save("feed.png", marks);

const catchUp = await session.catchUp();
await catchUp.setViewport({ width: 1080, height: 720 });
await becomes(() => count(catchUp, "[data-post=open]"), 4);
await press(page, "[data-ic-reason=post] .like");
await becomes(() => count(catchUp, "#openPosts [data-post=done]"), 1);
const posts = await shoot(catchUp);
await save("catch-up.png", posts);

await press(catchUp, "#openPeople");
await session.store({ "icRhythm.0": "monthly" });
await becomes(() => count(catchUp, "#thisWeek"), 1);
for (const [place, days] of [
  [1, 41],
  [2, 9],
]) {
  await press(catchUp, `[data-person]:nth-child(${place}) [data-edit]`);
  await fill(catchUp, `[data-person]:nth-child(${place}) [data-last-contact]`, dayBefore(days));
}
await press(catchUp, "[data-edit][aria-expanded=true]");
await press(catchUp, "#notice button:last-child");
await saved(catchUp);
const people = await shoot(catchUp);
await save("people.png", people);

await mkdir(join(ROOT, "assets/listing"), { recursive: true });
for (const [name, caption, png] of [
  ["1-feed", "The people you care about stand out", marks],
  ["2-catch-up", "An inbox of what your people wrote", posts],
  ["3-people", "A short list of whom to reach this week", people],
  ["4-options", "Your list stays in your browser", darkOptions],
])
  await save(`listing/${name}.png`, await draw(captioned(caption, png), 1280, 800));
const icon = await readFile(join(ROOT, "dist/chrome/icons/128.png"), "base64");
await save("listing/tile.png", await draw(tile(icon), 440, 280));
await session.close();
console.log("Wrote the pictures in assets/.");
