//! *Sort by* and *Only*: the search behind a list of lattices, and its controls.

use egui::{Ui, vec2};
use strum::VariantArray;

use crate::{
    figures::ListChoice,
    gui::{
        memo::Memo,
        model::{Message, Standing, ViewContext},
        style::{
            Icon,
            fonts::{ASIDE, CONTROL},
            measures::{CONTROL_HEIGHT, GAP, ICON, NARROW, TARGET, TIGHT},
        },
        task::Search,
        widgets::{self, Button, field::Field, menu, suggestions::Suggestion},
        work::FindLattices,
    },
    math::{
        Filter, Sublattices,
        search::{Column, Holds, List, MAX_SCANNED, MAX_SORTED, Query},
    },
    notation::{Reading, condition, sentences},
    scene::Role,
    text::text,
};

/// The widths of the names before the controls, and of the menu where it shares its line.
const NAME_WIDTH: f32 = 52.0;
const SORT_WIDTH: f32 = 260.0;

#[derive(Default)]
pub struct ListSearch {
    pub standing: Standing,
    search: Search<FindLattices>,
    query: Memo<ListChoice, Query>,
    field: Field,
    is_unfolded: bool,
    /// Whoever asks for another order wants to see its first lattice.
    wants_first: bool,
}

impl ListSearch {
    pub fn update(&mut self, cx: &mut ViewContext, choice: &ListChoice) {
        let all = cx.selection.all();
        if choice.is_plain() || all.count(choice.filter) > MAX_SORTED {
            self.search = Search::default();
            self.wants_first = false;
            self.standing = if choice.is_plain() { Standing::Plain } else { Standing::Unknown };
            return;
        }
        let work =
            FindLattices { n: all.index(), filter: choice.filter, query: self.query(choice) };
        let found = self.search.run(cx.egui, work);
        if let Some(found) = found.as_ref().filter(|_| self.wants_first) {
            self.wants_first = false;
            cx.messages.extend(List::of(all, found).get(0).map(Message::Select));
        }
        self.standing = found.map_or(Standing::Unknown, Standing::Found);
    }

    fn query(&mut self, choice: &ListChoice) -> Query {
        // A figure has passed its check.
        self.query.get(choice.clone(), || choice.query().unwrap_or_default()).clone()
    }

    pub fn stop(&mut self) {
        self.search.pause();
        self.wants_first = false;
    }

    pub fn is_in_sight(&self, choice: &ListChoice) -> bool {
        self.is_unfolded || !choice.is_plain()
    }

    /// Folding the controls ends the search, so that no list is sorted or cut short unseen.
    pub fn icon(&mut self, ui: &mut Ui, choice: &ListChoice) -> Option<ListChoice> {
        if !self.is_in_sight(choice) {
            self.is_unfolded = Button::icon(Icon::Sort, "Sort and search").clicked(ui);
            return None;
        }
        Button::icon(Icon::Close, "Back to the plain list").clicked(ui).then(|| {
            self.is_unfolded = false;
            self.field.reset();
            ListChoice { filter: choice.filter, ..ListChoice::default() }
        })
    }

    /// Returns another choice, once one is made.
    pub fn controls(&mut self, ui: &mut Ui, choice: &ListChoice) -> Option<ListChoice> {
        if !self.is_in_sight(choice) {
            return None;
        }
        let mut changed = choice.clone();
        if ui.available_width() > NARROW {
            ui.horizontal(|ui| {
                ui.allocate_ui(vec2(SORT_WIDTH, CONTROL_HEIGHT), |ui| sort_by(ui, &mut changed));
                ui.add_space(GAP);
                ui.allocate_ui(vec2(1.5 * SORT_WIDTH, CONTROL_HEIGHT), |ui| {
                    self.only(ui, &mut changed);
                });
            });
        } else {
            sort_by(ui, &mut changed);
            self.only(ui, &mut changed);
        }
        self.field.complain(ui);
        let changed = Some(changed).filter(|changed| changed != choice)?;
        self.is_unfolded = true;
        self.wants_first = true;
        Some(changed)
    }

    fn only(&mut self, ui: &mut Ui, choice: &mut ListChoice) {
        named_line(ui, "Only", |ui| {
            let read = |typed: &str| match typed.trim() {
                "" => Ok(Reading::plain(String::new(), "no condition")),
                typed => condition::read_conditions(typed)
                    .map(|reading| reading.map(|_| typed.to_owned())),
            };
            let field = self.field.hinted("such as corner_count > 6").suggesting(suggestions);
            let width = ui.available_width().max(TARGET);
            if let Some(typed) = field.show(ui, "Only", &choice.conditions, width, read) {
                choice.conditions = typed;
            }
        });
    }

    /// Says why there is no list yet.
    pub fn show_wait(&mut self, ui: &mut Ui, cx: &mut ViewContext, choice: &ListChoice) {
        let all = cx.selection.all();
        let count = all.count(choice.filter);
        if count <= MAX_SORTED {
            self.search.show(ui);
            return;
        }
        let words = text!(
            "The window searches up to 10⁷ [lattice]s, and these are {}. The command line goes further:",
            sentences::rough_count(count)
        );
        widgets::body(ui, words);
        let command = command_for(all, choice.filter, &self.query(choice));
        widgets::exact(ui, &command, ASIDE, Role::Muted);
        if count > MAX_SCANNED && choice.sort.is_some() {
            widgets::aside(
                ui,
                "That is the first of several parts. Run each, and merge their best rows.",
            );
        }
        if Button::new("Copy the command").with_icon(Icon::Copy).clicked(ui) {
            cx.send(Message::Copy(command));
        }
    }
}

fn named_line(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui)) {
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        let width = widgets::label(ui, name, CONTROL, Role::Muted).rect.width();
        ui.add_space((NAME_WIDTH - width).max(TIGHT));
        contents(ui);
    });
}

/// The columns that can be sorted and tested. The usual ones are last, as they are in sight anyway.
fn offered() -> impl Iterator<Item = Column> {
    let (usual, others) = Column::VARIANTS.split_at(Column::USUAL.len());
    others.iter().chain(usual).copied().filter(|column| column.holds() != Holds::Matrices)
}

fn sort_by(ui: &mut Ui, choice: &mut ListChoice) {
    named_line(ui, "Sort by", |ui| {
        let width = ui.available_width() - CONTROL_HEIGHT - TIGHT;
        let button = Button::new(choice.sort.map_or("Nothing", Column::title)).named("Sort by");
        button.at_least(width.max(ICON)).menu(ui, |ui| {
            if menu::option(ui, "Nothing", choice.sort.is_none()).clicked() {
                choice.sort = None;
                choice.descending = false;
            }
            for column in offered() {
                let entry = menu::option(ui, column.title(), choice.sort == Some(column));
                if widgets::explain(entry, format!("{}: {}.", column.name(), column.help()))
                    .clicked()
                {
                    choice.sort = Some(column);
                    choice.descending = column.is_best_when_large();
                }
            }
        });
        ui.add_space(TIGHT);
        let turn = if choice.descending {
            Button::new("↓").named("Largest first; click to turn the order")
        } else {
            Button::new("↑").named("Smallest first; click to turn the order")
        };
        choice.descending ^=
            turn.quiet().at_least(CONTROL_HEIGHT).enabled(choice.sort.is_some()).clicked(ui);
    });
}

/// The columns and words that go on from the last letters, or all columns where one is due.
fn suggestions(typed: &str) -> Vec<Suggestion> {
    let before = typed.trim_end_matches(|c: char| c.is_ascii_alphanumeric() || c == '_');
    let start = &typed[before.len()..];
    let lead = before.trim_end();
    let ends_with_sign = lead.ends_with(['=', '<', '>', '≠', '≤', '≥']);
    if !(lead.is_empty() || ends_with_sign || lead.ends_with(" and") || lead.ends_with('&')) {
        return Vec::new();
    }
    let compared = lead.trim_end_matches(|c: char| !c.is_ascii_alphanumeric());
    let words = condition::words()
        .filter(|(_, column, _)| ends_with_sign && compared.ends_with(column.name()));
    let mut names: Vec<_> =
        words.map(|(word, column, _)| (word, format!("A value of {}", column.name()))).collect();
    if names.is_empty() {
        names.extend(offered().map(|column| (column.name(), column.help().to_owned())));
    }
    names.retain(|(name, _)| name.starts_with(start));
    // What is whole needs no help, and the field then says how it reads it.
    if ends_with_sign && names.iter().any(|&(name, _)| name == start) {
        return Vec::new();
    }
    names
        .into_iter()
        .map(|(name, help)| Suggestion { name, help, completed: format!("{before}{name} ") })
        .collect()
}

/// The same search on the command line.
fn command_for(all: &Sublattices, filter: Filter, query: &Query) -> String {
    let mut words = vec![format!("sailbasis lattices {}", all.index())];
    match filter {
        Filter::Good => words.push("--only good".to_owned()),
        Filter::Bad => words.push("--only bad".to_owned()),
        Filter::All | Filter::Coprime => {}
    }
    if !query.conditions.is_empty() {
        words.push(format!("--where \"{}\"", condition::written(&query.conditions)));
    }
    if let Some(order) = query.order {
        words.push(format!("--sort {}", order.column.name()));
        words.extend(order.descending.then(|| "--descending".to_owned()));
        let parts = all.count(filter).div_ceil(MAX_SCANNED);
        words.extend((parts > 1).then(|| format!("--part 1/{parts}")));
    }
    words.join(" ") + " --limit 100"
}
