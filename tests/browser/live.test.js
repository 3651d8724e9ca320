// A page that keeps changing under the scanner.
import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { needsDevTools } from "../support/browsers.js";
import { GENERATIONS, classic, page as pageOf, react } from "../support/markup.js";
import { append, count, marksBecome, reasons, useSession } from "../support/suite.js";
import { becomes, eventually } from "../support/waiting.js";

const session = await useSession();
const mira = { name: "Mira Tolland" };
const owen = "Owen Brask";

beforeEach(() => session.store({ icNames: "Mira Tolland\nlinkedin.com/in/by-link\nUnseen Secret" }));

/** Opens a feed, and waits until the scanner follows it. */
async function open(cards, expected, options) {
  const page = await session.feed(pageOf(cards), options);
  await becomes(async () => (await session.ask()).readings >= cards.length, true);
  await marksBecome(page, expected);
  return page;
}

const setHtml = (page, selector, html) =>
  page.$eval(selector, (element, html) => void (element.innerHTML = html), html);

for (const generation of GENERATIONS) {
  const { name, card } = generation;

  test(`${name}: in-app navigation from another path brings a feed`, async () => {
    const page = await open([], [], { path: "/jobs/" });
    await page.evaluate(() => history.pushState(null, "", "/feed/foryou/"));
    await setHtml(page, "body", `<main>${card({ author: mira })}</main>`);
    await marksBecome(page, ["post"]);
    await page.evaluate(
      (html) => {
        document.body = Object.assign(document.createElement("body"), { innerHTML: html });
      },
      card({ author: owen, commenters: [mira] }),
    );
    await marksBecome(page, ["comment"]);
  });

  test(`${name}: a feed in a frame that is added later`, async () => {
    const page = await open([], [], { others: { "/preload/": pageOf([card({ author: mira })]) } });
    await append(page, '<iframe src="/preload/"></iframe>');
    const frame = await page.waitForFrame((frame) => frame.url().endsWith("/preload/"));
    await marksBecome(frame, ["post"]);
    await append(frame, card({ author: owen, quoted: mira }));
    await marksBecome(frame, ["post", "inner"]);
    assert.match(await frame.$eval(".card", (card) => getComputedStyle(card).backgroundImage), /gradient/);
    await session.store({ icNames: "" });
    await marksBecome(frame, [null, null]);
  });

  test(`${name}: a card arrives empty, is filled piece by piece, and is emptied`, async () => {
    const page = await open([card({}).replace(/<div class="body">.*/s, "</div></div>")], [null]);
    await setHtml(
      page,
      ".card",
      `<div class="body"><h2>Feed post</h2>${generation.header([mira, "likes this"])}</div>`,
    );
    await marksBecome(page, ["like"]);
    await append(page, generation.author(owen), ".body");
    await append(page, generation.comment(mira), ".card");
    await marksBecome(page, ["comment"]);
    assert.equal((await session.ask()).posts, 1);
    await page.$eval(".comment", (comment) => comment.remove());
    await marksBecome(page, ["like"]);
    await setHtml(page, ".card", "");
    await marksBecome(page, [null]);
  });

  test(`${name}: a header that is drawn before its author does not become the author`, async () => {
    const page = await open([card({ header: [mira, "follows this Page"] })], ["inner"]);
    await page.$eval(
      ".words",
      (words, row) => words.insertAdjacentHTML("beforebegin", row),
      generation.author("Acme", "Promoted"),
    );
    await marksBecome(page, [null]);
    assert.deepEqual((await session.ask()).marked, []);
  });

  test(`${name}: a card is reused by changing only text or a link`, async () => {
    const page = await open(
      [card({ author: owen, header: [{ name: "Ida Rusk" }, "likes this"], commenters: ["Pat Quill"] })],
      [null],
    );
    const write = (selector, data) =>
      page.$eval(selector, (element, data) => void (element.lastChild.data = data), data);
    await write(".top strong", "Mira Tolland");
    await marksBecome(page, ["like"]);
    await write(".top > :first-child", " reposted this");
    await marksBecome(page, ["repost"]);
    await write(".comment :is(span.name, .name > [aria-hidden])", "Mira Tolland");
    await marksBecome(page, ["comment"]);
    await page.$$eval(".body .actor a", (links) => links.forEach((link) => link.setAttribute("href", "/in/by-link/")));
    await marksBecome(page, ["post"]);
    await page.$$eval(".body .actor a", (links) => links.forEach((link) => link.setAttribute("href", "/in/other/")));
    await marksBecome(page, ["comment"]);
    await write(".body .actor .name", "Mira Tolland");
    await marksBecome(page, ["post"]);
  });

  test(`${name}: what the page strips is put back, but never in an endless fight`, async () => {
    const page = await open([card({ author: mira })], ["post"]);
    const markup = () =>
      page.$eval(".card", (card) =>
        card
          .getAttributeNames()
          .sort()
          .map((name) => card.getAttribute(name)),
      );
    const before = await markup();
    for (const attribute of ["data-ic-reason", "data-ic-label", "style"]) {
      await page.$eval(".card", (card, attribute) => card.removeAttribute(attribute), attribute);
      await becomes(markup, before);
    }
    await page.$eval(".card", (card) => {
      const strip = () => card.removeAttribute("data-ic-reason");
      new MutationObserver(strip).observe(card, { attributes: true });
      strip();
    });
    await append(page, card({ author: mira }));
    await marksBecome(page, [null, "post"]);
  });

  test(`${name}: wrappers and hashed classes make no difference`, async () => {
    const cards = [
      { author: mira },
      { author: owen, header: [mira, "likes this"] },
      { author: owen, quoted: mira },
      { author: owen, commenters: [mira] },
    ];
    const expected = ["post", "like", "inner", "comment"];
    const page = await open(cards.map(card), expected);
    /** Has the changed markup read from scratch, as marks that are merely left on would prove nothing. */
    const marksReturn = async () => {
      await marksBecome(page, expected);
      await session.store({ icNames: "" });
      await marksBecome(page, [null, null, null, null]);
      await session.store({ icNames: mira.name });
      await marksBecome(page, expected);
    };
    await page.$eval("#feed", (feed) => {
      for (const element of feed.querySelectorAll("div, p, hr, h2")) {
        const wrapper = document.createElement("div");
        element.replaceWith(wrapper);
        wrapper.append(element);
        element.className = [...element.classList]
          .filter((name) => name.includes("-"))
          .concat("_9f3a1c")
          .join(" ");
      }
    });
    await marksReturn();
    await page.$$eval('#feed div:not([role], [componentkey], [class*="-"])', (all) =>
      all.forEach((wrapper) => wrapper.replaceWith(...wrapper.childNodes)),
    );
    await marksReturn();
  });

  test(`${name}: unreadable cards stop no other`, async () => {
    const odd = [
      card({ author: { name: "", link: "/in/%E0%A4%A/" } }),
      card({ author: { name: "x".repeat(200_000), link: "http://[" }, header: [{ name: "" }] }),
      card({ author: owen }).replaceAll("href", "data-was"),
    ];
    const page = await open([...odd, card({ author: mira })], [null, null, null, "post"]);
    await page.$eval(".name", (name) => void (name.textContent = "\ud800"));
    await append(page, card({ author: mira }));
    await marksBecome(page, [null, null, null, "post", "post"]);
  });

  test(`${name}: a counter, a clock and a comment being typed have no card read again`, async () => {
    const page = await open(
      [card({ author: mira }), card({ author: owen, header: [mira, "likes this"] })],
      ["post", "like"],
    );
    const { readings } = await session.ask();
    await page.$$eval(".card", (cards) => {
      for (const card of cards) {
        card.querySelector(".counter").firstChild.data = "13 reactions";
        card.querySelector(".age").textContent = "3h";
        card.querySelector("button").textContent = "Liked";
        card.querySelector(".body").insertAdjacentHTML("beforeend", "<div><video></video><span>0:01</span></div>");
        card.insertAdjacentHTML("beforeend", '<div contenteditable="true"><p></p></div>');
        card.querySelector("[contenteditable] p").innerHTML = 'Hello <a href="/in/mira-tolland/">Mira Tolland</a>';
      }
      document.body.append(document.createElement("aside"));
    });
    assert.equal((await session.ask()).readings, readings);
    // The count does move when a card is read.
    await append(page, card({ author: mira }));
    await becomes(async () => (await session.ask()).readings, readings + 1);
  });
}

test("a marked card that is moved into another card gives up its mark", async () => {
  const page = await open([classic.card({ author: mira }), classic.card({ author: owen })], ["post", null]);
  await page.$$eval(".card", ([inner, outer]) => outer.append(inner));
  await marksBecome(page, ["inner"]);
});

test("a card is marked before its first paint", async () => {
  const page = await open([react.card({ author: mira })], ["post"]);
  const atNextFrame = (feed, html) => {
    feed.insertAdjacentHTML("beforeend", html);
    return new Promise((resolve) =>
      requestAnimationFrame(() => resolve(feed.querySelectorAll("[data-ic-reason]").length)),
    );
  };
  assert.equal(await page.$eval("#feed", atNextFrame, react.card({ author: mira })), 2);
});

test("an idle page gets no write and no request, and holds nothing of the list", async () => {
  await session.configure({ circles: [{ name: "Secret Circle", list: "Mira Tolland" }], watchWords: "secret" });
  const requests = [];
  // Chromium reports the import of the scanner, which is no request to a network.
  const isExpected = (url) => url.endsWith("/favicon.ico") || /^chrome-extension:\/\/[^/]+\/scanner\.js$/.test(url);
  const before = (page) => page.on("request", (request) => isExpected(request.url()) || requests.push(request.url()));
  const page = await open([react.card({ author: mira })], ["post"], { before });
  const writes = await page.evaluate(async () => {
    let writes = 0;
    new MutationObserver((records) => (writes += records.length)).observe(document, {
      subtree: true,
      childList: true,
      attributes: true,
    });
    for (let frame = 0; frame < 60; frame++) await new Promise(requestAnimationFrame);
    return writes;
  });
  assert.deepEqual([writes, requests], [0, [page.url()]]);
  assert.doesNotMatch(await page.content(), /secret|-extension:/i);
});

test("the scanner forces no layout, and its only timers are the journal's", needsDevTools, async () => {
  const page = await open([react.card({ author: mira })], ["post"]);
  await page.tracing.start({ categories: ["devtools.timeline", "disabled-by-default-devtools.timeline.stack"] });
  await session.configure({ circles: [{ list: owen }], focusMode: true, watchWords: "week" });
  await append(page, react.card({ author: owen }) + react.card({ author: "Ida Rusk" }));
  await marksBecome(page, ["post", "post", null]);
  await page.evaluate(() => new Promise(setTimeout));
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const costly = traceEvents.filter(({ name }) =>
    /^(TimerInstall|RequestAnimationFrame|RequestIdleCallback|Layout|UpdateLayoutTree)$/.test(name),
  );
  assert.ok(
    costly.some(({ name }) => name === "TimerInstall"),
    "the page's own timer is traced",
  );
  const own = costly.filter(({ args }) => JSON.stringify(args).includes("scanner.js"));
  assert.ok(own.length > 0, "the timer of the journal's next batch is traced");
  assert.deepEqual(
    own.filter(({ name, args }) => name !== "RequestIdleCallback" && !args.data.singleShot),
    [],
  );
});

test("cards that leave the page are not kept alive", needsDevTools, async () => {
  await session.configure({ circles: [{ list: "Mira Tolland" }], watchWords: "week" });
  const page = await open([react.card({ author: mira }), react.card({ author: owen })], ["post", null]);
  await page.evaluate(() => {
    window.gone = [...document.querySelectorAll(".card")].map((card) => new WeakRef(card));
    document.querySelector("#feed").replaceChildren();
  });
  const devtools = await page.createCDPSession();
  await eventually(async () => {
    await devtools.send("HeapProfiler.collectGarbage");
    assert.deepEqual(await page.evaluate(() => window.gone.map((card) => !card.deref())), [true, true]);
  });
});

test("after the extension is removed, the old script stops quietly", async () => {
  const page = await open([react.card({ author: mira })], ["post"]);
  await session.browser.uninstallExtension(session.id);
  await eventually(async () => {
    await append(page, react.card({ author: mira }));
    assert.equal((await reasons(page)).at(-1), null);
  });
  assert.equal(await page.$eval(".card", (card) => getComputedStyle(card).backgroundImage), "none");
  assert.ok((await count(page, "[data-ic-reason]")) < (await count(page, ".card")));
  await session.install();
});

test("a page that is gone back to has the settings that were changed meanwhile", async () => {
  const page = await open([react.card({ author: mira }), react.card({ author: owen })], ["post", null], {
    others: { "/jobs/": pageOf([]) },
  });
  await page.evaluate(() => void (window.isKept = true));
  await page.goto(new URL("/jobs/", page.url()).href);
  await session.store({ icNames: owen });
  await page.evaluate(() => void setTimeout(() => history.back()));
  await marksBecome(page, [null, "post"]);
  assert.ok(await page.evaluate(() => window.isKept), "the page came from the back-forward cache");
});
