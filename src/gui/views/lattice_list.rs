//! A list of lattices, each with its basis and its matrix or diagonal point.

use egui::{Rect, Ui};

use crate::{
    gui::{
        model::{Command, ListExport, Message, ViewContext},
        style::ROW,
        widgets::{
            self,
            copy::{self},
            field::Field,
            list::{BAR, Extent, LongList},
            panel::PanelSize,
            rows::{self, Row},
        },
    },
    math::{Filter, Index, Kind, Lattice, Vector},
    notation::{parse_count, phrases},
    scene::Role,
    text::{Text, ToText, text},
};

pub const FILTERS: [(Filter, &str); 3] =
    [(Filter::All, "All"), (Filter::Good, "Good"), (Filter::Bad, "Bad")];
/// The room for the mark that tells good from bad.
const MARK: f32 = 22.0;
const LINE: f32 = 18.0;

/// Which of the two comes first in a row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lead {
    Basis,
    Matrix,
}

/// How a row is set, so that long numbers stay readable.
#[derive(Clone, Copy, PartialEq)]
enum Setting {
    /// Side by side, the second from this pixel on.
    OneLine(f32),
    TwoLines,
    /// A line for each vector.
    FourLines,
}

impl Setting {
    fn new(n: Index, width: f32) -> Self {
        let (root, n) = (Text::number(n.get().isqrt()), Text::number(n));
        let basis = ROW.width(text!("$({n}, 0)$, $({n}, 1)$", n)) as f32;
        let outcome = ROW.width(text!("[bad] at $({root}, {root})$", root)).max(ROW.width(text!(
            "$[{n} {root}; {root} {root}]$",
            n,
            root
        ))) as f32;
        let room = width - MARK - BAR - 8.0;
        if 0.9 * (basis + outcome) <= room {
            Self::OneLine(basis / (basis + outcome) * room)
        } else if 0.9 * basis.max(outcome) <= room {
            Self::TwoLines
        } else {
            Self::FourLines
        }
    }

    const fn height(self) -> f32 {
        10.0 + LINE
            * match self {
                Self::OneLine(_) => 1.0,
                Self::TwoLines => 2.0,
                Self::FourLines => 4.0,
            }
    }
}

#[derive(Default)]
pub struct LatticeList {
    list: LongList,
    row: Field,
}

impl LatticeList {
    /// Its panel: wider for longer numbers.
    pub fn panel_size(ui: &Ui, n: Index) -> PanelSize {
        if n.get() < 100 {
            PanelSize::new(ui, "List", 0.2, 250.0..=290.0)
        } else {
            PanelSize::new(ui, "List", 0.24, 260.0..=360.0)
        }
    }

    /// Moves the selection through the list.
    pub fn command(&self, command: Command, cx: &mut ViewContext, filter: Filter) {
        let all = cx.selection.all();
        let row = self.list.moved(
            command,
            all.position(filter, cx.selection.lattice()),
            all.count(filter),
        );
        cx.messages.extend(row.and_then(|row| all.get(filter, row)).map(Message::Select));
    }

    /// `table` gets the length of the list and the selected row.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        filter: Filter,
        lead: Lead,
        table: impl Fn(u64, u64) -> ListExport,
    ) {
        let all = cx.selection.all();
        let (length, selected) = (all.count(filter), all.position(filter, cx.selection.lattice()));
        if length == 0 {
            return widgets::aside(
                ui,
                text!(
                    "No [lattice] of this [index] is [bad]. The plot shows the only one there is."
                ),
            );
        }
        if selected.is_none() {
            let cause = if cx.selection.lattice().kind().is_good() {
                text!("its entries have a common factor")
            } else {
                text!("it is [bad], and has no matrix")
            };
            widgets::paragraph(
                ui,
                text!("The selected [lattice] is not listed: {cause}.", cause),
                ROW,
                Role::Bad,
            );
        }
        if lead == Lead::Basis && filter != Filter::All && !widgets::is_low(ui) {
            widgets::aside(ui, "By their first diagonal point");
        }
        let mut chosen = None;
        widgets::footer(ui, |ui| {
            chosen = go_to_row(&mut self.row, ui, selected, length);
            copy::table(ui, cx, || table(length, selected.unwrap_or(0)));
        });
        let mut setting = Setting::new(all.index(), ui.available_width());
        let names =
            if lead == Lead::Basis { ["Basis", "Matrix"] } else { ["Matrix", "Its lattice"] };
        match &mut setting {
            Setting::OneLine(split) => {
                *split = MARK
                    + 6.0
                    + if lead == Lead::Basis {
                        *split
                    } else {
                        ui.available_width() - MARK - BAR - 8.0 - *split
                    };
                rows::header(ui, &[(MARK, names[0]), (*split, names[1])]);
            }
            _ => {
                rows::header(
                    ui,
                    &[(MARK, text!("{}, then {}", names[0], names[1].to_lowercase()))],
                );
            }
        }
        self.list.show(
            ui,
            "Lattices",
            Extent { length, row_height: setting.height(), selected },
            |ui, k, rect| {
                if all.get(filter, k).is_some_and(|lattice| {
                    draw_row(ui, rect, lattice, Some(k) == selected, setting, lead)
                }) {
                    chosen = Some(k);
                }
            },
        );
        if let Some(lattice) = chosen.and_then(|k| all.get(filter, k)) {
            cx.send(Message::Select(lattice));
        }
    }
}

/// "Row 7 of 28", in which the number can be typed. Rows count from 1 on screen.
pub fn go_to_row(field: &mut Field, ui: &mut Ui, row: Option<u64>, length: u64) -> Option<u64> {
    let total = Text::number(length);
    let typed = ui.horizontal_wrapped(|ui| {
        ui.label("Row");
        let width =
            (ROW.width(&total) as f32 + 18.0).max(56.0).min(ui.max_rect().width() - 38.0).max(20.0);
        let read = |text: &str| parse_count(text, "the row", 1, length);
        let typed = field.styled(ROW, egui::Align::Max).show(
            ui,
            "Go to row",
            row.map(|row| Text::number(row + 1)).unwrap_or_default(),
            width,
            read,
        );
        ui.add(
            egui::Label::new(egui::RichText::new(format!("of {total}")).size(13.0).weak()).extend(),
        );
        typed
    });
    field.complain(ui);
    typed.inner.map(|row| row - 1)
}

/// Tells whether the row was clicked.
fn draw_row(
    ui: &Ui,
    rect: Rect,
    lattice: Lattice,
    selected: bool,
    setting: Setting,
    lead: Lead,
) -> bool {
    let kind = lattice.kind();
    let (mark, mark_role, role) =
        if kind.is_good() { ("●", Role::Good, Role::Ink) } else { ("◆", Role::Bad, Role::Bad) };
    // The two lines of each, where one is too short.
    let halves = |[first, second]: [Vector; 2]| [text!("{first},", first), second.to_text()];
    let outcome = match kind {
        Kind::Good(reduced) => {
            let [[a, c], [d, b]] = reduced.matrix().entries();
            [text!("$[{a}, {c};$", a, c), text!("${d}, {b}]$", d, b)]
        }
        Kind::Bad(basis) => {
            let e = basis.diagonal_point().x;
            [text!("bad at $({e},$", e), text!("${e})$", e)]
        }
    };
    let mut parts = [
        (halves(lattice.basis().rows()), Role::Ink, phrases::basis(lattice)),
        (outcome, role, phrases::outcome(kind)),
    ];
    if lead == Lead::Matrix {
        parts.reverse();
    }
    let name = text!("{}  {}", parts[0].2, parts[1].2);
    let mut row = Row::new(ui, rect, selected, &name);
    let down = |line: usize| 5.0 + LINE * (line as f32 + 0.5);
    row.cell(5.0..MARK + 2.0, down(0), mark, ROW, mark_role);
    if !matches!(setting, Setting::OneLine(_)) && parts[1].1 == Role::Ink {
        parts[1].1 = Role::Muted;
    }
    for (k, (halves, role, text)) in parts.iter().enumerate() {
        match setting {
            Setting::OneLine(split) => {
                row.cell([MARK..split, split..rect.width()][k].clone(), down(0), text, ROW, *role);
            }
            Setting::TwoLines => row.cell(MARK..rect.width(), down(k), text, ROW, *role),
            Setting::FourLines => {
                for (half, text) in halves.iter().enumerate() {
                    row.cell(MARK..rect.width(), down(2 * k + half), text, ROW, *role);
                }
            }
        }
    }
    row.finish(&name)
}
