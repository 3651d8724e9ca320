// How a mark looks, and how it follows the settings.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import { needsEmulation } from "../support/browsers.js";
import { GENERATIONS, crowd, page as pageOf, react } from "../support/markup.js";
import { append, fill, marksBecome, useSession } from "../support/suite.js";
import { becomes } from "../support/waiting.js";

const session = await useSession();
const MARKED = "[data-ic-reason]";

/** The colour on screen at a point of the marked card. A negative `x` counts from its right. */
async function pixel(page, x, y) {
  await page.bringToFront();
  const box = await page.$eval(MARKED, (card) => card.getBoundingClientRect().toJSON());
  const picture = PNG.sync.read(Buffer.from(await page.screenshot()));
  const at = 4 * (Math.round(box.top + y) * picture.width + Math.round((x < 0 ? box.right : box.left) + x));
  return [...picture.data.subarray(at, at + 3)];
}

const isNear = (seen, wanted) => seen.every((channel, place) => Math.abs(channel - wanted[place]) <= 2);
const shows = (page, [x, y], color) => becomes(async () => isNear(await pixel(page, x, y), color), true);

function contrast(...colors) {
  const [a, b] = colors.map((color) => {
    const linear = color
      .match(/\d+/g)
      .map((value) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4));
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05;
  });
  return Math.max(a / b, b / a);
}

for (const { name, card } of GENERATIONS) {
  test(`${name}: a typed name marks its cards, and the marks go with it`, async () => {
    const page = await session.feed(pageOf([card({ author: "Mira Tolland" }), card({ author: "Owen Brask" })]));
    const options = await session.options();
    await options.type("#icNames", "mira tolland");
    await marksBecome(page, ["post", null]);
    await fill(options, "#icNames", "Owen Brask");
    await marksBecome(page, [null, "post"]);
    assert.deepEqual(
      await page.$eval(".card", (card) => card.getAttributeNames().filter((name) => /^(data-ic|style)/.test(name))),
      [],
    );
  });

  test(`${name}: appended cards get each reason, and its badge`, async () => {
    await session.store({ icNames: "Mira Tolland" });
    const mira = { name: "Mira Tolland" };
    const page = await session.feed(pageOf([card({ author: mira })]));
    await marksBecome(page, ["post"]);
    const others = [
      { commenters: [mira] },
      { header: [mira, "loves this"] },
      { header: [mira, "reposted this"] },
      { quoted: mira },
      { header: [mira, "follows this Page"], promoted: true },
      { header: [{ name: "Ida Rusk" }, "liked", { name: "Mira Tolland’s" }, "comment"] },
    ];
    await append(page, others.map((parts) => card({ author: "Owen Brask", ...parts })).join(""));
    await marksBecome(page, ["post", "comment", "like", "repost", "inner", null, "comment"]);
    const badges = await page.$$eval(MARKED, (cards) => cards.slice(0, 5).map((card) => card.dataset.icLabel));
    assert.deepEqual(badges, ["Posted", "Commented", "Reacted", "Reposted", "Inner circle"]);
  });

  test(`${name}: a mark moves nothing within its card, covers no text and takes no click`, async () => {
    const page = await session.feed(
      pageOf([card({ author: "Owen Brask", header: [{ name: "Mira Tolland" }, "likes this"] })]),
    );
    const layout = () =>
      page.$$eval(".card *", (all) =>
        all.map((element) => {
          const { x, y, width, height } = element.getBoundingClientRect();
          return [x, y - all[0].getBoundingClientRect().y, width, height, getComputedStyle(element).color];
        }),
      );
    const before = await layout();
    await session.store({ icNames: "Mira Tolland" });
    await marksBecome(page, ["like"]);
    assert.deepEqual(await layout(), before);
    const { gap, hits } = await page.$eval(MARKED, (card) => {
      const badgeEnd = card.getBoundingClientRect().top + parseFloat(getComputedStyle(card, "::before").height);
      const parts = [...card.querySelectorAll(".top a, button")].map((part) => [part, part.getBoundingClientRect()]);
      return {
        gap: Math.min(...parts.map(([, box]) => box.top)) - badgeEnd,
        hits: parts.map(([part, box]) =>
          part.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2)),
        ),
      };
    });
    assert.equal(await page.$eval(MARKED, (card) => getComputedStyle(card, "::before").fontSize), "11px");
    assert.ok(gap >= 0, `the badge overlaps by ${-gap}px`);
    assert.deepEqual(new Set(hits), new Set([true]));
  });
}

test("the tint has the chosen colour and opacity, and the edge stays at opacity 0", async () => {
  await session.store({ icNames: "Mira Tolland" });
  const page = await session.feed(pageOf([react.card({ author: "Mira Tolland" })]));
  await marksBecome(page, ["post"]);
  await shows(page, [-30, 40], [255, 191, 191]);
  await session.store({ overlayColor: "#0000ff", overlayOpacity: 0.5 });
  await shows(page, [-30, 40], [127, 127, 255]);
  await session.store({ overlayOpacity: 0 });
  await shows(page, [-30, 40], [255, 255, 255]);
  await shows(page, [2, 40], [0, 0, 255]);
});

for (const dark of [true, false]) {
  test(`LinkedIn ${dark ? "dark" : "light"} on the opposite system: the badge is legible and the text keeps its colour`, async () => {
    const page = await session.feed(pageOf([react.card({ author: "Mira Tolland" })], { dark }));
    // Firefox's scheme is fixed when it starts, and is light.
    if (session.target === "chrome")
      await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: dark ? "light" : "dark" }]);
    const ink = () => page.$eval(".words", (words) => getComputedStyle(words).color);
    const before = await ink();
    const swatches = ["1f6feb", "1a9e5c", "f5b400", "8b5cf6", "f97316", "ec4899"];
    for (const hex of [...swatches, "ffff00", "000080", "777777", "ff0000"]) {
      await session.store({ icNames: "Mira Tolland", overlayColor: `#${hex}` });
      const style = (part, property) =>
        page.$eval(MARKED, (card, part, property) => getComputedStyle(card, part)[property], part, property);
      await becomes(() => style("::after", "borderTopColor"), `rgb(${Buffer.from(hex, "hex").join(", ")})`);
      assert.ok(contrast(await style("::before", "color"), await style("::before", "backgroundColor")) >= 6, hex);
      assert.equal(await ink(), before);
    }
    await shows(page, [-30, 40], dark ? [85, 24, 27] : [255, 191, 191]);
  });
}

for (const { name, card } of GENERATIONS) {
  for (const dark of [false, true]) {
    test(`${name}, ${dark ? "dark" : "light"}: "… more" has the card's tint, and hides the words under it`, async () => {
      await session.store({ icNames: "Mira Tolland" });
      const hook =
        name === "React"
          ? 'data-testid="expandable-text-button"'
          : 'class="feed-shared-inline-show-more-text__see-more-less-toggle"';
      const style = "position:absolute;left:100px;top:30px;width:200px;height:90px;background:var(--card)";
      const page = await session.feed(
        pageOf(
          [card({ author: "Mira Tolland", text: `${"█".repeat(40)}<button ${hook} style="${style}"></button>` })],
          { dark },
        ),
      );
      await marksBecome(page, ["post"]);
      const y = await page.$eval(".words", (words) => words.offsetTop + words.offsetHeight / 2);
      await shows(page, [150, y], await pixel(page, -30, 40));
      assert.ok(!isNear(await pixel(page, 50, y), await pixel(page, 150, y)));
    });
  }
}

test("circles keep their colours where colours are forced", needsEmulation, async () => {
  await session.configure({
    circles: [
      { list: "Mira Tolland", color: "#0000ff" },
      { list: "Owen Brask", color: "#008000" },
    ],
  });
  const page = await session.feed(pageOf([react.card({ author: "Mira Tolland", commenters: ["Owen Brask"] })]));
  const devtools = await page.createCDPSession();
  await devtools.send("Emulation.setEmulatedMedia", { features: [{ name: "forced-colors", value: "active" }] });
  await shows(page, [2, 40], [0, 0, 255]);
  const colors = await page.evaluate(() => {
    const style = (selector) => getComputedStyle(document.querySelector(selector));
    return [style("[data-ic-person]").textDecorationColor, style("[data-ic-comment]").outlineColor];
  });
  assert.deepEqual(colors, ["rgb(0, 0, 255)", "rgb(0, 128, 0)"]);
});

test("a right-to-left page mirrors the badge and the edge", async () => {
  await session.store({ icNames: "דנה לוי", overlayOpacity: 0 });
  const page = await session.feed(pageOf([react.card({ author: "\u200fדנה לוי\u200f" })], { dir: "rtl" }));
  await marksBecome(page, ["post"]);
  await shows(page, [-53, 4], [193, 0, 0]);
  await shows(page, [53, 4], [255, 255, 255]);
  await shows(page, [-3, 40], [255, 0, 0]);
});

test("each circle has its colour and its reasons", async () => {
  const circles = [
    { list: "Mira Tolland", color: "#111111", ignores: ["comment"] },
    { list: "Owen Brask\nMira Tolland", color: "#222222", ignores: ["comment"] },
    { list: "Ida Rusk", enabled: false },
  ];
  await session.configure({ circles });
  const header = [{ name: "Mira Tolland" }, "likes this"];
  const cards = [
    { author: "Ida Rusk", header, commenters: ["Mira Tolland"] },
    { author: "Owen Brask", header },
    { author: "Ida Rusk" },
  ];
  const page = await session.feed(pageOf(cards.map(react.card)));
  await marksBecome(page, ["like", "post", null]);
  assert.deepEqual(
    await page.$$eval(MARKED, (cards) => cards.map((card) => card.style.getPropertyValue("--ic-color"))),
    ["#111111", "#222222"],
  );
});

test("a list that grows the scanner's heap is matched to its last line", async () => {
  await session.store({ icNames: "Mira Tolland" });
  const last = { name: "Renamed Person", link: crowd(30_000, { links: true }).at(-1).split(" ").at(-1) };
  const page = await session.feed(pageOf([react.card({ author: "Mira Tolland" }), react.card({ author: last })]));
  await marksBecome(page, ["post", null]);
  await session.configure({ circles: [{ list: [...crowd(30_000, { links: true }), "Zoë 佐藤"].join("\n") }] });
  await append(page, react.card({ author: "Zoe 佐藤" }));
  await marksBecome(page, ["post", "post", "post"]);
});
