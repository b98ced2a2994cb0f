//! The choice of how much of a sail is shown.

use egui::Ui;

use crate::{
    figures::framing::Framing,
    gui::widgets::{Choice, Segment},
    text::text,
};

pub const FRAMINGS: [(Framing, &str); 4] = [
    (Framing::Auto, "Auto"),
    (Framing::Whole, "Whole sail"),
    (Framing::Centre, "Centre"),
    (Framing::Log, "Log"),
];

pub fn choose_framing(ui: &mut Ui, framing: Framing) -> Option<Framing> {
    let hints = [
        text!(
            "One scale for all [lattice]s of this $n$. It widens only where $u$ or $v$ would be out of sight."
        ),
        text!("From axis to axis."),
        text!("The part near the diagonal, which decides [good] or [bad]."),
        text!("Log axes, which show all corners of a huge [sail] at once."),
    ];
    let segments = FRAMINGS
        .into_iter()
        .zip(hints)
        .map(|((framing, name), hint)| Segment::new(framing, name).explained(hint));
    Choice::of("Framing", segments).show(ui, framing)
}
