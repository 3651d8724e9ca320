// Options for the tests that only one browser can run. The other reports them as skipped, with the reason.
import { TARGET } from "./session.js";

export const onlyIn = (target, why) => ({ skip: TARGET !== target && why });

export const needsDevTools = onlyIn("chrome", "Firefox's driver can neither trace nor collect garbage");
export const needsEmulation = onlyIn("chrome", "Firefox's driver cannot emulate a media feature");
export const needsRealPopup = onlyIn(
  "chrome",
  "Firefox's popup cannot be driven, and a tab behind the feed gets no keys",
);
export const needsRealPanel = onlyIn("chrome", "Firefox's sidebar cannot be driven");
export const needsStaleTab = onlyIn("chrome", "Firefox starts the scanner in open tabs by itself");
export const needsWithheldSite = onlyIn(
  "firefox",
  "Chromium lets no extension give up a site that its manifest requires",
);
export const sameInBoth = onlyIn(
  "chrome",
  "The scanner is the same code in both, so this long run over all pages is made once",
);
export const needsQuota = onlyIn("chrome", "Firefox gives storage.local no limit that a test can reach");
export const needsKey = onlyIn("chrome", "Firefox takes the id from the manifest, and needs no key");
