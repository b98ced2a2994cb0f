use egui::{Key, Role};
use egui_kittest::kittest::NodeT;

use super::User;
use crate::{
    figures::{GalleryFigure, gallery::grid::Cells},
    math::{Filter, Index, Sublattices},
    scene::Scene,
    text::ToText,
};

impl User {
    /// The lines on screen, drawn again in the room that the window gave them.
    fn gallery_lines(&self) -> Vec<Scene> {
        let all = self.window.state().selection.all();
        let room = self.room();
        let cells =
            Cells::for_any(&GalleryFigure { n: all.index(), ..GalleryFigure::default() }, room);
        let grid = cells.on_screen(None, all.count(Filter::All), room.size);
        let shown = self.with_role(Role::ListBoxOption);
        assert!((f64::from(shown[0].rect().width()) - grid.cell(0).width()).abs() < 0.1);
        let first = shown[0].accesskit_node().position_in_set().unwrap() as u64;
        let forms: Vec<_> = all.diagonal_from(Filter::All, first).take(shown.len()).collect();
        forms
            .chunks(grid.columns as usize)
            .map(|forms| {
                grid.line(
                    crate::math::search::List::plain(all, Filter::All),
                    forms,
                    &GalleryFigure::default().hidden,
                    room,
                )
            })
            .collect()
    }
}

#[test]
fn up_to_30_every_matrix_is_on_one_screen_in_legible_type() {
    let mut user = User::at("#view=gallery&n=1");
    for n in 1..=30 {
        let all = Sublattices::new(Index::clamped(n));
        let cells = user.with_role(Role::ListBoxOption);
        assert_eq!(cells.len() as u64, all.count(Filter::All), "n = {n}");
        let list = user.with_role(Role::ListBox)[0].rect().expand(0.5);
        assert!(cells.iter().all(|cell| list.contains_rect(cell.rect())), "n = {n}");

        let lines = user.gallery_lines();
        assert!(lines.iter().all(|line| line.missing.is_empty()), "n = {n}");
        let labels = lines.iter().flat_map(Scene::labels).filter(|label| label.text.has_matrix());
        let mut drawn: Vec<String> = labels
            .inspect(|label| assert!(label.font.size >= 12.0, "n = {n}"))
            .map(|label| label.text.to_string())
            .collect();
        let mut wanted: Vec<String> =
            all.matrices().map(|matrix| matrix.to_text().to_string()).collect();
        drawn.sort();
        wanted.sort();
        assert_eq!(drawn, wanted);
        user.press(Key::ArrowRight);
    }
}

#[test]
fn a_large_gallery_opens_at_the_selected_lattice_with_whole_captions() {
    let mut user = User::at("#view=gallery&n=12");
    for n in ["360", "999999", "10^12", "897612484786617600", "10^18"] {
        user.enter("n", n);
        assert_eq!(user.selected_rows().len(), 1, "n = {n}");
        let rows = user.rows();
        assert!(rows.len() < 120 && rows.iter().any(|row| !row.contains("bad at")), "n = {n}");
        let lines = user.gallery_lines();
        let matrices = lines.iter().flat_map(Scene::labels).filter(|label| label.text.has_matrix());
        assert_eq!(matrices.count(), rows.iter().filter(|row| !row.contains("bad at")).count());
    }
}

#[test]
fn the_gallery_shows_one_kind_and_keeps_to_it() {
    let mut user = User::at("#view=gallery&n=12");
    user.click("Bad");
    assert!(user.rows().len() == 9 && user.rows().iter().all(|row| row.contains("bad at")));
    assert!(user.link().contains("filter=bad") && user.selected_rows().len() == 1);
    user.press(Key::ArrowRight);
    assert_eq!(user.rows(), ["(13, 0), (1, 1)  bad at (1, 1)"]);
    user.enter("n", "1");
    user.click("Bad");
    user.expect("No lattice of this index is bad");
    user.enter("n", "12");
    assert_eq!(user.rows().len(), 9);
}
