// The built extension with a few lines before its worker, which make that worker's writes fail or hang.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, TARGET } from "./session.js";
import { extensionVariant } from "./variant.js";

/** Runs in the worker. Its orders end with it. */
function saboteur() {
  const orders = { broken: null, writesLeft: Infinity };
  chrome.runtime.onMessage.addListener((message, _, reply) => {
    if (message.sabotage) reply(Object.assign(orders, message.sabotage).writesLeft === 0);
  });
  for (const area of ["local", "sync"]) {
    for (const method of ["set", "remove"]) {
      const write = chrome.storage[area][method].bind(chrome.storage[area]);
      chrome.storage[area][method] = async (items) => {
        if (orders.broken === area && method === "set") throw new Error("The disk is full");
        await write(items);
        if (--orders.writesLeft === 0) await new Promise(() => {});
      };
    }
  }
}

/** The folder of the extension, for a session's `extension`. */
export function sabotagedExtension() {
  const worker = readFileSync(join(ROOT, "dist", TARGET, "background.js"), "utf8");
  return extensionVariant(() => {}, { "background.js": `(${saboteur})();\n${worker}` });
}

const order = (session, sabotage) =>
  session.control.evaluate((sabotage) => chrome.runtime.sendMessage({ sabotage }), sabotage);

/** Makes the worker's writes to `area` fail. With null they work again. */
export const breakStorage = (session, area) => order(session, { broken: area });

/** Makes the worker hang after so many more writes, until it is stopped. */
export const hangAfter = (session, writes) => order(session, { writesLeft: writes });

export const isHanging = (session) => order(session, {});
