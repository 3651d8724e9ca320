//! Several devices agree: nothing is lost, and nothing comes back.

mod cases;
mod dates;
mod oracle;
mod random;
mod server;
