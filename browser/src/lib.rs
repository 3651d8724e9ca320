//! Typed bindings to the extension APIs that the scanner, the worker and the pages use.
//!
//! Everything is bound by the name `chrome`. In a Firefox content script that name is on
//! `globalThis` but not on `window`, so it cannot be looked up through the global object.

pub mod alarm;
pub mod i18n;
pub mod keyboard;
pub mod runtime;
pub mod storage;
pub mod tabs;
pub mod toolbar;
pub mod value;
pub mod window;
pub mod worker;
