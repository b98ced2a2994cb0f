//! A text field for an exact value. egui's number widgets round through `f64`.

use egui::{
    Align, Context, Id, Key, KeyboardShortcut, Modifiers, OutputCommand, Response, TextEdit, Ui,
    text::{CCursor, CCursorRange},
};

use super::{
    access,
    reading::{self, Preview},
    suggestions::{self, Suggestion},
};
use crate::{
    gui::{
        memo::Memo,
        style::{
            colour, font_id,
            fonts::CONTROL,
            measures::{CONTROL_HEIGHT, GAP, RADIUS},
        },
    },
    notation::{ParseError, Reading, input::MAX_TEXT},
    scene::{Font, Role},
    text::ToText,
};

/// What a field does when it is next shown.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Wish {
    Focus,
    /// It reads its text at once: the user has chosen that as a way on.
    Read,
}

/// Shows a value, and takes a new one on Enter or when it is left. While one types, it shows what it
/// reads. Bad text stays, with its error.
pub struct Field {
    text: String,
    /// The value that `text` was last set from.
    value: Option<String>,
    error: Option<ParseError>,
    /// The last pass in which it was shown.
    pass: u64,
    preview: Memo<String, Preview>,
    wish: Option<Wish>,
    had_focus: bool,
    hint: &'static str,
    font: Font,
    align: Align,
    /// Whether it lies in the frame of something else.
    is_bare: bool,
    /// A pasted matrix keeps its lines.
    lines: Option<usize>,
    suggest: fn(&str) -> Vec<Suggestion>,
}

impl Default for Field {
    fn default() -> Self {
        Self {
            text: String::new(),
            value: None,
            error: None,

            pass: 0,
            preview: Memo::default(),
            wish: None,
            had_focus: false,
            hint: "",
            font: CONTROL,
            align: Align::Min,
            is_bare: false,
            lines: None,
            suggest: |_| Vec::new(),
        }
    }
}

/// A text edit in which Enter is left to the caller. One character too many fits, so that a
/// parser states its limit.
pub fn edit(text: &mut String, lines: Option<usize>) -> TextEdit<'_> {
    let edit = match lines {
        Some(lines) => {
            let new_line = KeyboardShortcut::new(Modifiers::SHIFT, Key::Enter);
            TextEdit::multiline(text).desired_rows(lines).return_key(new_line)
        }
        None => TextEdit::singleline(text),
    };
    edit.char_limit(MAX_TEXT + 1)
        .font(font_id(CONTROL))
        .margin(egui::vec2(GAP + 2.0, (CONTROL_HEIGHT - 16.0) / 2.0))
}

/// Focuses a text edit with all its text selected, so that typing replaces it.
pub fn select_all(response: &Response, text: &str) {
    response.request_focus();
    let mut state = TextEdit::load_state(&response.ctx, response.id).unwrap_or_default();
    state.cursor.set_char_range(Some(CCursorRange::two(
        CCursor::new(0),
        CCursor::new(text.chars().count()),
    )));
    state.store(&response.ctx, response.id);
    response.ctx.data_mut(|data| data.insert_temp(selected_for_the_user(), text.to_owned()));
}

fn selected_for_the_user() -> Id {
    Id::unique("selected for the user")
}

/// On X11 and Wayland, a selection replaces what the middle button pastes. Only the user's own should.
pub fn spare_primary_selection(context: &Context) {
    let id = selected_for_the_user();
    let Some(ours) = context.data(|data| data.get_temp::<String>(id)) else { return };
    let is_selection =
        |command: &OutputCommand| matches!(command, OutputCommand::TextSelectionSettled(_));
    let ours = OutputCommand::TextSelectionSettled(ours);
    if context.output(|output| output.commands.iter().any(is_selection)) {
        context.output_mut(|output| output.commands.retain(|command| *command != ours));
        context.data_mut(|data| data.remove::<String>(id));
    }
}

/// Whether Enter asks for a dialog's main action, rather than for a button that has the focus.
pub fn enter_confirms(ui: &Ui) -> bool {
    let on_a_button =
        ui.memory(|memory| memory.focused().is_some()) && !ui.ctx().text_edit_focused();
    enter_pressed(ui) && !on_a_button
}

fn enter_pressed(ui: &Ui) -> bool {
    ui.input(|input| input.key_pressed(Key::Enter) && !input.modifiers.shift)
}

impl Field {
    pub const fn lines(&mut self, lines: usize) -> &mut Self {
        self.lines = Some(lines);
        self
    }

    pub const fn styled(&mut self, font: Font, align: Align) -> &mut Self {
        self.font = font;
        self.align = align;
        self
    }

    pub const fn bare(&mut self) -> &mut Self {
        self.is_bare = true;
        self
    }

    pub const fn has_focus(&self) -> bool {
        self.had_focus
    }

    /// What stands in the field while it is empty.
    pub const fn hinted(&mut self, hint: &'static str) -> &mut Self {
        self.hint = hint;
        self
    }

    /// With what may come next, for the text so far.
    pub const fn suggesting(&mut self, suggest: fn(&str) -> Vec<Suggestion>) -> &mut Self {
        self.suggest = suggest;
        self
    }

    /// Goes on typing after a suggestion.
    fn complete(&mut self, response: &Response, text: String) {
        response.request_focus();
        let mut state = TextEdit::load_state(&response.ctx, response.id).unwrap_or_default();
        state.cursor.set_char_range(Some(CCursorRange::one(CCursor::new(text.chars().count()))));
        state.store(&response.ctx, response.id);
        self.text = text;
        self.error = None;
    }

    pub const fn focus(&mut self) {
        self.wish = Some(Wish::Focus);
    }

    pub const fn is_in_use(&self) -> bool {
        self.wish.is_some() || self.had_focus || self.error.is_some()
    }

    pub const fn error(&self) -> Option<&ParseError> {
        self.error.as_ref()
    }

    pub const fn is_refused(&self) -> bool {
        self.error.is_some()
    }

    /// Shows the error, if there is one, and the ways on.
    pub fn complain(&mut self, ui: &mut Ui) {
        if let Some(offer) = self.error.as_ref().and_then(|error| reading::refusal(ui, error)) {
            self.text = offer;
            self.wish = Some(Wish::Read);
            ui.ctx().request_repaint();
        }
    }

    /// Shows the value again, whatever was typed.
    pub fn reset(&mut self) {
        self.value = None;
    }

    fn text_edit(&mut self, ui: &mut Ui, name: &str, width: f32) -> Response {
        let edit = edit(&mut self.text, self.lines).id_salt(name).font(font_id(self.font));
        let edit = edit
            .align(egui::Align2([self.align, Align::Center]))
            .hint_text(self.hint)
            .desired_width(width);
        let edit = if self.is_bare {
            edit.frame(egui::Frame::NONE).min_size(egui::vec2(width, CONTROL_HEIGHT))
        } else {
            edit
        };
        let response = match self.lines {
            Some(_) => {
                egui::ScrollArea::vertical()
                    .id_salt(name)
                    .min_scrolled_height(20.0)
                    .max_height(150.0)
                    .show(ui, |ui| ui.add(edit))
                    .inner
            }
            None => ui.add(edit),
        };
        response.accessible_name(name)
    }

    pub fn show<T>(
        &mut self,
        ui: &mut Ui,
        name: &str,
        value: impl ToText,
        width: f32,
        mut read: impl FnMut(&str) -> Result<Reading<T>, ParseError>,
    ) -> Option<T> {
        // Until it is edited, a long number is short.
        let brief = value.to_text().brief().to_string();
        let value = value.to_text().to_string();
        let value = value.as_str();
        // A refused text lasts until Escape, or until the field is out of sight.
        let pass = ui.ctx().cumulative_pass_nr();
        let was_away = std::mem::replace(&mut self.pass, pass) + 1 < pass;
        if self.is_refused() && (was_away || ui.input(|input| input.key_pressed(Key::Escape))) {
            self.reset();
        }
        if self.value.as_deref() != Some(value) {
            let shown = if self.had_focus { value } else { &brief };
            shown.clone_into(&mut self.text);
            self.value = Some(value.to_owned());
            self.error = None;
        }
        let response = self.text_edit(ui, name, width);
        if response.changed() {
            self.error = None;
        }
        let wish = self.wish.take();
        let is_entered = wish == Some(Wish::Focus) || response.gained_focus() && !self.had_focus;
        let is_brief = self.text == brief && brief != value && self.error.is_none();
        // A field of several lines loses its focus a pass after Enter, when it shows the new value.
        let is_left = response.lost_focus() && self.had_focus || wish == Some(Wish::Read);
        if is_entered && is_brief {
            value.clone_into(&mut self.text);
        }
        if is_entered {
            select_all(&response, &self.text);
        }
        // The keyboard of a phone comes up after the tap.
        if is_entered
            || response.has_focus()
                && !ui.clip_rect().contains(response.rect.center())
                && super::touch::is_used(ui.ctx())
        {
            response.scroll_to_me(None);
        }
        if let Some(error) = &self.error {
            let stroke = egui::Stroke::new(1.5, colour(ui, Role::Bad));
            ui.painter().rect_stroke(response.rect, RADIUS, stroke, egui::StrokeKind::Inside);
            access::amend(&response, |node| {
                node.set_invalid(egui::accesskit::Invalid::True);
                node.set_description(error.to_string());
            });
        }
        let response = if is_brief { super::explain(response, value) } else { response };
        // The click on a suggestion has just taken the focus away.
        let offered = if self.had_focus && self.error.is_none() {
            (self.suggest)(&self.text)
        } else {
            Vec::new()
        };
        let has_suggestions = !offered.is_empty();
        if has_suggestions
            && let Some(text) = suggestions::under(ui, response.id, response.interact_rect, offered)
        {
            self.complete(&response, text);
            return None;
        }
        let entered = response.has_focus() && enter_pressed(ui);
        if entered {
            response.surrender_focus();
        }
        self.had_focus = response.has_focus();
        if self.had_focus
            && !has_suggestions
            && self.text != value
            && self.error.is_none()
            && !self.text.trim().is_empty()
        {
            let preview = self.preview.get(self.text.clone(), || {
                read(&self.text).map(|reading| reading.map(drop)).map_err(|error| error.to_string())
            });
            reading::under(ui, response.id, response.interact_rect, preview);
        } else {
            // What a text means may change before the next time, as with the number of a row.
            self.preview = Memo::default();
        }
        if !(entered || is_left) {
            return None;
        }
        if self.text == value
            || self.text == brief
            || ui.input(|input| input.key_pressed(Key::Escape))
        {
            self.reset();
            return None;
        }
        let read = read(&self.text).map_err(|error| self.error = Some(error)).ok()?;
        self.value = None;
        self.error = None;
        Some(reading::accept(ui.ctx(), read))
    }
}
