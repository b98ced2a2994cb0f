//! One frame of the window: keys, then drawing, then the messages that drawing sent.

use std::path::Path;

use egui::{Context, Event, ThemePreference, Ui, ViewportCommand};

use super::{
    dialogs::Dialogs,
    model::Layout,
    settings::{Settings, Store},
    style,
    top_bar::TopBar,
    views::Views,
};
use crate::{
    figures::AnyFigure,
    frontend::start::Start,
    gui::{
        model::{
            Appearance, Command, History, Message, Notice, Place, Selection, ViewContext, ViewId,
        },
        presentation::Presentation,
    },
    math::Index,
    notation::{parse_index, parse_matrix},
    scene::Size,
};

/// Seconds between two n while playing.
const PLAY_PERIOD: f64 = 0.7;
/// Settings are written this many seconds after they first differ from the file.
const SAVE_DELAY: f64 = 1.0;

/// The whole state of the window.
pub struct App {
    pub(super) selection: Selection,
    pub(super) view: ViewId,
    pub(super) views: Views,
    pub(super) dialogs: Dialogs,
    pub(super) history: History,
    pub(super) appearance: Appearance,
    pub(super) layout: Layout,
    /// When n steps next, while playing.
    pub(super) playing: Option<f64>,
    presentation: Option<Presentation>,
    top_bar: TopBar,
    /// Commands for the view that buttons sent. It gets them in the next frame, with the keys.
    sent_to_view: Vec<Command>,
    /// The size of the last picture on screen, whose shape an export takes.
    canvas: Size,
    title: String,
    store: Store,
    /// The settings as of the last frame, and when they are due on disk.
    unsaved: Option<(Settings, f64)>,
}

impl App {
    pub(super) fn new(context: &Context, store: Store, start: Start) -> Self {
        style::install(context);
        let settings = store.settings.clone();
        context.set_zoom_factor(settings.zoom);
        let selection = Selection::new(settings.lattice, settings.filter);
        let mut app = Self {
            views: Views::new(settings.views, &selection),
            selection,
            view: settings.view,
            dialogs: Dialogs::default(),
            history: History::default(),
            appearance: settings.appearance,
            layout: settings.layout,
            playing: None,
            presentation: None,
            top_bar: TopBar::default(),
            sent_to_view: Vec::new(),
            canvas: Size::new(800.0, 800.0),
            title: String::new(),
            store,
            unsaved: None,
        };
        app.dialogs.last_export.settings = settings.export;
        app.apply(context, Message::Appearance(app.appearance));
        match start {
            Start::WhereItWasLeft => {}
            Start::Index(n) => app.selection.set_index(n),
            Start::Figure(figure) => app.restore(figure),
        }
        app
    }

    /// A launch at n with the given settings, which reads and writes no file.
    ///
    /// # Errors
    /// If the settings are not understood.
    #[cfg(feature = "internals")]
    pub fn at(context: &Context, n: Index, settings: &str) -> Result<Self, String> {
        let mut store = Store::default();
        store.settings = Settings::from_json(settings.as_bytes())?;
        Ok(Self::new(context, store, Start::Index(n)))
    }

    const fn place(&self) -> Place {
        Place { view: self.view, lattice: self.selection.lattice() }
    }

    /// Makes a change that Back can undo.
    fn jump(&mut self, change: impl FnOnce(&mut Self)) {
        let before = self.place();
        change(self);
        if self.place() != before {
            self.history.leave(before);
        }
    }

    fn go(&mut self, place: Place) {
        self.top_bar.forget_typing();
        self.view = place.view;
        self.selection.select(place.lattice);
    }

    fn restore(&mut self, figure: AnyFigure) {
        self.view = self.views.restore(figure, &mut self.selection);
    }

    fn open_file(&mut self, path: &Path) {
        let notice = match super::dialogs::figure_in(path) {
            Ok((figure, notice)) => {
                self.jump(|app| app.restore(figure));
                notice
            }
            Err(cause) => Notice::failure(&cause),
        };
        self.dialogs.notices.notify(notice);
    }

    fn step(&mut self, by: i64) {
        let n = Index::clamped(self.selection.n().get().saturating_add_signed(by));
        if n == self.selection.n() {
            self.playing = None;
        } else {
            self.selection.set_index(n);
        }
    }

    /// Runs a command, or hands it back if it is for the view.
    fn run(&mut self, context: &Context, command: Command) -> Option<Command> {
        match command {
            Command::PreviousN => self.step(-1),
            Command::NextN => self.step(1),
            Command::TypeN => self.top_bar.focus_n(),
            Command::Play
                if !self.views.get(self.view).plays_itself() || self.playing.is_some() =>
            {
                self.apply(context, Message::PlayN);
            }
            Command::Show(view) => {
                self.dialogs.notices.clear();
                self.jump(|app| app.view = view);
            }
            Command::Back => {
                let here = self.place();
                if let Some(place) = self.history.back(here) {
                    self.go(place);
                }
            }
            Command::Forward => {
                let here = self.place();
                if let Some(place) = self.history.forward(here) {
                    self.go(place);
                }
            }
            Command::OpenPicture => self.dialogs.open_picture(),
            Command::Find => self.dialogs.find(String::new()),
            Command::Export => self.dialogs.export(
                context,
                self.views.get(self.view).drawing(&self.selection),
                self.canvas,
                &self.selection,
            ),
            Command::Present => match self.presentation.take() {
                Some(presentation) => presentation.end(context),
                None => {
                    self.presentation =
                        Some(Presentation::begin(context, self.settings(context).window));
                }
            },
            Command::Help => self.dialogs.help(),
            _ => return Some(command),
        }
        None
    }

    fn apply(&mut self, context: &Context, message: Message) {
        match message {
            Message::Command(command) => {
                let for_view = self.run(context, command);
                self.sent_to_view.extend(for_view);
            }
            Message::SetIndex(n) => self.jump(|app| app.selection.set_index(n)),
            Message::PlayN => self.playing = self.playing.is_none().then_some(0.0),
            Message::Select(lattice) => self.selection.select(lattice),
            Message::SetFilter(filter) => self.selection.set_filter(filter),
            Message::Jump(place) => self.jump(|app| app.go(place)),
            Message::Show(figure) => self.jump(|app| app.restore(figure)),
            Message::Notify(notice) => self.dialogs.notices.notify(notice),
            Message::Copy(text) => self.dialogs.notices.copy_text(context, text),
            Message::CopyTable(table, dialect) => {
                self.dialogs.notices.copy_table(context, table, dialect);
            }
            Message::CopyPicture => {
                if let Some(drawing) = self.views.get(self.view).drawing(&self.selection) {
                    self.dialogs.copy_picture(context, drawing, self.canvas);
                }
            }
            Message::SaveTable(table) => self.dialogs.save_table(table),
            Message::Appearance(appearance) => {
                self.appearance = appearance;
                context.set_theme(match appearance {
                    Appearance::System => ThemePreference::System,
                    Appearance::Light => ThemePreference::Light,
                    Appearance::Dark => ThemePreference::Dark,
                });
            }
        }
    }

    /// Acts on keys, pastes and drops, and returns the commands that are for the view.
    fn take_input(&mut self, context: &Context) -> Vec<Command> {
        if let Some(path) = context
            .input(|input| input.raw.dropped_files.first().map(|file| file.path().to_owned()))
        {
            self.dialogs.close();
            self.open_file(&path);
        }
        if self.dialogs.is_open() {
            self.playing = None;
            return Vec::new();
        }
        if self.presentation.is_some()
            && !context.text_edit_focused()
            && context.input(|input| input.key_pressed(egui::Key::Escape))
        {
            self.run(context, Command::Present);
        }
        let pasted = context.input(|input| {
            input.events.iter().find_map(|event| {
                if let Event::Paste(text) = event { Some(text.clone()) } else { None }
            })
        });
        if let Some(text) = pasted.filter(|_| !context.text_edit_focused()) {
            context
                .input_mut(|input| input.events.retain(|event| !matches!(event, Event::Paste(_))));
            match parse_index(&text) {
                // A list such as 100 200 300 400 is a matrix too, and then the dialog shows how it is read.
                Ok(n) if parse_matrix(&text).is_err() => self.apply(context, Message::SetIndex(n)),
                _ => self.dialogs.find(text),
            }
        }
        Command::pressed(context)
            .into_iter()
            .filter_map(|command| self.run(context, command))
            .collect()
    }

    fn play(&mut self, context: &Context) {
        let now = context.time();
        if self.playing.is_some_and(|due| due <= now) {
            self.playing = Some(now + PLAY_PERIOD);
            self.step(1);
        }
        if let Some(due) = self.playing {
            context.request_repaint_after_secs((due - now) as f32);
        }
    }

    pub(super) fn settings(&self, context: &Context) -> Settings {
        let window = context.viewport_rect().size() * context.zoom_factor();
        Settings {
            lattice: self.selection.lattice(),
            filter: self.selection.filter(),
            view: self.view,
            appearance: self.appearance,
            zoom: self.presentation.map_or(context.zoom_factor(), |before| before.zoom),
            window: self.presentation.map_or(window.round().into(), |before| before.window),
            layout: self.layout.clone(),
            export: self.dialogs.last_export.settings.clone(),
            views: self.views.settings(),
            ..Settings::default()
        }
    }

    fn remember(&mut self, context: &Context) {
        let (settings, now) = (self.settings(context), context.time());
        let due = self.unsaved.take().map_or(now + SAVE_DELAY, |(_, due)| due);
        if settings != self.store.settings {
            if due <= now && !context.input(|input| input.pointer.any_down()) {
                self.store.save(settings);
            } else {
                context.request_repaint_after_secs((due - now).max(0.1) as f32);
                self.unsaved = Some((settings, due));
            }
        }
        if let Some(complaint) = self.store.complaint.take() {
            self.dialogs.notices.notify(Notice::failure(&complaint));
            context.request_repaint();
        }
    }

    /// Draws one frame.
    pub fn frame(&mut self, ui: &mut Ui) {
        let context = &ui.ctx().clone();
        let [least, most] = Settings::ZOOM_LIMITS;
        if self.presentation.is_none() && !(least..=most).contains(&context.zoom_factor()) {
            context.set_zoom_factor(context.zoom_factor().clamp(least, most));
        }
        let mut commands = std::mem::take(&mut self.sent_to_view);
        commands.extend(self.take_input(context));
        self.play(context);
        let mut cx = ViewContext {
            view: self.view,
            selection: &self.selection,
            layout: &mut self.layout,
            is_presenting: self.presentation.is_some(),
            commands,
            messages: Vec::new(),
            canvas: self.canvas,
        };
        if !cx.is_presenting || self.top_bar.is_typing() {
            self.top_bar.show(ui, &mut cx, &self.history, self.playing.is_some(), self.appearance);
        }
        self.views.show(ui, &mut cx);
        if let Some(presentation) = self.presentation {
            presentation.show(context);
        }
        self.dialogs.show(ui, &mut cx);

        self.canvas = cx.canvas;
        for message in cx.messages {
            self.apply(context, message);
            context.request_repaint();
        }
        let title = format!("sailbasis – n = {}", self.selection.n());
        if title != self.title {
            context.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
        self.remember(context);
    }
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.frame(ui);
    }

    fn on_exit(&mut self, _: Option<&eframe::glow::Context>) {
        if let Some((settings, _)) = self.unsaved.take() {
            self.store.save(settings);
        }
    }
}
