// A real browser with the built extension, LinkedIn's content security policy, and no network.
import assert from "node:assert/strict";
import { accessSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import puppeteer from "puppeteer-core";
import { withQuickQueries } from "./queries.js";
import { eventually } from "./waiting.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const TARGET = process.env.TARGET ?? "chrome";
export const SITE = "https://www.linkedin.com";

const POLICY = "script-src 'strict-dynamic' 'nonce-x'; script-src-attr 'none'";
const GECKO_ID = "{7d1c5b0e-3f6a-4c59-9a47-1be2c8f0d6a3}";
const FIREFOX_HOST = "5a0c7a52-6c1e-4b0f-8a55-0f6d1c9e2b47";

function program(variable, names) {
  if (process.env[variable]) return process.env[variable];
  for (const path of process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)))) {
    try {
      accessSync(path);
      return path;
    } catch {
      continue;
    }
  }
  throw new Error(`Install ${names[0]}, or set ${variable}.`);
}

/** Starting a process is most of what a test's tab costs. With these, none is started ahead of need. */
const FEWER_PROCESSES = {
  chrome: ["--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup"],
  firefox: {
    "dom.ipc.processCount": 1,
    "dom.ipc.processPrelaunch.enabled": false,
    "dom.ipc.keepProcessesAlive.web": 1,
  },
};

function launchOptions(target, { language, prefs, headless, asUsersHaveIt }) {
  if (target === "firefox") {
    return {
      browser: "firefox",
      executablePath: program("FIREFOX", ["firefox", "firefox-esr"]),
      args: ["--remote-allow-system-access"],
      extraPrefsFirefox: {
        "extensions.webextensions.uuids": JSON.stringify({ [GECKO_ID]: FIREFOX_HOST }),
        "extensions.webextensions.keepUuidOnUninstall": true,
        "network.dns.disabled": true,
        "network.proxy.type": 0,
        ...(asUsersHaveIt ? {} : FEWER_PROCESSES.firefox),
        ...prefs,
      },
    };
  }
  return {
    executablePath: program("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
    pipe: true,
    enableExtensions: true,
    env: { ...process.env, LANGUAGE: language },
    args: [
      "--host-resolver-rules=MAP * ~NOTFOUND",
      "--no-proxy-server",
      "--disable-component-update",
      "--disable-quic",
      ...(asUsersHaveIt ? [] : FEWER_PROCESSES.chrome),
      ...(headless ? ["--screen-info={1600x1200}", "--window-size=1280,1000"] : []),
      `--lang=${language}`,
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    ],
  };
}

const randomPage = () => Math.floor(Math.random() * 1e9);
const settingsOf = ({ circles = [{}], ...switches }) => ({
  circles: circles.map((circle, id) => ({ id, ...circle })),
  ...switches,
});

export class Session {
  /** Errors thrown in any page. */
  problems = [];
  #pages = [];
  #hasWorker = false;

  /** With `extension: null` the browser has none. With `asUsersHaveIt` it starts as many processes as it likes. */
  static async start({
    target = TARGET,
    extension,
    language = "en",
    prefs,
    headless = true,
    asUsersHaveIt = !headless,
    allowPrivate,
    ...options
  } = {}) {
    const session = new Session();
    session.target = target;
    session.browser = await puppeteer.launch({
      ...launchOptions(target, { language, prefs, headless, asUsersHaveIt }),
      headless,
      defaultViewport: null,
      ...options,
    });
    try {
      if (extension !== null) await session.install(extension, allowPrivate);
    } catch (error) {
      await session.close();
      throw error;
    }
    return session;
  }

  /** Installs the extension, and closes the page that this opens. */
  async install(extension, allowPrivate) {
    await this.load(extension, allowPrivate);
    // Firefox reloads the extension to allow private windows, which closes the page.
    if (allowPrivate && this.target === "firefox") return;
    // The benchmark's other extensions open none.
    if (await this.control.evaluate(() => chrome.i18n.getMessage("welcome_title"))) {
      await eventually(() =>
        this.control.evaluate(async () => {
          const view = chrome.extension.getViews({ type: "tab" }).find((view) => view.location.hash === "#welcome");
          await chrome.tabs.remove((await view.chrome.tabs.getCurrent()).id);
        }),
      );
    }
  }

  /** Installs the extension, or updates it if it is there, and leaves the tabs as that does. */
  async load(extension = join(ROOT, "dist", this.target), allowPrivate = false) {
    this.id = await (allowPrivate ? this.#installForPrivate(extension) : this.browser.installExtension(extension));
    this.origin = this.target === "firefox" ? `moz-extension://${FIREFOX_HOST}` : `chrome-extension://${this.id}`;
    await this.openControl();
    // A worker that is stopped before Chromium has registered it is never started again.
    await this.wakeWorker();
  }

  /** A page with the extension's APIs and none of its code. */
  async openControl() {
    this.control = await this.browser.newPage();
    await this.#visit(this.control, this.target === "firefox" ? "feed.css" : "manifest.json");
    this.#hasWorker = await this.control.evaluate(() => Boolean(chrome.runtime.getManifest().background));
  }

  close() {
    return this.browser.close();
  }

  /** Closes the test's pages, and leaves a new worker with empty storage. */
  async reset() {
    for (const page of this.#pages.splice(0).reverse()) if (!page.isClosed()) await page.close().catch(() => {});
    if (!this.control) return;
    // The worker fills each area again from the other, if it finds only one of them empty.
    await eventually(async () => {
      await this.stopWorker();
      await this.control.evaluate(async () => {
        localStorage.clear();
        await chrome.action?.setBadgeText({ text: "" });
        const isSyncUsed = Object.keys(await chrome.storage.sync.get(null)).length > 0;
        await Promise.all([chrome.storage.local.clear(), isSyncUsed && chrome.storage.sync.clear()]);
      });
      await this.wakeWorker();
      const left = Object.keys({ ...(await this.stored("local")), ...(await this.stored()) });
      assert.deepEqual(
        left.filter((key) => !["icCurrent", "icStatus"].includes(key)),
        [],
      );
    });
  }

  /** Waits until the worker has acted on what storage holds. The benchmark's other extensions have none. */
  async wakeWorker() {
    if (this.#hasWorker) await eventually(() => this.control.evaluate(() => chrome.runtime.sendMessage("wake")));
  }

  /** Stops the worker as the browser does, wherever it is. The next event starts a new one. */
  async stopWorker() {
    if (!this.#hasWorker) return;
    if (this.target === "firefox") {
      const send = async (method, parameters) => (await this.browser.connection.send(method, parameters)).result;
      const [{ context }] = (await send("browsingContext.getTree", { "moz:scope": "chrome" })).contexts;
      const expression = `WebExtensionPolicy.getByID("${GECKO_ID}").extension.terminateBackground({
        ignoreDevToolsAttached: true, disableResetIdleForTest: true })`;
      const { type } = await send("script.evaluate", { expression, target: { context }, awaitPromise: true });
      assert.equal(type, "success");
      return;
    }
    const devtools = await this.control.createCDPSession();
    await devtools.send("ServiceWorker.enable");
    await devtools.send("ServiceWorker.stopAllWorkers");
    await devtools.detach();
  }

  /** Writes to storage from outside. */
  store(items, area = "sync") {
    return this.control.evaluate((items, area) => chrome.storage[area].set(items), items, area);
  }

  stored(area = "sync") {
    return this.control.evaluate((area) => chrome.storage[area].get(null), area);
  }

  /** The `settings`, `preferences` and `rhythms` in force. */
  async settings() {
    return (await this.control.evaluate(() => chrome.runtime.sendMessage("getCurrent"))).current[0];
  }

  /** Stores settings as an unsent draft, which holds lists of any size. It is merged with what sync has. */
  async configure(parts) {
    const revision = { number: 1, page: randomPage() };
    await this.store({ icDraft: { format: 1, revision, base: {}, settings: settingsOf(parts) } }, "local");
    await this.wakeWorker();
  }

  /** Puts these settings in the place of those in force, as a page does. */
  async replaceSettings(parts) {
    const answer = await this.control.evaluate(
      async (page, after) => {
        const [{ settings: before }] = (await chrome.runtime.sendMessage("getCurrent")).current;
        const edit = { before, after, passages: [], isReplacement: false };
        return chrome.runtime.sendMessage({ apply: { page, changes: [[1, { settings: edit }]] } });
      },
      randomPage(),
      settingsOf(parts),
    );
    assert.equal(answer, "done");
  }

  /** Opens `html` as a page of LinkedIn. `others` has more pages, by path. */
  async feed(
    html,
    { site = SITE, path = "/feed/", others = {}, trustedTypes = false, before, isPrivate, inNewWindow } = {},
  ) {
    const page = await (isPrivate || inNewWindow ? this.#pageInNewWindow(isPrivate) : this.#newPage());
    const bodies = { ...others, [path]: html };
    const policy = trustedTypes ? `${POLICY}; require-trusted-types-for 'script'` : POLICY;
    await page.setRequestInterception(true);
    page.on("request", (request) => {
      const url = new URL(request.url());
      // Chromium's scanner is a module, which is fetched from the extension's package.
      if (url.protocol === "chrome-extension:") return void request.continue().catch(() => {});
      const body = url.origin === site ? bodies[url.pathname] : undefined;
      const headers = { "content-type": "text/html; charset=utf-8", "content-security-policy": policy };
      (body === undefined ? request.abort() : request.respond({ status: 200, headers, body })).catch(() => {});
    });
    await before?.(page);
    await page.goto(site + path);
    return page;
  }

  async options(file = "options.html") {
    const page = await this.#newPage();
    await this.#visit(page, file);
    await eventually(() => page.$eval("#enabled", () => {}));
    return page;
  }

  /** The addresses of the extension's pages that are open in tabs, from their paths on. */
  openPages() {
    return this.control.evaluate(() =>
      chrome.extension
        .getViews({ type: "tab" })
        .filter((view) => view !== window)
        .map(({ location }) => location.pathname + location.hash),
    );
  }

  /** The page at `path` that the extension has opened by itself. */
  opened(path) {
    return eventually(async () => {
      for (const page of await this.browser.pages())
        if ((await page.evaluate(() => location.href)) === this.origin + path) return this.#follow(page);
      throw new Error(`${path} is not open`);
    });
  }

  /** `view` is the end of its address, such as "#people". */
  async catchUp(view = "") {
    const page = await this.#newPage();
    await this.#visit(page, `catchup.html${view}`);
    await eventually(() => page.$eval("#posts", () => {}));
    return page;
  }

  /** Opens the popup over `page`. Firefox's cannot be driven, so there it is a tab behind `page`. */
  async popup(page) {
    if (this.target === "firefox") {
      const popup = await this.options("popup.html");
      await page.bringToFront();
      return popup;
    }
    await page.bringToFront();
    const known = new Set(this.browser.targets());
    await eventually(() => this.control.evaluate(() => chrome.action.openPopup()));
    const target = await this.browser.waitForTarget(
      (target) => !known.has(target) && target.url().endsWith("/popup.html"),
    );
    const popup = this.#follow(await target.asPage());
    await eventually(() => popup.$eval("#enabled", () => {}));
    return popup;
  }

  /** Opens the side panel beside `page`. Firefox's sidebar cannot be driven, so there its page is a tab behind `page`. */
  async panel(page, { isPrivate = false } = {}) {
    let panel;
    if (this.target === "firefox") {
      panel = await this.#newPage();
      await this.#visit(panel, "panel.html");
      await page.bringToFront();
    } else {
      await page.bringToFront();
      panel = await this.panelOpenedBy(() =>
        this.control.evaluate(
          async (url, isPrivate) => {
            const tabs = await chrome.tabs.query({ active: true });
            const { windowId } = tabs.find((tab) => tab.url === url && tab.incognito === isPrivate) ?? tabs[0];
            await chrome.sidePanel.open({ windowId });
          },
          page.url(),
          isPrivate,
        ),
      );
    }
    await eventually(() => panel.$eval("#nextPost", () => {}));
    return panel;
  }

  /** Chromium's side panel, once `open` has opened it. */
  async panelOpenedBy(open) {
    const known = new Set(this.browser.targets());
    await open();
    const target = await this.browser.waitForTarget((one) => !known.has(one) && one.url().endsWith("/panel.html"));
    return this.#follow(await target.asPage());
  }

  /** The scanner's answer to the popup's question, from the one LinkedIn tab, once it has started. */
  ask(request = "Page") {
    const ask = async (request) => {
      const [tab] = await chrome.tabs.query({ url: "https://www.linkedin.com/*" });
      return Object.values(await chrome.tabs.sendMessage(tab.id, request))[0];
    };
    return eventually(() => this.control.evaluate(ask, request));
  }

  async #newPage() {
    return this.#follow(await this.browser.newPage());
  }

  async #installForPrivate(path) {
    if (this.target === "firefox") {
      const parameters = { extensionData: { type: "path", path }, "moz:allowPrivateBrowsing": true };
      return (await this.browser.connection.send("webExtension.install", parameters)).result.extension;
    }
    const devtools = await this.browser.target().createCDPSession();
    return (await devtools.send("Extensions.loadUnpacked", { path, enableInIncognito: true })).id;
  }

  async #pageInNewWindow(incognito = false) {
    const known = await this.browser.pages();
    await this.control.evaluate(
      async (incognito) => void (await chrome.windows.create({ incognito, url: "about:blank" })),
      incognito,
    );
    return eventually(async () => this.#follow((await this.browser.pages()).find((page) => !known.includes(page))));
  }

  #follow(page) {
    page.on("pageerror", (error) => this.problems.push(String(error)));
    this.#pages.push(page);
    return withQuickQueries(page);
  }

  async #visit(page, file) {
    const url = `${this.origin}/${file}`;
    // Firefox does not report that an extension's page has loaded, so that is not waited for.
    if (this.target === "firefox") page.goto(url).catch(() => {});
    else await page.goto(url);
    await eventually(() => page.evaluate(() => chrome.runtime.id.length));
  }
}
