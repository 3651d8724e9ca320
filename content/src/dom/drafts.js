// Finds out whether the user is writing something. Only yes or no leaves this file.

const EDITOR = '[contenteditable]:not([contenteditable="false"]),textarea';

/** A page fills hidden text areas by itself, as for a captcha. @param {Element} editor */
function holdsDraft(editor) {
  if (editor.localName !== "textarea") return Boolean(editor.textContent.trim() || editor.querySelector("img"));
  return Boolean(/** @type {HTMLTextAreaElement} */ (editor).value.trim()) && editor.checkVisibility();
}

/**
 * Whether an editor under `root` holds anything, in a frame or an open shadow root too.
 * @param {Document | ShadowRoot} root
 * @returns {boolean}
 */
export function hasDraft(root) {
  return [...root.querySelectorAll("*")].some((element) => {
    const inner = element.shadowRoot ?? /** @type {HTMLIFrameElement} */ (element).contentDocument;
    return (element.matches(EDITOR) && holdsDraft(element)) || (inner ? hasDraft(inner) : false);
  });
}
