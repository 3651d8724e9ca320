// Starts the options page or the popup. Trunk writes the module.
import init from "./inner-circle-options.js";

await init();
