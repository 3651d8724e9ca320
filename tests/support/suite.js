// What every browser test file shares: one browser, a clean slate for each test, and small verbs.
import assert from "node:assert/strict";
import { after, afterEach } from "node:test";
import { Session } from "./session.js";
import { becomes, eventually } from "./waiting.js";

export const CARD =
  '[role="listitem"][componentkey*="FeedType_"], .feed-shared-update-v2, article.update-components-article';

/** Leaves a clean slate for the next test. Any page error fails the test in which it happened. */
export async function endTest(session) {
  await session.reset();
  assert.deepEqual(session.problems.splice(0), []);
}

/** Starts the file's browser. */
export async function useSession(options) {
  const session = await Session.start(options);
  afterEach(() => endTest(session));
  after(() => session.close());
  return session;
}

/** The reason on each outermost card, or null. A mark anywhere else is an error. */
export function reasons(page) {
  return page.evaluate((selector) => {
    const cards = [...document.querySelectorAll(selector)].filter((card) => !card.parentElement.closest(selector));
    const stray = [...document.querySelectorAll("[data-ic-reason]")].find((marked) => !cards.includes(marked));
    if (stray) throw new Error(`A ${stray.localName} that is no outermost card is marked`);
    return cards.map((card) => card.getAttribute("data-ic-reason"));
  }, CARD);
}

export const marksBecome = (page, expected) => becomes(() => reasons(page), expected);

export const text = (page, selector) => page.$eval(selector, (element) => element.textContent.trim());
export const texts = (page, selector) =>
  page.$$eval(selector, (all) => all.map((element) => element.textContent.trim()));
export const links = (page, selector) => page.$$eval(`${selector} a`, (all) => all.map((link) => link.href));
export const value = (page, selector) => page.$eval(selector, (element) => element.value);
export const count = (page, selector) => page.$$eval(selector, (all) => all.length);
export const state = (page, selector) => page.$eval(selector, (element) => element.dataset.state);

export const says = (page, selector, expected) => becomes(() => text(page, selector), expected);
export const holds = (page, selector, expected) => becomes(() => value(page, selector), expected);
export const saved = (page, expected = "synced") => becomes(() => state(page, "#saveState"), expected);

/** The text of each circle's list, as it is stored. */
export const listsBecome = (session, expected) =>
  becomes(async () => (await session.settings()).settings.circles.map((circle) => circle.list), expected);

/** Clicks an element once it is there and enabled. It works in a tab that is not in front. */
export function press(page, selector) {
  return eventually(() =>
    page.$eval(selector, (element) => {
      if (element.disabled) throw new Error("disabled");
      element.click();
    }),
  );
}

/** Puts a whole value in a field, as a paste or a picker does. */
export function fill(page, selector, value) {
  const put = (field, value) => {
    field.value = value;
    for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
  };
  return eventually(() => page.$eval(selector, put, value));
}

export function append(page, html, selector = "#feed") {
  return page.$eval(selector, (parent, html) => parent.insertAdjacentHTML("beforeend", html), html);
}

/** Closes tabs of LinkedIn. Firefox can lose a closing tab's last message, so there they are left first. */
export async function closeTabs(session, ...pages) {
  if (session.target === "firefox") {
    await session.control.bringToFront();
    for (const page of pages) await becomes(() => page.evaluate(() => document.hidden), true);
  }
  await Promise.all(pages.map((page) => page.close()));
}

export async function jump(page, key) {
  for (const held of ["Alt", "Shift", key]) await page.keyboard.down(held);
  for (const held of [key, "Shift", "Alt"]) await page.keyboard.up(held);
}

/** Drops a file on the page. Each of its `parts` is text, bytes, or a size to fill with zeros. */
export const drop = (page, ...parts) => dropFiles(page, { "people.csv": parts });

/** Drops several files at once: for each name, its parts. */
export function dropFiles(page, files) {
  const send = (files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, parts] of files)
      dataTransfer.items.add(
        new File(
          parts.map((part) => new Uint8Array(part)),
          name,
        ),
      );
    const event = new DragEvent("drop", { bubbles: true, cancelable: true });
    document.body.dispatchEvent(Object.defineProperty(event, "dataTransfer", { value: dataTransfer }));
  };
  const portable = (part) => (typeof part === "number" ? part : [...Buffer.from(part)]);
  return page.evaluate(
    send,
    Object.entries(files).map(([name, parts]) => [name, parts.map(portable)]),
  );
}

/** From now on, the files that `page` saves are kept in `window.downloads`. */
export const catchDownloads = (page) =>
  page.evaluate(() => {
    let blob;
    window.downloads = [];
    URL.createObjectURL = (given) => {
      blob = given;
      return "blob:none";
    };
    HTMLAnchorElement.prototype.click = function () {
      window.downloads.push({ name: this.download, blob });
    };
  });

/** The name and the text of the file that a button saves. */
export async function download(page, button) {
  await catchDownloads(page);
  await press(page, button);
  return eventually(() =>
    page.evaluate(async () => {
      const [{ name, blob }] = window.downloads;
      return { name, text: await blob.text() };
    }),
  );
}

let beacons = 0;

/**
 * Lists `lines`, and waits until the scanner has applied them to `page`. A card that is added for the
 * while tells when, so that it can be asserted that something is not marked.
 */
export async function listing(session, page, lines, settings = {}) {
  const name = `Beacon No${++beacons}`;
  await append(
    page,
    `<nav id="beacon" class="feed-shared-update-v2"><b class="update-components-actor__title">${name}</b></nav>`,
    "body",
  );
  await session.replaceSettings({ ...settings, circles: [{ list: [name, ...lines].join("\n") }] });
  await becomes(() => page.$eval("#beacon", (beacon) => beacon.dataset.icReason), "post");
  await page.$eval("#beacon", (beacon) => beacon.remove());
}
