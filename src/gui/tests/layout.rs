use egui::{Key, Role, vec2};
use strum::VariantArray;

use super::{User, lattice};
use crate::{gui::model::ViewId, scene::Missing};

impl User {
    fn plot_width(&self) -> f32 {
        let pictures = self.with_role(Role::Main).into_iter();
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
                user.press_with(egui::Modifiers::COMMAND, view.key());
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
    assert!(user.rows().is_empty() && user.plot_width() >= 1200.0);
    user.press(Key::ArrowDown);
    user.expect("Bad: the sail meets the diagonal in (3, 3)");
    user.window.set_size(vec2(576.0, 360.0));
    user.settle();
    user.click("Show List");
    assert!(!user.rows().is_empty() && user.plot_width() >= 240.0);
}

#[test]
fn f11_shows_the_picture_alone_and_the_keys_keep_working() {
    let mut user = User::new();
    user.press(Key::F11);
    assert!(user.with_role(Role::Button).len() == 1 && user.window.ctx.zoom_factor() > 1.4);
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
    for view in ["Lattice", "Matrices", "Reduce", "Fractions", "Counts", "Bands"] {
        if view == "Bands" {
            user.click("Gallery");
        }
        user.click(view);
        assert!(!user.offers("Refit"), "{view}");
        user.press(Key::Plus);
        user.click("Refit");
        assert!(!user.offers("Refit"), "{view}");
    }
}

#[test]
fn a_phone_has_the_picture_on_top_and_a_pager_for_the_list() {
    let mut user = User::new();
    user.window.set_size(vec2(360.0, 740.0));
    user.settle();
    assert!(
        user.with_role(Role::Figure)[0].rect().bottom()
            <= user.widget("Details").rect().top() + 1.0
    );
    user.click("Next in the list");
    assert_eq!(user.selected(), lattice(12, 5, 1));
    user.click("Open the list");
    assert_eq!(user.selected_rows().len(), 1);
}

#[test]
fn the_top_bar_never_moves() {
    let mut user = User::new();
    let places = |user: &User| {
        ["Lattice", "Counts", "Next n", "Export…"].map(|name| user.widget(name).rect())
    };
    let before = places(&user);
    for n in ["999999999999999989", "10^18", "no number"] {
        user.enter("n", n);
        assert_eq!(places(&user), before, "{n}");
    }
    user.press(Key::Escape);
    user.pick("More", "Variations");
    assert_eq!(places(&user), before);
    assert_eq!(user.with_role(Role::Tab).len(), 7);
    user.expect("More: Variations");
}

#[test]
fn a_picture_moves_to_the_next_lattice_unless_motion_is_off() {
    let mut user = User::new();
    let arrives_at_once = |user: &mut User| {
        user.window.run_steps(20);
        user.window.key_press(Key::ArrowDown);
        user.window.step();
        let first = user.screenshot();
        user.window.run_steps(20);
        first == user.screenshot()
    };
    assert!(!arrives_at_once(&mut user));
    user.click("Menu");
    user.click("Off");
    user.press(Key::Escape);
    user.window.remove_cursor();
    assert!(arrives_at_once(&mut user));
}

#[test]
fn keys_work_in_a_window_too_small_for_their_buttons() {
    let mut user = User::new();
    user.click("Gallery");
    user.window.set_size(vec2(576.0, 360.0));
    for key in [Key::F, Key::Plus] {
        let before = user.window.state().panes.figures();
        user.press(key);
        assert_ne!(user.window.state().panes.figures(), before, "{key:?}");
    }
    user.press_with(egui::Modifiers::COMMAND, Key::Num1);
    user.press(Key::ArrowDown);
    assert_eq!(user.selected(), lattice(12, 5, 1));
    assert!(user.rows().is_empty(), "the folded list is drawn nowhere");
}

#[test]
fn a_notice_leaves_the_legend_free() {
    for size in [vec2(1280.0, 800.0), vec2(900.0, 600.0), vec2(360.0, 740.0)] {
        let mut user = User::new();
        user.window.set_size(size);
        user.send(egui::Event::Paste("#v=1&view=nowhere".to_owned()));
        let plot = user.with_role(Role::Figure)[0].rect();
        let legend = plot.with_min_y(plot.bottom() - 70.0);
        assert!(!user.with_role(Role::Alert)[0].rect().intersects(legend), "{size:?}");
    }
}

#[test]
fn floating_controls_cover_no_text_and_no_picture_is_empty() {
    let steps = (1..=8).map(|step| format!("#view=proof&step={step}"));
    let figures = crate::figures::FigureKind::VARIANTS
        .iter()
        .map(|kind| crate::frontend::link::write(&kind.default_figure()).unwrap());
    let mut faults = Vec::new();
    for link in steps.chain(figures) {
        let mut user = User::at(&link);
        let ready = user.figure().ready(&crate::math::Progress::default()).unwrap();
        for size in
            [vec2(1280.0, 800.0), vec2(900.0, 600.0), vec2(360.0, 740.0), vec2(360.0, 400.0)]
        {
            user.window.set_size(size);
            user.settle();
            let room = user.room();
            let scene = ready.scene(room);
            if scene.leaves().is_empty() {
                faults.push(format!("{link} at {size:?} is empty"));
            }
            for controls in room.covered.into_iter().flatten() {
                let covered = scene
                    .labels()
                    .filter(|label| label.bounds().overlaps(controls.inflate(-4.0, -4.0)));
                faults.extend(covered.map(|label| format!("{link} at {size:?}: {}", label.text)));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn on_a_phone_each_picture_keeps_its_point() {
    for size in [vec2(360.0, 640.0), vec2(667.0, 331.0)] {
        for (link, point) in [
            ("#view=proof", Missing::ReducedMatrices),
            ("#view=variations&picture=gaussian", Missing::ComplexPlane),
            ("#view=fractions&picture=machine", Missing::State),
        ] {
            let mut user = User::at(link);
            user.window.set_size(size);
            user.settle();
            let is_missed = |text: &String| {
                text.contains("has no room for") && text.contains(&point.to_string())
            };
            assert!(!user.texts().iter().any(is_missed), "{link} at {size:?}");
        }
    }
}

#[test]
fn at_150_percent_on_a_phone_the_top_bar_and_its_menu_fit() {
    let mut user = User::new();
    user.window.set_size(vec2(240.0, 426.0));
    user.settle();
    let [next, menu] = ["Next n", "Menu"].map(|name| user.widget(name).rect());
    assert!(next.right() <= menu.left() && menu.right() <= 240.0);
    user.click("Menu");
    let export = user.widget("Export…").rect();
    assert!(export.left() >= 0.0 && export.right() <= 240.0, "{export:?}");
}

#[test]
fn the_buttons_of_step_5_stay_under_the_finger() {
    let mut user = User::at("#view=proof&step=5");
    user.window.set_size(vec2(390.0, 664.0));
    user.settle();
    user.widget("Next lattice").focus();
    user.settle();
    let place = user.widget("Next lattice").rect();
    let mut kinds = Vec::new();
    for _ in 0..8 {
        user.click("Next lattice");
        kinds.push(user.selected().kind().reduced().is_some());
        assert!((user.widget("Next lattice").rect().top() - place.top()).abs() < 2.0);
    }
    assert!(kinds.contains(&true) && kinds.contains(&false));
}
