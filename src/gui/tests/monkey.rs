//! A seeded random user. `SAILBASIS_MONKEY=seed,actions` sets up a longer run.

use egui::{Event, Key, Modifiers, Pos2, Role, pos2, vec2};
use egui_kittest::kittest::NodeT;
use fastrand::Rng;
use strum::VariantArray;

use super::{User, controls::Uses};
use crate::{
    gui::model::{Command, ViewId},
    notation::phrases,
};

const NUMBERS: &[&str] = &[
    "1",
    "2",
    "12",
    "13",
    "360",
    "720720",
    "10^7",
    "10^12+39",
    "10^18",
    "897612484786617600",
    "999999999999999989",
    "1000",
    "0",
    "-1",
    "",
    "1.000",
    "9^99",
];
const OTHER_TEXTS: &[&str] = &[
    "[5 2; 1 3]",
    "[1 10^18; 0 1]",
    "[10^18 10^18; 10^18 10^18]",
    "0 0 0 0",
    "[1 3; 5 2]",
    "[10^18 0; 10^18-1 1]",
    "[3 -3; 2 1]",
    "1 2 3; 4 5 6",
    "7",
    "1..10^4",
    "10^18-50..10^18",
    "5..5",
    "sqrt(999999999999999989)",
    "pi",
    "1e-300",
    "10^400/3",
    "1",
    "2+3i",
    "10^18i",
    "[[",
    "√",
    "log2(3)",
    "-pi/4",
    "log(8)/log(2)",
    "355/113",
    "0",
    "x + 5y = 0 mod 13",
    "1/7(1,5)",
    "(2,0), (0,2), (1,1)",
    "10^18+sqrt(2)",
    "3+4i",
];

impl User {
    fn somewhere(&self, rng: &mut Rng) -> Pos2 {
        let size = self.window.ctx.content_rect().size();
        pos2(rng.f32() * size.x, rng.f32() * size.y)
    }

    pub(super) fn act(&mut self, rng: &mut Rng, uses: &mut Uses) -> String {
        if self.is_in_a_popup() && rng.bool() {
            return self.use_a_control(rng, uses);
        }
        // In a file dialog it keeps to the buttons that stay inside its own folder.
        let is_saving = self.sees("Browse…");
        let text = *rng.choice(if rng.clone().bool() { NUMBERS } else { OTHER_TEXTS }).unwrap();
        let at = self.somewhere(rng);
        match rng.u8(..if is_saving { 40 } else { 100 }) {
            0..25 => return self.use_a_control(rng, uses),
            25..31 => self.window.key_press(Key::Escape),
            31..34 => drop(
                self.window.set_size(
                    *rng.choice(&[
                        vec2(1.0, 1.0),
                        vec2(90.0, 700.0),
                        vec2(700.0, 120.0),
                        vec2(640.0, 440.0),
                    ])
                    .unwrap(),
                ),
            ),
            34..40 => drop(
                self.window.set_size(
                    *rng.choice(&[vec2(390.0, 800.0), vec2(900.0, 600.0), vec2(1440.0, 900.0)])
                        .unwrap(),
                ),
            ),
            40..66 => {
                let command = rng.choice(Command::all().collect::<Vec<_>>()).unwrap();
                let shortcut = command.shortcut();
                self.window.key_press_modifiers(shortcut.modifiers, shortcut.logical_key);
                // The dialog must be up before the next action is chosen.
                self.window.run_steps(if shortcut.logical_key == Key::S { 7 } else { 0 });
                return format!("{command:?}");
            }
            66..78 => {
                let fields = [Role::TextInput, Role::MultilineTextInput]
                    .into_iter()
                    .flat_map(|role| self.with_role(role));
                let Some(field) = rng.choice(fields.collect::<Vec<_>>()) else {
                    return String::new();
                };
                let name = field.accesskit_node().label().unwrap_or_default();
                let text = if name == "n" { *rng.choice(NUMBERS).unwrap() } else { text };
                field.focus();
                self.window.key_press_modifiers(Modifiers::COMMAND, Key::A);
                self.window.event(Event::Paste(text.to_owned()));
                self.window.key_press(Key::Enter);
                return format!("type {text} into {name}");
            }
            78..81 => self.window.event(Event::Paste(text.to_owned())),
            81..86 => {
                let [x, y] = [(); 2]
                    .map(|()| *rng.choice(&[-1e9, -70.0, -1.0, 0.0, 1.0, 70.0, 1e9]).unwrap());
                if rng.bool() {
                    self.wheel(at, y);
                } else {
                    self.scroll(at, egui::MouseWheelUnit::Point, vec2(x, y));
                }
            }
            86..90 => {
                self.window.hover_at(at);
                self.window
                    .event(Event::Zoom(*rng.choice(&[1e-30, 1e-3, 0.5, 2.0, 1e3, 1e30]).unwrap()));
            }
            90..96 => self.drag(at, self.somewhere(rng)),
            _ => self.drag(at, at),
        }
        format!("pointer, paste, Escape or resize: {at:?} {text}")
    }

    /// Not waiting for searches lets n change while they run.
    pub(super) fn let_it_act(&mut self) {
        self.window.run_steps(2);
        if !self.sees("Browse…") && self.window.state().dialogs.is_open() {
            self.window.run_steps(5);
        }
        // A message takes effect in the frame after it is sent.
        self.window.step();
    }

    /// List, plot and inspector name the selected lattice. False if the view has no such plot.
    fn check(&self) -> bool {
        let Some(plot) =
            self.texts().iter().find_map(|said| Some(said.strip_prefix("Sail of (")?.to_owned()))
        else {
            return false;
        };
        let basis = format!("({plot}");
        let verdict = if self.selected().kind().is_good() { "● Good" } else { "◆ Bad" };
        assert!(
            !self.sees("About the lattice") || self.sees(verdict),
            "the inspector is not of {basis}"
        );
        let lists_orbits = self.sees("The largest (a, b, c, d)");
        assert!(
            lists_orbits || self.selected_rows().iter().all(|row| row.contains(&basis)),
            "the list does not show {basis}"
        );
        assert_eq!(basis, phrases::basis(self.selected()).ungrouped());
        true
    }
}

pub(super) fn seed_and_actions(usual: u32) -> (u64, u32) {
    let setting = std::env::var("SAILBASIS_MONKEY").unwrap_or_else(|_| format!("1,{usual}"));
    let (seed, actions) = setting.split_once(',').unwrap();
    // The window draws its own random matrices.
    fastrand::seed(seed.parse().unwrap());
    (seed.parse().unwrap(), actions.parse().unwrap())
}

#[test]
fn nothing_panics_and_all_parts_agree() {
    let (seed, actions) = seed_and_actions(600);
    let (mut rng, mut user, mut uses) = (Rng::with_seed(seed), User::new(), Uses::default());
    let (mut visited, mut checked) = (Vec::new(), 0);
    for k in 0..actions {
        // Shown only if the test fails.
        println!("{k}: {}", user.act(&mut rng, &mut uses));
        user.let_it_act();
        checked += u32::from(user.check());
        if !visited.contains(&user.window.state().view()) {
            visited.push(user.window.state().view());
        }
    }
    println!("of {} kinds of control, never used: {:#?}", uses.offered(), uses.unused());
    assert!(uses.offered() - uses.unused().len() > 100);
    assert_eq!(visited.len(), ViewId::VARIANTS.len());
    assert!(checked > 20, "only {checked} frames showed a sail");
}
