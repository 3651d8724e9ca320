// Starts the options page or the popup. Trunk writes pages.js.
import init from "./pages.js";

await init();
