use egui::{Key, Role, vec2};
use strum::VariantArray;

use super::{User, lattice};
use crate::gui::model::ViewId;

impl User {
    fn plot_width(&self) -> f32 {
        let pictures = self.with_role(Role::Figure).into_iter().chain(self.with_role(Role::List));
        pictures.map(|node| node.rect().width()).fold(0.0, f32::max)
    }
}

#[test]
fn the_picture_keeps_half_of_any_window() {
    let mut user = User::new();
    for n in ["12", "10^6"] {
        user.enter("n", n);
        for size in
            [vec2(576.0, 360.0), vec2(720.0, 450.0), vec2(900.0, 600.0), vec2(1000.0, 700.0)]
        {
            user.window.set_size(size);
            user.settle();
            for view in ViewId::VARIANTS {
                user.click(view.name());
                assert!(
                    user.plot_width() >= size.x / 2.0,
                    "{view:?} at {size:?}: {}",
                    user.plot_width()
                );
            }
        }
    }
}

#[test]
fn panels_fold_and_resize_and_their_keys_still_work() {
    let mut user = User::new();
    let before = user.plot_width();
    let edge = user.widget("Resize List").rect().center_top() + vec2(0.0, 40.0);
    user.drag(edge, edge + vec2(50.0, 0.0));
    assert!((before - user.plot_width() - 50.0).abs() < 2.0);
    user.click("Fold List");
    user.click("Fold Details");
    assert!(user.rows().is_empty() && user.plot_width() > 1200.0);
    user.press(Key::ArrowDown);
    user.expect("Bad: the sail meets the diagonal in (3, 3)");
    user.window.set_size(vec2(576.0, 360.0));
    user.settle();
    user.click("Show List");
    assert!(!user.rows().is_empty() && user.plot_width() >= 288.0);
}

#[test]
fn f11_shows_the_picture_alone_and_the_keys_keep_working() {
    let mut user = User::new();
    user.press(Key::F11);
    assert!(user.with_role(Role::Button).is_empty() && user.window.ctx.zoom_factor() > 1.4);
    user.press(Key::ArrowRight);
    user.expect("n = 13   ● Good, with the matrix [5 1; 2 3]");
    user.press(Key::ArrowDown);
    assert_eq!(user.selected(), lattice(13, 6, 1));
    assert!((user.window.state().settings(&user.window.ctx).zoom - 1.0).abs() < 1e-6);
    user.press(Key::Escape);
    assert!(!user.rows().is_empty() && user.window.ctx.zoom_factor() < 1.01);
}

#[test]
fn a_moved_picture_offers_the_way_back() {
    let mut user = User::new();
    user.enter("n", "1000");
    for view in ["Lattice", "Matrices", "Reduce", "Fractions", "Counts", "Cells"] {
        if view == "Cells" {
            user.click("Gallery");
        }
        user.click(view);
        assert!(!user.sees("Refit"), "{view}");
        user.press(Key::Plus);
        user.click("Refit");
        assert!(!user.sees("Refit"), "{view}");
    }
}

#[test]
fn with_room_for_one_panel_reduce_keeps_its_steps() {
    let mut user = User::new();
    user.window.set_size(vec2(800.0, 500.0));
    user.settle();
    user.click("Reduce");
    assert!(user.sees("Fold Start and steps"));
    user.click("Show Route");
    assert!(user.sees("Fold Route") && user.sees("Show Start and steps"));
}

#[test]
fn keys_work_in_a_window_too_small_for_their_buttons() {
    let mut user = User::new();
    user.window.set_size(vec2(576.0, 360.0));
    user.click("Gallery");
    for key in [Key::F, Key::Plus] {
        let before = user.window.state().views.settings();
        user.press(key);
        assert_ne!(user.window.state().views.settings(), before, "{key:?}");
    }
    user.click("Lattice");
    user.press(Key::ArrowDown);
    assert_eq!(user.selected(), lattice(12, 5, 1));
    assert!(user.rows().is_empty(), "the folded list is drawn nowhere");
}
