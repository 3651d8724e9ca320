let hasLogged = false;

/**
 * Runs `work`, and catches what it throws, a trap of the Rust in it included. Only the first error is
 * logged, as a page can have hundreds of cards that fail alike.
 * @param {() => void} work
 */
export function runCatching(work) {
  try {
    work();
  } catch (error) {
    if (!hasLogged) console.warn("Inner Circle could not read a part of this page.", error);
    hasLogged = true;
  }
}
