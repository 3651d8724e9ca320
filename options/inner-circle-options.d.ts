/** The module that Trunk writes, as far as public/boot.js uses it. It loads and starts the wasm. */
export default function init(): Promise<unknown>;
