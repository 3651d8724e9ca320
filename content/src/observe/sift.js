// Most of a page's mutations are counters and clocks. They end here, before any of the translated
// Rust is woken. What is let through is judged by the other modules here. This file knows no markup.

/**
 * Whether a change to the children of `parent` lies after `boundary`.
 * @param {Element} boundary
 * @param {Element} parent
 * @param {MutationRecord} [record] None for a change of text.
 * @returns {boolean}
 */
export function isBeyond(boundary, parent, record) {
  const position = boundary.compareDocumentPosition(parent);
  if (!(position & Node.DOCUMENT_POSITION_CONTAINS)) return position === Node.DOCUMENT_POSITION_FOLLOWING;
  const before = record?.previousSibling;
  if (!before) return false;
  return before.contains(boundary) || boundary.compareDocumentPosition(before) === Node.DOCUMENT_POSITION_FOLLOWING;
}

/** @param {Element} element @param {number} max */
const isLarger = (element, max) => !!element.getElementsByTagName("*").item(max);

/**
 * The widest element around `element` with at most `max` elements under it, or else `element`.
 * @param {Element} element
 * @param {number} max
 * @returns {Element}
 */
export function rowAround(element, max) {
  const outer = element.parentElement;
  return outer && !isLarger(outer, max) ? rowAround(outer, max) : element;
}

/**
 * Makes a filter that drops the records that can change no mark.
 * @param {WeakMap<Element, { boundary?: Element }>} states By card.
 * @param {string} card An outermost card.
 * @param {string} named What shows someone, or did.
 * @param {string} part Whatever else reading depends on.
 * @param {number} maxRowElements
 * @returns {(record: MutationRecord) => boolean}
 */
export function sieve(states, card, named, part, maxRowElements) {
  const any = `${named},${part}`;
  /** @param {Element} element @param {string} selector */
  const holds = (element, selector) => element.matches(selector) || !!element.querySelector(selector);

  /** @param {NodeList} nodes @param {Element | null} parent Where they should be now. */
  const arePlain = (nodes, parent) => {
    for (let place = 0, node; (node = /** @type {Element | null} */ (nodes.item(place))); place++) {
      if (node.nodeType === Node.ELEMENT_NODE && (node.parentNode !== parent || holds(node, any))) return false;
    }
    return true;
  };

  /** @param {Element} parent */
  const isNearName = (parent) => !isLarger(parent, maxRowElements) && holds(rowAround(parent, maxRowElements), named);

  return (record) => {
    const { type, target } = record;
    const isText = type === "characterData";
    const parent = isText ? target.parentElement : /** @type {Element} */ (target);
    if (!parent) return false;
    if (!isText) {
      if (type !== "childList" || parent.nodeType !== Node.ELEMENT_NODE) return true;
      if (!arePlain(record.addedNodes, parent) || !arePlain(record.removedNodes, null)) return true;
    }
    const around = parent.closest(card);
    if (!around) return !!parent.closest(named) || isNearName(parent);
    const boundary = states.get(around)?.boundary;
    if (!boundary || !isBeyond(boundary, parent, isText ? undefined : record)) return true;
    // Beyond its head, a card names people only in links.
    return !!parent.closest("a")?.closest(named);
  };
}

/**
 * An observer that reports the records that `filter.keeps`, or all while there is no such filter.
 * @param {(records: MutationRecord[]) => void} report
 * @param {{ keeps?: (record: MutationRecord) => boolean }} filter
 * @returns {MutationObserver}
 */
export function observer(report, filter) {
  return new MutationObserver((records) => {
    const news = records.filter((record) => {
      try {
        return filter.keeps?.(record) ?? true;
      } catch {
        // The scanner knows what to do with a card that cannot be read.
        return true;
      }
    });
    if (news.length) report(news);
  });
}
