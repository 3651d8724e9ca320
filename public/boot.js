// Starts the options page, the catch-up page or the side panel. Trunk writes the module.
import init from "./inner-circle-options.js";

await init();
