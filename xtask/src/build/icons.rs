//! Draws the icons from the one SVG.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{Options, Tree};

use crate::shell::root;

pub fn draw(folder: &Path) -> Result<()> {
    let tree = Tree::from_data(&fs::read(root().join("assets/icon.svg"))?, &Options::default())?;
    fs::create_dir_all(folder)?;
    for size in [16, 32, 48, 128] {
        let mut pixmap = Pixmap::new(size, size).context("an icon needs a size")?;
        let scale = size as f32 / tree.size().width();
        resvg::render(&tree, Transform::from_scale(scale, scale), &mut pixmap.as_mut());
        pixmap.save_png(folder.join(format!("{size}.png")))?;
    }
    Ok(())
}
