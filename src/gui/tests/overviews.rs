use std::collections::BTreeSet;

use egui::{Event, Key, Pos2, Role, vec2};

use super::User;
use crate::{
    figures::{CellsFigure, Figure, ShapesFigure, StarFigure, cloud::TAU_UNIT},
    math::{Filter, Index, Lattice, Sublattices},
    scene::{Point, Vec2},
};

impl User {
    fn canvas(&self) -> (Pos2, crate::scene::Room) {
        (self.with_role(Role::Figure)[0].rect().min, self.room())
    }

    fn click_at(&mut self, at: Point) -> Lattice {
        let at = self.canvas().0 + vec2(at.x as f32, at.y as f32);
        self.drag(at, at);
        // A second click at once would be a double click.
        self.window.run_steps(3);
        self.selected()
    }
}

#[test]
fn all_28_thumbnails_of_12_are_in_view() {
    let mut user = User::new();
    user.click("Gallery");
    let list = user.with_role(Role::ListBox)[0].rect();
    assert_eq!(
        user.with_role(Role::ListBoxOption)
            .iter()
            .filter(|cell| list.contains_rect(cell.rect()))
            .count(),
        28
    );
}

#[test]
fn clicks_on_the_star_select_every_matrix_and_no_other() {
    let mut user = User::new();
    user.click("Matrices");
    let all = Sublattices::new(Index::clamped(12));
    let view = StarFigure { lattice: user.selected(), coprime: false, ..Default::default() }
        .picture(
            &crate::figures::cloud::Dots::none(&Sublattices::new(all.index()).into()),
            user.canvas().1,
        )
        .view;
    for row in 0..2 {
        let mut reached = BTreeSet::new();
        for matrix in all.matrices() {
            let dot = matrix.matrix().entries()[row];
            for _ in all.matrices().filter(|other| other.matrix().entries()[row] == dot) {
                if reached.contains(&matrix.lattice()) {
                    break;
                }
                let lattice = user.click_at(view.place(dot));
                assert_eq!(lattice.kind().vectors()[row], dot.into());
                reached.insert(lattice);
            }
        }
        assert_eq!(reached, all.lattices(Filter::Good).collect());
    }
}

#[test]
fn a_click_on_each_cell_or_shape_selects_its_lattice() {
    let mut user = User::new();
    user.click("Gallery");
    user.click("Bands");
    let all = Sublattices::new(Index::clamped(12));
    let layout =
        CellsFigure { n: all.index(), selected: None, zoom: None }.picture(&all, user.canvas().1).1;
    for (row, form) in (0..).zip(all.diagonal_from(Filter::All, 0)) {
        assert_eq!(user.click_at(layout.place(&all, row).unwrap()), form.lattice());
    }
    user.click("Shapes");
    let view = ShapesFigure { n: all.index(), filter: Filter::All, selected: None, camera: None }
        .picture(
            &crate::figures::cloud::Dots::none(&Sublattices::new(all.index()).into()),
            user.canvas().1,
        )
        .view;
    // ℤ(4, 0) + ℤ(0, 3) has τ = 4i/3.
    let at = view.place_real(Vec2::new(0.0, TAU_UNIT * 4.0 / 3.0));
    let form = user.click_at(at).form();
    assert_eq!([form.a, form.b, form.c], [9, 0, 16]);
    user.send(Event::PointerMoved(user.canvas().0 + vec2(at.x as f32, at.y as f32)));
    user.expect("share this dot");
}

#[test]
fn zooming_into_the_cells_of_a_huge_n_ends_at_the_thumbnails() {
    let mut user = User::new();
    user.send(Event::Paste("897612484786617600".to_owned()));
    user.click("Gallery");
    user.click("Bands");
    let selected = user.selected();
    let presses = (0..120)
        .take_while(|_| {
            user.press(Key::Plus);
            user.rows().is_empty()
        })
        .count();
    assert!(
        (10..120).contains(&presses)
            && user.selected() == selected
            && user.selected_rows().len() == 1
    );
}
