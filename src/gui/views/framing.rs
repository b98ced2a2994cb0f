//! The choice of how much of a sail is shown.

use egui::Ui;

use crate::{
    figures::{framing::Framing, range::AxisRange},
    gui::widgets::{Choice, Segment},
    text::text,
};

pub const FRAMINGS: [(Framing, &str); 4] = [
    (Framing::Auto, "Auto"),
    (Framing::Whole, "Whole sail"),
    (Framing::Centre, "Centre"),
    (Framing::Log, "Log"),
];

/// A range that came with the figure stands beside them until one is chosen.
pub fn choose_framing(ui: &mut Ui, framing: Framing, range: Option<AxisRange>) -> Option<Framing> {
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
        .map(|((framing, name), hint)| Segment::new(Some(framing), name).explained(hint));
    let own = range.map(|range| Segment::new(None, range));
    Choice::of("Framing", segments.chain(own)).show(ui, range.is_none().then_some(framing))?
}
