//! PDF, with the used glyphs embedded, so that its text can be searched.

mod file;
mod fonts;
mod images;
mod leaf;

use pdf_writer::{Finish, Name, Rect, Ref};

use self::{
    file::File,
    leaf::{Leaf, Resources},
};
use super::{Error, Page, path::paint};
use crate::scene::{Item, RectExt, Role, Scene};

/// A page for each scene.
pub fn encode(
    scenes: impl IntoIterator<Item = Result<Scene, Error>>,
    page: Page,
) -> Result<Vec<u8>, Error> {
    let mut file = File::new();
    let [catalog, tree, shared] = [(); 3].map(|()| file.reserve());
    let mut resources = Resources::default();
    let mut pages: Vec<Ref> = Vec::new();
    let [width, height] = [page.size.width as f32, page.size.height as f32];
    for scene in scenes {
        let scene = scene?;
        let mut leaf = Leaf::new(&mut file, &mut resources, page.theme);
        leaf.turn_down(page.scale(&scene) as f32, height);
        if !page.transparent {
            let outline = scene.size.to_rect().corners().to_vec();
            paint(&mut leaf, &Item::Area { outline, role: Role::Ground });
        }
        for item in &scene.items {
            paint(&mut leaf, item);
        }
        let contents = leaf.finish();
        let id = file.reserve();
        let mut entry = file.pdf.page(id);
        entry.parent(tree).media_box(Rect::new(0.0, 0.0, width, height)).contents(contents);
        entry.pair(Name(b"Resources"), shared);
        entry.finish();
        pages.push(id);
    }
    resources.write(&mut file, shared)?;
    let count = i32::try_from(pages.len()).expect("a series has few frames");
    file.pdf.pages(tree).count(count).kids(pages);
    file.pdf.catalog(catalog).pages(tree);
    Ok(file.pdf.finish())
}
