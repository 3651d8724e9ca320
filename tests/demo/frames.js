// The pages that set screenshots in a picture. Each screenshot is a PNG in base64.
const image = (png, style = "") => `<img src="data:image/png;base64,${png}" style="${style}">`;
const BACKDROP = `margin:0;height:100vh;overflow:hidden;color:#fff;font-family:system-ui,sans-serif;
  background:linear-gradient(135deg,#4a3fd1,#2a2380);display:flex;flex-direction:column;align-items:center`;

/** The side panel beside the feed. */
export const beside = (feed, panel) => `<body style="display:flex;align-items:start;margin:0;background:#f3f2ef">
  ${image(feed)}${image(panel, "box-shadow:-1px 0 #0003")}`;

/** A store's screenshot. */
export const captioned = (caption, png) => `<body style="${BACKDROP}">
  <h1 style="margin:0;font-size:38px;line-height:124px">${caption}</h1>
  ${image(png, "border-radius:14px;box-shadow:0 8px 32px #0006")}`;

/** The small tile of Chrome's store. */
export const tile = (icon) => `<body style="${BACKDROP};justify-content:center">
  ${image(icon, "filter:drop-shadow(0 0 2px #fff)")}<h1 style="margin:0 0 16px;font-size:40px">Inner Circle</h1>`;
