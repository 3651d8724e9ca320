// Changes that LinkedIn might make to its markup, applied to a page before the scanner sees it.
import { CARD } from "./suite.js";

/** Each change is given these tools, and runs in the page. */
export function toolsFor(root, cards = []) {
  let seed = 7;
  const all = (selector) => [...root.querySelectorAll(selector)];
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const some = (items, share) => items.filter(() => random() < share);
  const retag = (elements, tag) =>
    elements.map((old) => {
      const fresh = document.createElement(tag);
      for (const attribute of [...old.attributes]) fresh.setAttributeNode(attribute.cloneNode());
      fresh.append(...old.childNodes);
      old.replaceWith(fresh);
      if (cards.includes(old)) cards[cards.indexOf(old)] = fresh;
      return fresh;
    });
  const drop = (isDropped) =>
    all("*").forEach((element) =>
      element.getAttributeNames().forEach((name) => isDropped(name) && element.removeAttribute(name)),
    );
  const rewrite = (name, change) =>
    all(`[${name}]`).forEach((element) => element.setAttribute(name, change(element.getAttribute(name))));
  const bare = () => {
    retag(all("p, hr, h2, figure, article, li, ul"), "div");
    drop((name) => !["href", "aria-hidden", "dir", "contenteditable"].includes(name));
  };
  const wrap = () =>
    some(all("div, p, hr, h2, a, button"), 0.4).forEach((element) => {
      const wrapper = document.createElement(element.matches("a, button") ? "span" : "div");
      element.replaceWith(wrapper);
      wrapper.append(element);
    });
  const unwrap = () =>
    all("div")
      .filter((div) => div.children.length === 1 && div.textContent.trim() === div.children[0].textContent.trim())
      .forEach((div) => cards.includes(div) || div.replaceWith(...div.childNodes));
  const unbutton = () => retag(all("button"), "a").forEach((link) => link.setAttribute("href", "#"));
  /** Moves each avatar into the link with the name that follows it. */
  const joinLinks = () =>
    all("a:has(img, figure)")
      .filter((avatar) => !avatar.textContent.trim())
      .forEach((avatar) => {
        const name = avatar.nextElementSibling?.closest("a:not(a *)") ?? avatar.nextElementSibling?.querySelector("a");
        if (name?.href !== avatar.href || !name.querySelector("div, p, * + *")) return;
        const [picture, lines] = [document.createElement("div"), document.createElement("div")];
        picture.append(document.createElement("img"));
        lines.append(...name.childNodes);
        name.append(picture, lines);
        avatar.remove();
      });
  /** Renames each of the words that `pattern` finds, or none of its uses, by the toss of a coin. */
  const renamer = (pattern) => {
    const names = new Map();
    return (text) =>
      text.replace(pattern, (name) => {
        if (!names.has(name)) names.set(name, random() < 0.5 ? name : `x${names.size}`);
        return names.get(name);
      });
  };
  return { all, some, retag, drop, rewrite, bare, wrap, unwrap, unbutton, joinLinks, renamer };
}

export const CHANGES = {
  "keys are renamed": ({ rewrite }) => rewrite("componentkey", (key) => key.replace("FeedType_", "Stream")),
  "comments' hooks are renamed": ({ rewrite }) => {
    rewrite("componentkey", (key) => key.replace("replaceableComment", "reply"));
    rewrite("class", (names) => names.replaceAll("comments-", "replies-"));
  },
  "roles go": ({ drop }) => drop((name) => name === "role"),
  "test ids and headings go": ({ all, drop }) => {
    drop((name) => name === "data-testid");
    all("h2").forEach((heading) => heading.remove());
  },
  "classes and ids go": ({ drop }) => drop((name) => ["class", "data-urn"].includes(name)),
  "hr becomes div": ({ all, retag }) => retag(all("hr"), "div"),
  "p becomes div": ({ all, retag }) => retag(all("p"), "div"),
  "every other p becomes div": ({ all, some, retag }) => retag(some(all("p"), 0.5), "div"),
  "buttons become links": ({ unbutton }) => unbutton(),
  "wrappers come": ({ wrap }) => wrap(),
  "wrappers go": ({ unwrap }) => unwrap(),
  "classes are renamed at random": ({ rewrite, renamer }) => {
    const rename = renamer(/\S+/g);
    rewrite("class", (names) =>
      names
        .split(" ")
        .map((name) => (name === "feed-shared-update-v2" ? name : rename(name)))
        .join(" "),
    );
  },
  "attributes are renamed at random": ({ all, renamer }) => {
    const rename = renamer(/.+/);
    for (const element of all("*")) {
      for (const { name, value } of [...element.attributes].filter(
        ({ name }) => name !== "href" && rename(name) !== name,
      )) {
        element.removeAttribute(name);
        element.setAttribute(rename(name), value);
      }
    }
  },
  bare: ({ bare }) => bare(),
  "bare, and wrappers come": ({ bare, wrap }) => [bare(), wrap()],
  "bare, and wrappers go": ({ bare, unwrap }) => [bare(), unwrap()],
  "bare, and buttons become links": ({ bare, unbutton }) => [bare(), unbutton()],
  "bare, and avatars join names": ({ bare, joinLinks }) => [joinLinks(), bare()],
  "bare, and spans become blocks": ({ bare, all, retag }) => [bare(), retag(all("span, strong"), "div")],
};

function prepare(selector, toolsFor, change) {
  const outermost = (root) =>
    [...root.querySelectorAll(selector)].filter((card) => !card.parentElement?.closest(selector));
  window.cards = outermost(document);
  change(toolsFor(document.body, window.cards));
  /** Returns `html` as changed nodes, and notes its cards. */
  window.changed = (html) => {
    const root = Object.assign(document.createElement("div"), { innerHTML: html });
    const cards = outermost(root);
    change(toolsFor(root, cards));
    window.cards.push(...cards);
    return [...root.childNodes];
  };
}

/** `html` with a script that changes it. The page keeps its true cards in `window.cards`. */
export const redesigned = (html, change = CHANGES.bare) =>
  `${html}<script nonce="x">(${prepare})(${JSON.stringify(CARD)}, ${toolsFor}, ${change})</script>`;

/** The reason on each true card of a changed page, or null, and after those any mark that is on none. */
export function marksOn(page) {
  return page.evaluate(() => {
    const found = window.cards.map(() => null);
    for (const marked of document.querySelectorAll("[data-ic-reason]")) {
      const [card, other] = window.cards.filter((card) => card.contains(marked) || marked.contains(card));
      const place = window.cards.indexOf(card);
      found[other || found[place] !== null ? found.length : place] = marked.dataset.icReason;
    }
    return found;
  });
}
