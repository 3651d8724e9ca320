// Finds the words in links and rows. A card has many links and few matter, so they are read here
// in one go: in Chromium each step from the translated Rust costs several calls.

/** @typedef {[holder: Element, text: string]} Run A piece of text, and the element that it is in. */

/**
 * @typedef {object} Links
 * @property {Element[]} links
 * @property {Element[]} holders The element with each link's first line.
 * @property {string[]} lines
 * @property {string} text Each link's line and address, in one string for Rust. A NUL ends each.
 */

/** Text that only screen readers get. React's has no class to tell it by, and is known by its visible copy. */
const HIDDEN_TEXT = ".visually-hidden,.a11y-text,.sr-only";

/** The visible copy of a text. Many stand a second time, with more words, for screen readers. */
const VISIBLE_TEXT = 'span[aria-hidden="true"]:not(:empty)';

const PICTURE = "img,figure";

/** What a link holds if it is more than a few words in a row. */
const LINES = "div,p,h1,h2,h3,h4,*+*";

/** How many wrappers may stand between a name and its sentence. */
const MAX_WRAPPERS = 3;

/** A piece of text runs on through these. */
const STYLING = ["b", "strong", "em", "mark"];

/** These start a new line. */
const BREAKS = ["br", "p", "div", "li"];

/** Text is cut at this length: no name is longer, and a post's whole text is slow to copy to Rust. */
const MAX_LENGTH = 400;

/** All walks share one walker, as making one costs more than a walk. Each sets its own start. */
const walker = document.createTreeWalker(document, NodeFilter.SHOW_TEXT);

/** Unicode's classes take milliseconds to look up, and most pages need none. @type {Record<string, RegExp>} */
const patterns = {};

/** Looks for `pattern` only in text that has more than ASCII and dots. @param {string} text @param {string} pattern */
const hasAny = (text, pattern) =>
  /[^\s!-~•·]/.test(text) && (patterns[pattern] ??= new RegExp(pattern, "u")).test(text);

/**
 * What stands before any bullet, as in "Mira Tolland • 2nd", if that has a word.
 * @param {string} text
 */
function wordsIn(text) {
  const bullet = text.indexOf("•");
  const words = (bullet < 0 ? text : text.slice(0, bullet)).trim().slice(0, MAX_LENGTH);
  return words && (/[a-z\d]/i.test(words) || hasAny(words, "[\\p{L}\\p{N}]")) ? words : "";
}

/**
 * What stands before any bullet in `text`, unless `holder` shows it to screen readers only.
 * @param {Element} holder
 * @param {string} text
 */
function shownWords(holder, text) {
  const words = text && wordsIn(text);
  return words && !holder.closest(HIDDEN_TEXT) ? words : "";
}

/**
 * The visible pieces of text under `root` that have words, until there are enough.
 * @param {Element} root
 * @param {(runs: Run[]) => boolean} isEnough
 * @returns {Run[]}
 */
function runsUntil(root, isEnough) {
  /** @type {Run[]} */
  const runs = [];
  // Classic markup has a great many blank nodes. Those at the end are not worth visiting.
  let text = root.textContent.trimEnd();
  let left = text && root.firstElementChild ? text.length : 0;
  let holder = root;
  if (left) {
    text = "";
    walker.currentNode = root;
    while (left > 0) {
      const node = /** @type {Text} */ (walker.nextNode());
      const { data } = node;
      left -= data.length;
      let parent = data.trim() ? (node.parentElement ?? root) : holder;
      while (parent !== holder && parent !== root && STYLING.includes(parent.localName))
        parent = parent.parentElement ?? root;
      if (parent !== holder) {
        const words = shownWords(holder, text);
        text = "";
        if (words && runs.push([holder, words]) && isEnough(runs)) break;
        holder = parent;
      }
      text += data;
    }
    // The walker must not keep a card alive.
    walker.currentNode = document;
  }
  const words = shownWords(holder, text);
  if (words) runs.push([holder, words]);
  return runs;
}

/**
 * The first pieces of text under `root` that have a word before any bullet.
 * @param {Element} root
 * @param {number} max
 * @returns {Run[]}
 */
export const textRuns = (root, max) => runsUntil(root, (runs) => runs.length === max);

/**
 * How the text under `root` begins, less the label of its first control.
 * @param {Element} root
 * @param {string} control A selector.
 * @param {number} length
 * @returns {string}
 */
export function opening(root, control, length) {
  if (root.matches(control)) return "";
  const label = root.querySelector(control)?.textContent ?? "";
  return root.textContent.replace(label, "").trim().slice(0, length);
}

/**
 * Where one link holds an avatar and then a name with further lines, this is the box of those lines.
 * The avatar's own box may have words too, such as someone's status.
 * @param {Element} link
 * @returns {Element | undefined}
 */
function linesBesideAvatar(link) {
  let avatar = link.querySelector(PICTURE);
  for (; avatar && avatar !== link; avatar = avatar.parentElement) {
    const next = avatar.nextElementSibling;
    if (avatar.previousElementSibling?.textContent.trim()) return;
    if (next && textRuns(next, 2).length === 2) return next;
  }
}

/**
 * The name with which a link begins. A commenter's stands first with more words, for screen
 * readers, and then again for the eye.
 * @param {Element} link
 * @returns {Run | undefined}
 */
export function firstLine(link) {
  const runs = runsUntil(
    linesBesideAvatar(link) ?? link,
    (runs) => runs.length === 2 || runs[0][0].matches(VISIBLE_TEXT),
  );
  if (runs.length < 2) return runs[0];
  const [first, second] = runs;
  const rest = first[1].startsWith(second[1]) && first[1][second[1].length];
  if (rest === " " || rest === ",") return second;
  const line = second[0].closest(VISIBLE_TEXT)?.parentElement;
  return line && line !== link && line.contains(first[0]) && !first[0].closest(VISIBLE_TEXT) ? second : first;
}

/**
 * The links at or under `root`, each with its first line.
 * @param {Element} root
 * @param {string} selector
 * @param {boolean} withAddresses
 * @returns {Links}
 */
export function linkLines(root, selector, withAddresses) {
  const found = root.querySelectorAll(selector);
  const links = root.localName === "a" && root.matches(selector) ? [root] : [];
  for (let index = 0, link; (link = found.item(index)); index++) links.push(link);
  /** @type {Links} */
  const all = { links, holders: [], lines: [], text: "" };
  for (const link of links) {
    const [holder, line] = firstLine(link) ?? [link, ""];
    const address = line && withAddresses ? (link.getAttribute("href") ?? "") : "";
    all.holders.push(holder);
    all.lines.push(line);
    all.text += `${line.replaceAll("\0", "")}\0${address.replaceAll("\0", "")}\0`;
  }
  return all;
}

/**
 * The first line of the innermost of `links` that is or holds `element`, or nothing.
 * @param {Links} all
 * @param {Element} element
 * @returns {string}
 */
export const lineAround = ({ links, lines }, element) => lines[links.indexOf(element.closest("a") ?? element)] ?? "";

/**
 * Whether words that are in no element of their own stand beside `link`.
 * @param {Element} link
 * @returns {boolean}
 */
function isInSentence(link) {
  for (let parent = link.parentElement, left = MAX_WRAPPERS; parent && left--; parent = parent.parentElement) {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      const text = node.nodeType === Node.TEXT_NODE && /** @type {Text} */ (node).data.trim();
      if (text && (/[a-z]/i.test(text) || hasAny(text, "\\p{L}"))) return true;
    }
    if (parent.childElementCount > 1) break;
  }
  return false;
}

/**
 * What a link shows, as the index of a `Face` in `text.rs`.
 * @param {Element} link
 * @returns {number}
 */
export function faceOf(link) {
  if (!link.textContent.trim()) return 0;
  if (isInSentence(link)) return 1;
  if (!link.querySelector(LINES)) return 2;
  const picture = link.querySelector(PICTURE);
  const [first, second] = picture ? textRuns(linesBesideAvatar(link) ?? link, 2) : [];
  // A name has a headline or a degree after it, which a count beside a picture has not.
  if (!picture || !first || !(second || link.textContent.includes("•"))) return 3;
  return picture.compareDocumentPosition(first[0]) === Node.DOCUMENT_POSITION_FOLLOWING ? 4 : 3;
}

/**
 * What follows the first bullet in a link, as "2nd" does in "Mira Tolland • 2nd".
 * @param {Element} link
 * @returns {string}
 */
export function degreeIn(link) {
  walker.currentNode = link;
  let degree = "";
  for (let node, isFound = false; !degree && (node = walker.nextNode()) && link.contains(node);) {
    const pieces = /** @type {Text} */ (node).data.split("•");
    degree = (isFound ? pieces[0] : (pieces[1] ?? "")).trim();
    isFound ||= pieces.length > 1;
  }
  walker.currentNode = document;
  return degree.slice(0, MAX_LENGTH);
}

/**
 * How the text under `root` begins, as a reader sees it: with a space for each line break, and
 * without what matches `skipped` or the word that screen readers get before a hashtag.
 * @param {Element} root
 * @param {string} skipped A selector.
 * @returns {string}
 */
export function runningText(root, skipped) {
  let text = "";
  /** @param {string} piece */
  const add = (piece) => {
    const words = piece.trimStart();
    if (words !== piece && !text.endsWith(" ")) text += " ";
    text += words.slice(0, MAX_LENGTH).replace(/\s\s+/g, " ");
  };
  /** @param {Element} element */
  const isHashtagLabel = (element) =>
    !element.previousElementSibling &&
    /^\s*#/.test(element.nextElementSibling?.textContent ?? element.nextSibling?.textContent ?? "");
  /** @param {Node} parent */
  const visit = (parent) => {
    for (let node = parent.firstChild; node && text.length < MAX_LENGTH; node = node.nextSibling) {
      if (node.nodeType === Node.TEXT_NODE) add(/** @type {Text} */ (node).data);
      const element = /** @type {Element} */ (node);
      if (node.nodeType !== Node.ELEMENT_NODE || element.matches(skipped)) continue;
      if (parent.nodeName === "A" && isHashtagLabel(element)) continue;
      const gap = BREAKS.includes(element.localName) ? " " : "";
      add(gap);
      visit(element);
      add(gap);
    }
  };
  if (!root.matches(skipped)) visit(root);
  return text.trim().slice(0, MAX_LENGTH);
}

/**
 * The visible text of `element`, without what is there for screen readers.
 * @param {Element} element
 * @returns {string}
 */
export function shownText(element) {
  const copy = element.querySelector(VISIBLE_TEXT)?.textContent ?? "";
  if (wordsIn(copy)) return copy.trim();
  return element.querySelector(HIDDEN_TEXT) ? runningText(element, HIDDEN_TEXT) : element.textContent.trim();
}
