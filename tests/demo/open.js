// `cargo xtask demo`: the demo feed with the inbox beside it, or pictures of the pages where there is no display.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT, Session } from "../support/session.js";
import { count, saved } from "../support/suite.js";
import { becomes } from "../support/waiting.js";
import { SETTINGS, feed } from "./feed.js";

const hasDisplay = process.platform !== "linux" || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
const session = await Session.start({ target: "chrome", headless: !hasDisplay });
await session.configure(SETTINGS);
const page = await session.feed(feed());
await becomes(async () => (await count(page, "[data-ic-reason]")) > 0, true);

if (hasDisplay) {
  await session.panel(page);
  for (const other of await session.browser.pages()) {
    if (other === session.control || other.url() === "about:blank") await other.close();
  }
  console.log(
    "The demo is open, with the network shut. Press Next in the panel, like a post, or add someone from the toolbar icon. Close the browser to end it.",
  );
} else {
  const folder = join(ROOT, "target/demo");
  mkdirSync(folder, { recursive: true });
  for (const { reason, who, author } of (await session.ask()).marked) {
    console.log(`${reason.toLowerCase().padEnd(8)}${who}${author ? `, on a post by ${author}` : ""}`);
  }
  await page.screenshot({ path: join(folder, "feed.png") });
  const panel = await session.panel(page);
  await becomes(async () => (await count(panel, "[data-post]")) > 0, true);
  await panel.screenshot({ path: join(folder, "panel.png") });
  const catchUp = await session.catchUp();
  await becomes(async () => (await count(catchUp, "[data-post]")) > 0, true);
  await catchUp.screenshot({ path: join(folder, "catch-up.png"), fullPage: true });
  const options = await session.options();
  await saved(options);
  await options.screenshot({ path: join(folder, "options.png"), fullPage: true });
  await session.close();
  console.log(`There is no display, so the demo is in pictures: ${folder}`);
}
