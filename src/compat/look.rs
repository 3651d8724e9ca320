//! The badge of releases 1.0 and 1.1, which had black or white text on the colour itself.

use crate::{Color, Look};

impl Color {
    /// Black or white, whichever reads better on this colour. The contrast is never below 4.5:1.
    #[deprecated = "use white on `shade`"]
    pub fn ink(self) -> Self {
        let with_white = self.contrast_with_white();
        Self([if 21.0 / with_white >= with_white { 0 } else { 255 }; 3])
    }
}

impl Look {
    /// The custom properties of that badge's mark.
    #[deprecated = "use `style`"]
    pub const PROPERTIES: [&str; 3] = ["--ic-color", "--ic-tint", "--ic-ink"];

    /// The values of [`Self::PROPERTIES`], in the same order.
    #[deprecated = "use `style`"]
    pub fn values(self) -> [String; 3] {
        let style = self.style();
        [style[0].1.clone(), style[1].1.clone(), self.color.ink().to_string()]
    }
}
