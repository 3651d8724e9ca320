// The scanner runs in the top frame only. This tells it that a frame has a new document.
window.frameElement?.dispatchEvent(new Event("ic-frame"));
