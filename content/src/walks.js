// Walks over the DOM that visit many nodes to keep a few. In Chromium each step from the
// translated Rust costs several calls, so they are written here. They know no markup.

/**
 * The elements under `root` in order, less the insides of those that hold none of `kinds`.
 * @param {Element} root
 * @param {string[]} kinds Selectors.
 * @param {string} any All of them as one.
 * @param {string} opaque Elements that are not looked into.
 * @param {Element[]} elements Receives the elements.
 * @returns {number[]} For each, its depth times 8, plus the place of its first kind, from 1.
 */
export function skeleton(root, kinds, any, opaque, elements) {
  const wanted = root.querySelectorAll(any);
  /** @type {number[]} */
  const codes = [];
  let next = 0;
  /** @param {Element} parent @param {number} depth */
  const visit = (parent, depth) => {
    for (let element = parent.firstElementChild; element; element = element.nextElementSibling) {
      let kind = 0;
      if (element === wanted[next]) {
        while (!element.matches(kinds[kind++]));
        next++;
      }
      elements.push(element);
      codes.push(8 * depth + kind);
      if (!element.contains(wanted[next] ?? null)) continue;
      if (kind && element.matches(opaque)) while (element.contains(wanted[next] ?? null)) next++;
      else visit(element, depth + 1);
    }
  };
  visit(root, 1);
  return codes;
}
