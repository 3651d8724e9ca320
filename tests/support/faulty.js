// The built extension with one more content script, which makes the scanner's DOM calls throw. The
// page's own calls are not affected, as each has a world of its own.
import { extensionVariant } from "./variant.js";

/** Runs before the scanner, in its world. */
function sabotage() {
  const { closest, getAttribute, hasAttribute } = Element.prototype;
  const failWhen = (owner, name, fails) => {
    const original = owner[name];
    owner[name] = function (...values) {
      if (fails(this, ...values)) throw new Error(`${name} fails for this test`);
      return original.apply(this, values);
    };
  };
  for (const name of [
    "closest",
    "matches",
    "querySelector",
    "querySelectorAll",
    "getAttribute",
    "getBoundingClientRect",
  ]) {
    failWhen(Element.prototype, name, (element) => {
      const faulty = closest.call(element, "[data-faulty]");
      return faulty && ["", name].includes(getAttribute.call(faulty, "data-faulty"));
    });
  }
  // The core calls this while it looks a name up.
  failWhen(String.prototype, "normalize", (text) => `${text}` === "ǯ");
  // The scanner calls this after each batch of changes, for no card in particular.
  failWhen(MutationObserver.prototype, "takeRecords", () => hasAttribute.call(document.documentElement, "data-fatal"));
}

/** A name that cannot be looked up in a list. */
export const FAULTY_NAME = "Mira Tollandǯ";

/** The folder of the extension, for a session's `extension`. */
export const faultyExtension = () =>
  extensionVariant((manifest) => manifest.content_scripts[0].js.unshift("faulty.js"), {
    "faulty.js": `(${sabotage})();`,
  });

/** Makes `method` throw on the first element of `html` and on all in it. Without one, several methods do. */
export const faulty = (html, method = "") => html.replace(/<\w+/, `$& data-faulty="${method}"`);

/** Makes the scanner of `page` fail outside any card. It has to be on, and following the page. */
export function killScanner(page) {
  return page.evaluate(() => {
    document.documentElement.setAttribute("data-fatal", "");
    document.body.append(Object.assign(document.createElement("a"), { href: "/in/anyone/" }));
  });
}
