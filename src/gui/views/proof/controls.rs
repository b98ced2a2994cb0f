//! What the keys do in each step, and the buttons that do the same.

use egui::Ui;

use super::{ProofPane, text::lead};
use crate::{
    figures::{
        Figure,
        proof::{Board, Entry, Moves, Page, slope},
    },
    gui::{
        model::{Command, Message, Move, ViewContext},
        style::{Icon, fonts::BODY},
        widgets::{self, Button, Choice, Segment},
    },
    math::{DiagonalForm, Filter, Matrix, Step, Strategy, Sublattices},
    notation::phrases,
    scene::Role,
    text::{Text, ToText, text},
};

const UP: Command = Command::Move(Move::Up);
const DOWN: Command = Command::Move(Move::Down);
fn entries() -> [(Entry, Text); 4] {
    [
        (Entry::A, text!("$a$")),
        (Entry::C, text!("$c$")),
        (Entry::D, text!("$d$")),
        (Entry::B, text!("$b$")),
    ]
}
/// More divisors are stepped through, rather than given a button each.
const DIVISOR_BUTTONS: usize = 6;

/// The lattice with the divisor `e`, and p as near to its present height as can be.
pub fn with_divisor(all: &Sublattices, form: DiagonalForm, e: u64) -> DiagonalForm {
    all.class(all.rank(e)).member(form.t().min(e - 1))
}

const fn direction(command: Command) -> i64 {
    match command {
        UP => 1,
        DOWN => -1,
        _ => 0,
    }
}

fn label(ui: &mut Ui, text: impl ToText) {
    widgets::label(ui, text, BODY, Role::Ink);
}

impl ProofPane {
    /// Runs a command that is for the picture.
    pub(super) fn act(&mut self, command: Command, cx: &mut ViewContext) {
        let by = direction(command);
        match (self.figure.page(), command) {
            (page, Command::Open) => cx.jump(lead(page.step()).0, self.figure.lattice),
            (_, Command::Undo) => self.figure.moves = Moves::default(),
            (_, Command::ZoomIn | Command::ZoomOut | Command::Refit | Command::Pan(_)) => {
                if let Board::Plane(picture) = self.figure.picture(cx.selection.all(), cx.canvas) {
                    self.figure.moves.camera =
                        widgets::plot::zoomed(command, None, || picture.view);
                }
            }
            (Page::Theorem, Command::Step(step)) => self.figure.subtract(step),
            (Page::Theorem, UP) => drop(self.figure.moves.runs.pop()),
            (Page::Theorem, DOWN) => {
                if let Some(run) = self.figure.reduction().next_run(Strategy::RowsFirst) {
                    self.figure.subtract(run.step);
                }
            }
            (Page::Inequalities, Command::NextList) => {
                self.figure.moves.entry = widgets::following(self.figure.moves.entry, &entries());
            }
            (Page::Inequalities, UP | DOWN) => {
                let mut entries = self.figure.rows().entries();
                let entry = &mut entries.as_flattened_mut()[self.figure.moves.entry as usize];
                *entry = (*entry + by).max(0);
                self.figure.moves.rows = Matrix::new(entries).ok().or(self.figure.moves.rows);
            }
            (Page::Index, _) => {
                self.figure.moves.rows = self.row_step(command).or(self.figure.moves.rows);
            }
            (Page::Basis, Command::NextList | UP | DOWN) => self.figure.moves.doubled ^= true,
            (Page::OnSail, Command::NextList) => {
                self.figure.moves.slopes_up = !self.figure.moves.slopes_up;
            }
            (Page::OnSail | Page::Neighbours, UP | DOWN) => {
                let position = slope::position(&self.figure, &self.figure.lattice.sail());
                self.figure.moves.along = Some(position.saturating_add_signed(by));
            }
            _ => {
                if let Some(lattice) = self.other_lattice(command, cx.selection.all()) {
                    cx.send(Message::Select(lattice));
                    self.figure.follow(lattice);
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
    fn other_lattice(&self, command: Command, all: &Sublattices) -> Option<crate::math::Lattice> {
        let by = direction(command);
        let lattice = self.figure.lattice;
        let form = self.figure.lattice.diagonal_form();
        let rank = all.rank(form.e());
        let class = all.class(rank);
        let divisor =
            |rank: usize| Some(with_divisor(all, form, *all.divisors().get(rank)?).lattice());
        match (self.figure.page(), command) {
            (Page::Crossing, UP | DOWN) => {
                all.get(Filter::All, all.position(Filter::All, lattice)?.checked_add_signed(-by)?)
            }
            (Page::Crossing, Command::NextList) => Some(all.similar_to(
                lattice,
                if lattice.kind().is_good() { Filter::Bad } else { Filter::Good },
            )),
            (Page::DiagonalBasis | Page::Divisor | Page::Choices | Page::Square, UP | DOWN) => {
                Some(
                    class
                        .member(form.t().checked_add_signed(by).filter(|&t| t < class.e)?)
                        .lattice(),
                )
            }
            (Page::Square, Command::NextFraming) => {
                let across = if lattice.kind().is_good() {
                    class.good()
                } else {
                    class.good().checked_sub(1)?
                };
                (across < class.e).then(|| class.member(across).lattice())
            }
            (Page::Sum, UP) => divisor(rank.checked_sub(1)?),
            (Page::Sum, DOWN) => divisor(rank + 1),
            (
                Page::DiagonalBasis | Page::Divisor | Page::Choices | Page::Square | Page::Sum,
                Command::NextList,
            ) => divisor((rank + 1) % all.divisors().len()),
            _ => None,
        }
    }

    /// What the buttons act on.
    fn subject(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let all = cx.selection.all();
        let lattice = self.figure.lattice;
        match self.figure.page() {
            Page::Inequalities => {
                label(ui, "Entry");
                Choice::new("Entry", &entries()).set(ui, &mut self.figure.moves.entry);
            }
            Page::Crossing => {
                let row = all.position(Filter::All, lattice).map_or(0, |row| row + 1);
                label(ui, text!("{} of {}", row, all.count(Filter::All)));
            }
            Page::DiagonalBasis | Page::Divisor | Page::Choices | Page::Square => {
                divisors(ui, cx, lattice.diagonal_form());
                label(ui, text!("$p$"));
            }
            Page::Sum => divisors(ui, cx, lattice.diagonal_form()),
            _ => {}
        }
    }

    pub(super) fn toolbar(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        self.subject(ui, cx);
        let all = cx.selection.all();
        let lattice = self.figure.lattice;
        let moves = &self.figure.moves;
        let act = |button: Button, command: Command| Action { button, command };
        let leading = |button: Button, command: Command| {
            let other = self.other_lattice(command, all);
            act(button.enabled(other.is_some_and(|other| other != lattice)), command)
        };
        let moving = |button: Button, command: Command| {
            act(button.enabled(self.row_step(command).is_some()), command)
        };
        let subtracting =
            |step: Step| moving(Button::new(phrases::steps(step, 1)), Command::Step(step));
        let sail = lattice.sail();
        let has_moved = !moves.runs.is_empty();
        let position = slope::position(&self.figure, &sail);
        let places = [
            leading(Button::icon(Icon::Left, text!("Move $p$ down its line")), DOWN),
            leading(Button::icon(Icon::Right, text!("Move $p$ up its line")), UP),
        ];
        let actions = match self.figure.page() {
            Page::Theorem => vec![
                act(
                    Button::new("Subtract for me").enabled(!self.figure.reduction().is_reduced()),
                    DOWN,
                ),
                act(Button::icon(Icon::Undo, "Undo").enabled(has_moved), UP),
                act(Button::icon(Icon::First, "Start again").enabled(has_moved), Command::Undo),
            ],
            Page::Inequalities => vec![
                act(Button::icon(Icon::Minus, "Make this entry smaller"), DOWN),
                act(Button::icon(Icon::Plus, "Make this entry larger"), UP),
                act(
                    Button::icon(Icon::First, "Start again").enabled(moves.rows.is_some()),
                    Command::Undo,
                ),
            ],
            Page::Index => vec![
                subtracting(Step::FirstRow),
                subtracting(Step::SecondRow),
                moving(Button::icon(Icon::Plus, "Add one row to the other"), UP),
            ],
            Page::Basis => vec![act(
                Button::new(if moves.doubled {
                    "Show a basis"
                } else {
                    "Show a pair that is not a basis"
                }),
                Command::NextList,
            )],
            Page::OnSail | Page::Neighbours => [
                act(
                    Button::icon(Icon::Left, "Along the sail, to the left")
                        .enabled(position + 2 < sail.point_count()),
                    UP,
                ),
                act(
                    Button::icon(Icon::Right, "Along the sail, to the right").enabled(position > 0),
                    DOWN,
                ),
                act(
                    Button::new(if moves.slopes_up {
                        text!("Back to the sail")
                    } else {
                        text!("Replace $v$ by $u + v$")
                    }),
                    Command::NextList,
                ),
            ]
            .into_iter()
            .take(if self.figure.page() == Page::OnSail { 3 } else { 2 })
            .collect(),
            Page::Crossing => vec![
                leading(Button::icon(Icon::Left, "Previous lattice"), UP),
                leading(Button::icon(Icon::Right, "Next lattice"), DOWN),
                leading(
                    Button::new(if lattice.kind().is_good() {
                        "Show a bad one"
                    } else {
                        "Show a good one"
                    }),
                    Command::NextList,
                ),
            ],
            Page::Square => places
                .into_iter()
                .chain([leading(Button::new("Cross the side"), Command::NextFraming)])
                .collect(),
            Page::DiagonalBasis | Page::Divisor | Page::Choices => places.into(),
            Page::Motive | Page::Sail | Page::Sum => Vec::new(),
        };
        for Action { button, command } in actions {
            button.send(ui, cx, command);
        }
    }
}

struct Action {
    button: Button,
    command: Command,
}

fn divisors(ui: &mut Ui, cx: &mut ViewContext, form: DiagonalForm) {
    let all = cx.selection.all();
    let divisors = all.divisors();
    let rank = all.rank(form.e());
    let mut chosen = None;
    if divisors.len() <= DIVISOR_BUTTONS && all.index().get() < 1000 {
        label(ui, text!("$e$"));
        chosen = Choice::of("Divisor e", divisors.iter().map(|&e| Segment::new(e, e)))
            .show(ui, form.e());
    } else {
        label(ui, text!("$e = {}$", form.e()));
        for (icon, name, e) in [
            (Icon::Left, "Smaller divisor", rank.checked_sub(1).map(|rank| divisors[rank])),
            (Icon::Right, "Larger divisor", divisors.get(rank + 1).copied()),
        ] {
            if Button::icon(icon, name).enabled(e.is_some()).clicked(ui) {
                chosen = e;
            }
        }
    }
    if let Some(e) = chosen {
        cx.send(Message::Select(with_divisor(all, form, e).lattice()));
    }
}
