//! What the keys do in each step, and the buttons that do the same.

use egui::{Button, Ui};

use super::{Entry, ProofView, text::lead};
use crate::{
    figures::proof::{Moves, ProofStep, slope},
    gui::{
        model::{Command, Message, Move, ViewContext},
        widgets,
    },
    math::{DiagonalForm, Filter, Matrix, Step, Strategy, Sublattices},
    notation::phrases,
    text::{Markup, ToText, text},
};

const UP: Command = Command::Move(Move::Up);
const DOWN: Command = Command::Move(Move::Down);
const ENTRIES: [(Entry, Markup); 4] = [
    (Entry { row: 0, column: 0 }, Markup("$a$")),
    (Entry { row: 0, column: 1 }, Markup("$c$")),
    (Entry { row: 1, column: 0 }, Markup("$d$")),
    (Entry { row: 1, column: 1 }, Markup("$b$")),
];
/// More divisors are stepped through, rather than given a button each.
const DIVISOR_BUTTONS: usize = 8;

/// The lattice with the divisor `e`, and p as near to its present height as can be.
pub fn with_divisor(all: &Sublattices, form: DiagonalForm, e: u64) -> DiagonalForm {
    all.class(all.rank(e)).member(form.t().min(e - 1))
}

/// A row of buttons, each of which stands for a key.
struct Buttons<'a> {
    ui: &'a mut Ui,
    pressed: Option<Command>,
}

impl Buttons<'_> {
    fn add(&mut self, label: impl ToText, name: impl ToText, is_enabled: bool, command: Command) {
        let name = &name.to_text().to_string();
        let button = self.ui.add_enabled(
            is_enabled,
            Button::new(widgets::caption(label)).wrap_mode(egui::TextWrapMode::Extend),
        );
        if command.explain(button.accessible_name(name), name).clicked() {
            self.pressed = Some(command);
        }
    }

    fn named(&mut self, name: impl ToText, is_enabled: bool, command: Command) {
        self.add(&name, &name, is_enabled, command);
    }

    fn label(&mut self, text: impl ToText) {
        self.ui.add(egui::Label::new(widgets::caption(text.to_text().elided(7))).extend());
    }
}

impl ProofView {
    /// Runs a command that is for the picture.
    pub(super) fn act(&mut self, command: Command, cx: &mut ViewContext) {
        let by = match command {
            UP => 1,
            DOWN => -1,
            _ => 0,
        };
        match (self.figure.step, command) {
            (step, Command::Open) => cx.jump(lead(step).0, self.figure.lattice),
            (_, Command::Undo) => self.figure.moves = Moves::default(),
            (ProofStep::Question, Command::Step(step)) => self.figure.subtract(step),
            (ProofStep::Question, UP) => drop(self.figure.moves.runs.pop()),
            (ProofStep::Question, DOWN) => {
                if let Some(run) = self.figure.reduction().next_run(Strategy::RowsFirst) {
                    self.figure.subtract(run.step);
                }
            }
            (ProofStep::Stuck, Command::NextList) => {
                self.entry = widgets::following(self.entry, &ENTRIES);
            }
            (ProofStep::Stuck, UP | DOWN) => {
                let mut entries = self.figure.rows().entries();
                let entry = &mut entries[self.entry.row][self.entry.column];
                *entry = (*entry + by).max(0);
                self.figure.moves.rows = Matrix::new(entries).ok().or(self.figure.moves.rows);
            }
            (ProofStep::Cell, _) => {
                self.figure.moves.rows = self.row_step(command).or(self.figure.moves.rows);
            }
            (ProofStep::Slope, Command::NextList) => {
                self.figure.moves.slopes_up = !self.figure.moves.slopes_up;
            }
            (ProofStep::Slope, UP | DOWN) => {
                let position = slope::position(&self.figure, &self.figure.lattice.sail());
                self.figure.moves.along = Some(position.saturating_add_signed(by));
            }
            _ => {
                if let Some(lattice) = self.other_lattice(command, by, cx.selection.all()) {
                    cx.send(Message::Select(lattice));
                    self.follow(lattice);
                }
            }
        }
    }

    /// The rows of step 3 after a command, if it applies.
    fn row_step(&self, command: Command) -> Option<Matrix> {
        let rows = self.figure.rows();
        let [u, v] = rows.rows();
        let subtract =
            |step: Step| (step.is_row() && step.allowed(rows) > 0).then(|| step.apply(rows, 1));
        match command {
            Command::Step(step) => subtract(step),
            DOWN => subtract(Step::FirstRow).or_else(|| subtract(Step::SecondRow)),
            UP if u.x + u.y < v.x + v.y => Step::FirstRow.undone(rows, 1),
            UP => Step::SecondRow.undone(rows, 1),
            _ => None,
        }
    }

    /// The lattice that a command leads to in steps 5 to 8.
    fn other_lattice(
        &self,
        command: Command,
        by: i64,
        all: &Sublattices,
    ) -> Option<crate::math::Lattice> {
        let (lattice, form) = (self.figure.lattice, self.figure.lattice.diagonal_form());
        let rank = all.rank(form.e());
        let class = all.class(rank);
        let divisor =
            |rank: usize| Some(with_divisor(all, form, *all.divisors().get(rank)?).lattice());
        match (self.figure.step, command) {
            (ProofStep::Crossing, UP | DOWN) => {
                all.get(Filter::All, all.position(Filter::All, lattice)?.checked_add_signed(-by)?)
            }
            (ProofStep::Crossing, Command::NextList) => Some(all.similar_to(
                lattice,
                if lattice.kind().is_good() { Filter::Bad } else { Filter::Good },
            )),
            (ProofStep::Sorting | ProofStep::Square, UP | DOWN) => Some(
                class.member(form.t().checked_add_signed(by).filter(|&t| t < class.e)?).lattice(),
            ),
            (ProofStep::Square, Command::NextFraming) => {
                let across = if lattice.kind().is_good() {
                    class.good()
                } else {
                    class.good().checked_sub(1)?
                };
                (across < class.e).then(|| class.member(across).lattice())
            }
            (ProofStep::Sum, UP) => divisor(rank.checked_sub(1)?),
            (ProofStep::Sum, DOWN) => divisor(rank + 1),
            (ProofStep::Sorting | ProofStep::Square | ProofStep::Sum, Command::NextList) => {
                divisor((rank + 1) % all.divisors().len())
            }
            _ => None,
        }
    }

    /// Returns the command of the button that was pressed.
    pub(super) fn toolbar(&mut self, ui: &mut Ui, cx: &mut ViewContext) -> Option<Command> {
        let (all, lattice) = (cx.selection.all(), self.figure.lattice);
        let mut buttons = Buttons { ui, pressed: None };
        let leads_on = |command: Command, by: i64| {
            self.other_lattice(command, by, all).is_some_and(|other| other != lattice)
        };
        match self.figure.step {
            ProofStep::Question => {
                buttons.named("Subtract for me", !self.figure.reduction().is_reduced(), DOWN);
                buttons.named("Undo", !self.figure.moves.runs.is_empty(), UP);
                buttons.named("Start again", !self.figure.moves.runs.is_empty(), Command::Undo);
            }
            ProofStep::Stuck => {
                buttons.label("Entry");
                self.entry =
                    widgets::choice(buttons.ui, self.entry, &ENTRIES).unwrap_or(self.entry);
                buttons.add(text!("− 1"), "Make this entry smaller", true, DOWN);
                buttons.add(text!("+ 1"), "Make this entry larger", true, UP);
                buttons.add(
                    "Reset",
                    "Start again",
                    self.figure.moves.rows.is_some(),
                    Command::Undo,
                );
            }
            ProofStep::Cell => {
                for step in [Step::FirstRow, Step::SecondRow] {
                    buttons.named(
                        phrases::steps(step, 1),
                        self.row_step(Command::Step(step)).is_some(),
                        Command::Step(step),
                    );
                }
                buttons.add(
                    "Add a row",
                    "Add one row to the other",
                    self.row_step(UP).is_some(),
                    UP,
                );
            }
            ProofStep::Slope => {
                let sail = lattice.sail();
                let position = slope::position(&self.figure, &sail);
                buttons.add(
                    "◀",
                    text!("Along the [sail], to the left"),
                    position + 2 < sail.point_count(),
                    UP,
                );
                buttons.add("▶", text!("Along the [sail], to the right"), position > 0, DOWN);
                buttons.named(
                    if self.figure.moves.slopes_up {
                        text!("Back to the [sail]")
                    } else {
                        text!("Try $u$ and $u + v$")
                    },
                    true,
                    Command::NextList,
                );
            }
            ProofStep::Crossing => {
                let row = all.position(Filter::All, lattice).map_or(0, |row| row + 1);
                buttons.add("◀", "Previous lattice", leads_on(UP, 1), UP);
                buttons.label(text!("{} of {}", row, all.count(Filter::All)));
                buttons.add("▶", "Next lattice", leads_on(DOWN, -1), DOWN);
                buttons.named(
                    if lattice.kind().is_good() {
                        text!("Show a [bad] one")
                    } else {
                        text!("Show a [good] one")
                    },
                    leads_on(Command::NextList, 0),
                    Command::NextList,
                );
            }
            ProofStep::Sorting | ProofStep::Square => {
                divisors(&mut buttons, cx, lattice.diagonal_form());
                buttons.ui.add_space(8.0);
                buttons.label(text!("$p$"));
                buttons.add("◀", text!("Move $p$ down its line"), leads_on(DOWN, -1), DOWN);
                buttons.add("▶", text!("Move $p$ up its line"), leads_on(UP, 1), UP);
                if self.figure.step == ProofStep::Square
                    && buttons.ui.available_size_before_wrap().x > 130.0
                {
                    buttons.named(
                        "Cross the side",
                        leads_on(Command::NextFraming, 0),
                        Command::NextFraming,
                    );
                }
            }
            ProofStep::Sum => divisors(&mut buttons, cx, lattice.diagonal_form()),
        }
        buttons.pressed
    }
}

fn divisors(buttons: &mut Buttons, cx: &mut ViewContext, form: DiagonalForm) {
    let all = cx.selection.all();
    let (divisors, rank) = (all.divisors(), all.rank(form.e()));
    let mut chosen = None;
    if divisors.len() <= DIVISOR_BUTTONS
        && all.index().get() < 1000
        && buttons.ui.max_rect().width() > 440.0
    {
        buttons.label(text!("$e$"));
        for &e in divisors {
            let button = buttons
                .ui
                .add(Button::new(e.to_string()).selected(e == form.e()))
                .accessible_name(format!("e = {e}"));
            if Command::NextList.explain(button, "Another divisor e").clicked() {
                chosen = Some(e);
            }
        }
    } else {
        buttons.label(text!("$e = {}$", form.e()));
        for (arrow, name, e) in [
            ("◀", "Smaller divisor", rank.checked_sub(1).map(|rank| divisors[rank])),
            ("▶", "Larger divisor", divisors.get(rank + 1).copied()),
        ] {
            if buttons
                .ui
                .add_enabled(e.is_some(), Button::new(arrow))
                .accessible_name(name)
                .on_hover_text(name)
                .clicked()
            {
                chosen = e;
            }
        }
    }
    if let Some(e) = chosen {
        cx.send(Message::Select(with_divisor(all, form, e).lattice()));
    }
}
