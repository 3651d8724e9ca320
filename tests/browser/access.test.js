// The pages by keyboard, under axe-core, in light and dark, zoomed, and in forced colours.
import assert from "node:assert/strict";
import { after, afterEach, before, describe, test } from "node:test";
import axe from "axe-core";
import { needsRealPopup } from "../support/browsers.js";
import { page as pageOf, react } from "../support/markup.js";
import { Session } from "../support/session.js";
import { count, drop, endTest, fill, press, says } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const LONG = `Maximiliane ${"Wolfeschlegelstein".repeat(5)}`;
const CIRCLES = [
  { name: "W".repeat(40), list: `${LONG}\nBrask\nbrask` },
  { name: "Off", enabled: false },
];

/** Each scheme as Chromium emulates it, and as Firefox's preferences give it. */
const SCHEMES = {
  light: [{ name: "prefers-color-scheme", value: "light" }, { "ui.systemUsesDarkTheme": 0 }],
  dark: [{ name: "prefers-color-scheme", value: "dark" }, { "ui.systemUsesDarkTheme": 1 }],
  "forced colours": [{ name: "forced-colors", value: "active" }, { "browser.display.document_color_use": 2 }],
};

async function audit(page, { colors }) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  // In forced colours axe compares colours that the browser does not draw.
  const rules = { "color-contrast": { enabled: colors } };
  const { violations } = await page.evaluate(
    (rules) =>
      window.axe
        .run({ rules, resultTypes: ["violations"] })
        .then(({ violations }) => JSON.parse(JSON.stringify({ violations }))),
    rules,
  );
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target)}`),
    [],
  );
  // In a closed <details> a box keeps the sizes of its last layout.
  const sideways = await page.$$eval("html, main, ul", (all) =>
    all
      .filter((box) => box.checkVisibility() && box.scrollWidth > box.clientWidth)
      .map((box) => box.id || box.className || box.localName),
  );
  assert.deepEqual(sideways, []);
}

/** Tabs through the page, and returns the controls that were missed or showed no focus. */
async function unreachable(page) {
  await page.bringToFront();
  const total = await page.evaluate(() => {
    const controls = document.querySelectorAll(":is(a, button, input, select, textarea, summary):not(:disabled)");
    window.waiting = new Set([...controls].filter((control) => control.checkVisibility()));
    addEventListener("keyup", () => {
      const control = document.activeElement;
      if (getComputedStyle(control.closest(".drop") ?? control).outlineStyle !== "none") window.waiting.delete(control);
    });
    // It starts at the top, as Firefox goes through its own toolbars after the last control.
    document.body.tabIndex = -1;
    document.body.focus();
    // Each part of a date takes a press, and so does its picker.
    return window.waiting.size + 3 * document.querySelectorAll("[type=date]").length;
  });
  for (let presses = 0; presses < total + 4 && (await page.evaluate(() => window.waiting.size)); presses++)
    await page.keyboard.press("Tab");
  return page.evaluate(() => [...window.waiting].map((control) => control.outerHTML));
}

/** Half of a small laptop's width is what 200% zoom leaves. */
async function zoom(page) {
  await page.evaluate(async () => void (await chrome.tabs.setZoom(innerWidth / 500)));
  await becomes(() => page.evaluate(() => innerWidth < 520), true);
}

/** The browser keeps the zoom for all of the extension's pages. */
const unzoom = (page) => page.evaluate(() => chrome.tabs.setZoom(0));

for (const [scheme, [feature, prefs]] of Object.entries(SCHEMES)) {
  describe(scheme, () => {
    const colors = scheme !== "forced colours";
    let session;
    before(async () => (session = await Session.start({ prefs })));
    afterEach(() => endTest(session));
    after(() => session.close());
    const dress = async (page) => {
      if (session.target === "chrome")
        await (await page.createCDPSession()).send("Emulation.setEmulatedMedia", { features: [feature] });
      await becomes(() => page.evaluate(({ name, value }) => matchMedia(`(${name}: ${value})`).matches, feature), true);
      return page;
    };

    test("the options page, empty and full, wide and at 200% zoom", async () => {
      let page = await dress(await session.options());
      await audit(page, { colors });
      assert.equal(await count(page, "#saveState[role=status]"), 1);
      assert.deepEqual(await unreachable(page), []);
      await session.configure({ circles: CIRCLES });
      await says(page, "#peopleCount", "2 people listed");
      await audit(page, { colors });
      await page.close();
      page = await dress(await session.options());
      assert.deepEqual(await unreachable(page), []);
      await drop(page, `Name,Company\n${LONG},Kiln\nOla Dahl,\n,Nameless`);
      await says(page, "#importConfirm", "Add 1 person");
      await fill(page, "#overlayOpacity", "0.5");
      await press(page, "#restoreDefaults");
      await press(page, "#deletePoints");
      await fill(page, "#tryName", LONG);
      await audit(page, { colors });
      await zoom(page);
      await audit(page, { colors });
      await unzoom(page);
    });

    test("the catch-up page, empty and full, wide and at 200% zoom", async () => {
      const page = await dress(await session.catchUp());
      await audit(page, { colors });
      await session.configure({ circles: [...CIRCLES, { list: "linkedin.com/in/ACoAAB" }], watchWords: "thoughts" });
      await session.feed(pageOf([LONG, "Owen Brask"].map((author) => react.card({ author }))));
      await becomes(() => count(page, "#posts li"), 2);
      assert.deepEqual(await unreachable(page), []);
      await press(page, "#posts li input");
      await says(page, "#showDone", "Done (1)");
      await audit(page, { colors });
      await press(page, "#openPeople");
      await session.store({ "icRhythm.0": "weekly" });
      await press(page, "#thisWeek");
      await press(page, "[data-edit]");
      await press(page, "[data-person] [type=checkbox]");
      assert.deepEqual(await unreachable(page), []);
      await audit(page, { colors });
      await zoom(page);
      await audit(page, { colors });
      await press(page, "#openCatchUp");
      await audit(page, { colors });
      await unzoom(page);
    });

    test("the side panel with a person's card, at its narrowest", async () => {
      await session.configure({ circles: [{ ...CIRCLES[0], list: `${LONG} # ${LONG}` }, CIRCLES[1]] });
      const cards = [1, 2, 3].map((day) => react.card({ author: LONG, text: `Day ${day}` }));
      const feed = await session.feed(pageOf(cards, { top: `<h1>${LONG}</h1>` }), { path: "/in/max/" });
      const panel = await dress(await session.panel(feed));
      await panel.evaluate(() => void (document.documentElement.style.width = "250px"));
      await says(panel, "#progress", "3 posts to answer");
      await becomes(() => count(panel, "#personCard [data-note]"), 1);
      await audit(panel, { colors });
      // Firefox's panel is a tab here, and in front it has no LinkedIn tab beside it.
      if (session.target === "firefox") {
        await panel.bringToFront();
        await becomes(() => count(panel, "#personCard"), 0);
      }
      assert.deepEqual(await unreachable(panel), []);
    });

    test("the popup by keyboard", needsRealPopup, async () => {
      const popup = await dress(await session.popup(await session.feed(pageOf([react.card({ author: LONG })]))));
      await becomes(() => count(popup, "#peopleOnScreen li"), 1);
      assert.deepEqual(await unreachable(popup), []);
    });

    test("the popup with 0 and with 200 matches", async () => {
      const page = await session.feed(pageOf(Array.from({ length: 200 }, () => react.card({ author: LONG }))));
      const popup = await dress(await session.popup(page));
      await becomes(() => count(popup, "#peopleOnScreen li"), 1);
      await audit(popup, { colors });
      await session.configure({ circles: CIRCLES });
      await becomes(() => count(popup, ".post"), 200);
      await audit(popup, { colors });
      assert.ok(await popup.$eval("#watchWords", (field) => field.getBoundingClientRect().bottom < 600));
      await press(popup, "#showQuick");
      await says(popup, "#opacityValue", "25%");
      await audit(popup, { colors });
    });
  });
}
