//! One frame of the window: commands, then drawing, then the messages that drawing sent.

use crate::{
    frontend::link::Link,
    gui::platform::{Arrival, Here, Platform},
};
mod links;

use egui::{Context, Event, ThemePreference, Ui};

use super::{
    dialogs::Dialogs,
    model::Layout,
    settings::{Settings, Store},
    style,
    top_bar::{Play, Status, TopBar},
    views::{View, Views},
};
use crate::{
    figures::{AnyFigure, Drawing, Room},
    frontend::start::Start,
    gui::{
        model::{
            Appearance, Command, History, Message, Motion, Notice, Place, Player, Selection,
            ViewContext, ViewId,
        },
        presentation::Presentation,
        widgets,
        widgets::{access, rows::LazyText},
    },
    math::Index,
    notation::{phrases, read_index, read_matrix, sentences},
    scene::Size,
    text::text,
};

/// Seconds between two n while playing.
const PLAY_PERIOD: f64 = 0.7;

/// The whole state of the window.
pub struct App {
    pub(super) selection: Selection,
    pub(super) view: ViewId,
    pub(super) views: Views,
    pub(super) dialogs: Dialogs,
    pub(super) history: History,
    pub(super) appearance: Appearance,
    pub(super) motion: Motion,
    pub(super) layout: Layout,
    pub(super) player: Player,
    presentation: Option<Presentation>,
    top_bar: TopBar,

    /// That of the last picture on screen, whose shape an export takes.
    pub(super) canvas: Room,
    title: String,
    address: links::Address,
    store: Store,
    /// The settings as of the last frame, and when they are due on disk.
    unsaved: Option<(Settings, f64)>,
}

/// What is drawn around the view.
struct Surroundings<'a> {
    top_bar: &'a mut TopBar,
    dialogs: &'a mut Dialogs,
    history: &'a History,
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
            motion: settings.motion,
            layout: settings.layout,
            player: Player::default(),
            presentation: None,
            top_bar: TopBar::default(),

            canvas: Size::new(800.0, 800.0).into(),
            title: String::new(),
            address: links::Address::default(),
            store,
            unsaved: None,
        };
        app.dialogs.last_export.settings = settings.export;
        app.apply(context, Message::Appearance(app.appearance));
        match start {
            Start::WhereItWasLeft => {}
            Start::Index(n) => app.selection.set_index(n),
            Start::Figure(figure) => app.restore(figure),
            Start::Link(link) => app.open_link(&link),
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

    fn receive(&mut self, arrival: Arrival) {
        let notice = match arrival {
            Arrival::Picture { name, spec } => {
                self.dialogs.close();
                match super::dialogs::figure_in(&name, spec) {
                    Ok((figure, notice)) => {
                        self.jump(|app| app.restore(figure));
                        notice
                    }
                    Err(cause) => Notice::failure(&cause),
                }
            }
            Arrival::Link(link) => return self.follow_link(&link),
            Arrival::Failure(cause) => Notice::failure(&cause),
        };
        self.dialogs.notices.notify(notice);
    }

    fn step(&mut self, by: i64) {
        let n = Index::clamped(self.selection.n().get().saturating_add_signed(by));
        if n == self.selection.n() {
            self.player.stop();
        } else {
            self.selection.set_index(n);
        }
    }

    fn uses_n(&mut self) -> bool {
        self.views.get(self.view).uses_n()
    }

    fn plays_n(&mut self) -> bool {
        self.uses_n() && self.views.get(self.view).player().is_none()
    }

    /// Lets the view act, and then applies what it sent.
    fn with_view<R>(
        &mut self,
        context: &Context,
        act: impl FnOnce(&mut dyn View, &mut ViewContext) -> R,
    ) -> R {
        self.with_context(context, |views, _, cx| act(views.current(cx), cx))
    }

    fn with_context<R>(
        &mut self,
        context: &Context,
        act: impl FnOnce(&mut Views, Surroundings, &mut ViewContext) -> R,
    ) -> R {
        let mut cx = ViewContext {
            egui: context,
            view: self.view,
            selection: &self.selection,
            layout: &mut self.layout,
            is_presenting: self.presentation.is_some(),
            has_motion: self.motion.is_on(context),
            is_mac: context.os().is_mac(),
            messages: Vec::new(),
            canvas: self.canvas,
        };
        let around = Surroundings {
            top_bar: &mut self.top_bar,
            dialogs: &mut self.dialogs,
            history: &self.history,
        };
        let result = act(&mut self.views, around, &mut cx);
        self.canvas = cx.canvas;
        if let Some(notes) = widgets::reading::take_accepted(context) {
            self.dialogs.notices.on_reading(&notes);
            context.request_repaint();
        }
        for message in cx.messages {
            self.apply(context, message);
            context.request_repaint();
        }
        result
    }

    fn drawing(&mut self, context: &Context) -> Option<Drawing> {
        self.with_view(context, |view, cx| view.drawing(cx.selection))
    }

    fn run(&mut self, context: &Context, command: Command) {
        match command {
            Command::PreviousN | Command::NextN | Command::TypeN if !self.uses_n() => {}
            Command::PreviousN => self.step(-1),
            Command::NextN => self.step(1),
            Command::TypeN => self.top_bar.focus_n(),
            Command::Play if self.plays_n() => self.player.toggle(context, 0.0),
            Command::Show(view) => {
                self.dialogs.notices.clear();
                self.jump(|app| app.view = view);
            }
            Command::Back | Command::Forward if Here::retrace(command == Command::Back) => {}
            Command::Back | Command::Forward => {
                let retrace =
                    if command == Command::Back { History::back } else { History::forward };
                let here = self.place();
                if let Some(place) = retrace(&mut self.history, here) {
                    self.go(place);
                }
            }
            Command::OpenPicture => self.dialogs.open_picture(),
            Command::Find => self.dialogs.find(String::new()),
            Command::Export => {
                let drawing = self.drawing(context);
                self.dialogs.export(context, drawing, self.canvas.size, &self.selection);
            }
            Command::Present => match self.presentation.take() {
                Some(presentation) => presentation.end(context),
                None => {
                    self.presentation =
                        Some(Presentation::begin(context, self.settings(context).window));
                }
            },
            Command::Help => self.dialogs.help(),
            _ => self.with_view(context, |view, cx| view.command(command, cx)),
        }
    }

    fn apply(&mut self, context: &Context, message: Message) {
        match message {
            Message::Command(command) => self.run(context, command),
            Message::SetIndex(n) => self.jump(|app| {
                app.selection.set_index(n);
                // A pasted n must show.
                if !app.uses_n() {
                    app.view = ViewId::Lattice;
                }
            }),
            Message::Select(lattice) => self.selection.select(lattice),
            Message::SetFilter(filter) => self.selection.set_filter(filter),
            Message::Jump(place) => self.jump(|app| app.go(place)),
            Message::Show(figure) => self.jump(|app| app.restore(figure)),
            Message::Found { lattice, vectors } => self.jump(|app| {
                app.go(Place { view: ViewId::Lattice, lattice });
                app.views.show_given(lattice, vectors);
            }),
            Message::Notify(notice) => self.dialogs.notices.notify(notice),
            Message::Copy(text) => self.dialogs.notices.copy_text(context, text),
            Message::CopyTable(table, dialect) => {
                self.dialogs.notices.copy_table(context, table, dialect);
            }
            Message::CopyPicture => {
                if let Some(drawing) = self.drawing(context) {
                    self.dialogs.copy_picture(context, drawing, self.canvas.size);
                }
            }
            Message::OpenLink(link) => self.jump(|app| app.open_link(&link)),
            Message::CopyLink => self.copy_link(context),
            Message::ShowLicences => self.dialogs.licences(),
            Message::Motion(motion) => self.motion = motion,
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

    /// Acts on keys, pastes and drops.
    fn take_input(&mut self, context: &Context) {
        self.address.notice_input(context);
        for arrival in Here::arrivals(context) {
            self.receive(arrival);
        }
        if self.dialogs.is_open() {
            return self.player.stop();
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
            match read_index(&text) {
                _ if Link::is_meant(text.trim()) => self.jump(|app| app.open_link(&text)),
                // A list such as 100 200 300 400 is a matrix too, and then the dialog shows how it is read.
                Ok(n) if read_matrix(&text).is_err() => {
                    self.apply(context, Message::SetIndex(widgets::reading::accept(context, n)));
                }
                _ => self.dialogs.find(text),
            }
        }
        for command in Command::pressed(context) {
            self.run(context, command);
        }
    }

    pub(super) fn settings(&self, context: &Context) -> Settings {
        let window = context.viewport_rect().size() * context.zoom_factor();
        Settings {
            lattice: self.selection.lattice(),
            filter: self.selection.filter(),
            view: self.view,
            appearance: self.appearance,
            motion: self.motion,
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
        let due = self.unsaved.take().map_or(now + Here::SAVE_DELAY, |(_, due)| due);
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
        self.take_input(context);
        if !self.plays_n() {
            self.player.stop();
        }
        if self.player.tick(context, PLAY_PERIOD) {
            self.step(1);
        }
        let Self { appearance, motion, presentation, .. } = *self;
        let is_playing = self.player.is_on();
        self.with_context(context, |views, Surroundings { top_bar, dialogs, history }, cx| {
            let view = views.current(cx);
            if !cx.is_presenting || top_bar.is_typing() {
                let (own, uses_n) = (view.player(), view.uses_n());
                let play = match own {
                    _ if view.has_transport() => None,
                    _ if own.map_or(is_playing, Player::is_on) => Some(Play::Pause),
                    Some(_) => Some(Play::Steps),
                    None => uses_n.then_some(Play::N),
                };
                top_bar.show(ui, cx, Status { history, uses_n, play, appearance, motion });
            }
            ui.push_id(cx.view.name(), |ui| view.show(ui, cx));
            if let Some(presentation) = presentation {
                presentation.show(context);
            }
            let selected = cx.selection.lattice();
            access::announce(
                ui,
                LazyText(|| {
                    text!(
                        "{}, $n = {}$, {}: {}",
                        cx.view.name(),
                        selected.index(),
                        phrases::basis(selected),
                        sentences::outcome(selected.kind())
                    )
                }),
            );
            dialogs.show(ui, cx);
        });
        let title = if self.uses_n() {
            format!("sailbasis – n = {}", self.selection.n())
        } else {
            "sailbasis".to_owned()
        };
        if title != self.title {
            Here::set_title(context, &title);
            self.title = title;
        }
        widgets::field::spare_primary_selection(context);
        self.update_address();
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
