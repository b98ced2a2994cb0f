//! One frame of the window: commands, then drawing, then the messages that drawing sent.

mod input;
mod leaving;
mod links;
mod remembering;

use egui::{Context, ThemePreference, Ui};

use super::{
    dialogs::Dialogs,
    model::Layout,
    settings::{Settings, Store},
    style,
    top_bar::{Play, Status, TopBar},
    views::{Pane, Panes},
};
use crate::{
    export::ForPrint,
    figures::{AnyFigure, Drawing, FigureKind, Focus},
    frontend::start::Start,
    gui::{
        model::{
            Appearance, Command, History, Message, Motion, Notice, Place, Player, Selection,
            ViewContext, ViewId,
        },
        platform::window,
        presentation::Presentation,
        widgets::{self, access, rows::LazyText},
    },
    math::Index,
    notation::{phrases, sentences},
    scene::{Room, Size},
    text::text,
};

/// Seconds between two n while playing.
const PLAY_PERIOD: f64 = 0.7;

/// The whole state of the window.
pub struct App {
    pub(super) selection: Selection,
    pub(super) panes: Panes,
    pub(super) dialogs: Dialogs,
    pub(super) history: History,
    pub(super) appearance: Appearance,
    pub(super) motion: Motion,
    pub(super) layout: Layout,
    pub(super) player: Player,
    presentation: Option<Presentation>,
    top_bar: TopBar,
    /// The frames until the export that was asked for opens.
    export_due: Option<u8>,
    /// Whether a field had the focus when this frame began.
    was_typing: bool,
    /// That of the last picture on screen, whose shape an export takes.
    pub(super) canvas: Room,
    title: String,
    address: links::Address,
    exit: leaving::Exit,
    store: Store,
    /// The settings as of the last frame, and when they are due on disk.
    unsaved: Option<(Settings, f64)>,
}

/// What is drawn around the view.
struct Surroundings<'a> {
    top_bar: &'a mut TopBar,
    dialogs: &'a mut Dialogs,
}

impl App {
    pub(super) fn new(context: &Context, store: Store, start: Start) -> Self {
        style::install(context);
        let settings = store.settings.clone();
        context.set_zoom_factor(settings.zoom);
        let mut app = Self {
            selection: Selection::new(settings.lattice),
            panes: Panes::new(settings.figures, settings.view, settings.lattice),
            dialogs: Dialogs::default(),
            history: History::default(),
            appearance: settings.appearance,
            motion: settings.motion,
            layout: settings.layout,
            player: Player::default(),
            presentation: None,
            top_bar: TopBar::default(),
            export_due: None,
            was_typing: false,

            canvas: Size::new(800.0, 800.0).into(),
            title: String::new(),
            address: links::Address::default(),
            exit: leaving::Exit::default(),
            store,
            unsaved: None,
        };
        app.dialogs.last_export.settings = settings.export;
        app.apply(context, Message::Appearance(app.appearance));
        match start {
            Start::WhereItWasLeft => {}
            Start::Index(n) => app.set_index(n),
            Start::Figure(spec) => {
                app.dialogs.last_export.adopt(spec.for_print);
                app.open(spec.figure);
            }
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

    pub(super) fn view(&self) -> ViewId {
        ViewId::of(self.panes.kind())
    }

    pub(super) fn figure(&self) -> AnyFigure {
        self.panes.current().figure()
    }

    fn place(&self) -> Place {
        Place { figure: self.figure(), lattice: self.selection.lattice() }
    }

    /// Makes a change that Back can undo.
    fn jump(&mut self, change: impl FnOnce(&mut Self)) {
        let before = self.place();
        self.show_address(false);
        change(self);
        if self.place() != before {
            self.history.leave(before);
        }
    }

    fn show_view(&mut self, view: ViewId) {
        self.top_bar.forget_typing();
        self.panes.switch_to(self.panes.last_of(view), self.selection.lattice());
    }

    fn set_index(&mut self, n: Index) {
        self.selection.set_index(n, self.figure().filter());
        self.panes.follow(self.selection.lattice());
    }

    /// Shows a figure from a link, a file or the history. Nothing goes on playing.
    fn open(&mut self, figure: AnyFigure) {
        let selected = self.selection.lattice();
        self.top_bar.forget_typing();
        self.player.stop();
        self.panes.current_mut().stop();
        self.panes.show(figure, &mut self.selection);
        self.panes.current_mut().opened_from(selected);
    }

    fn step(&mut self, by: i64) {
        let n = Index::clamped(self.selection.n().get().saturating_add_signed(by));
        if n == self.selection.n() {
            self.player.stop();
        } else {
            self.set_index(n);
        }
    }

    fn uses_n(&self) -> bool {
        self.figure().focus() != Focus::Nothing
    }

    fn plays_n(&self) -> bool {
        self.uses_n() && self.panes.current().player().is_none()
    }

    /// Brings the pane on screen up to date, lets it act, and then applies what it sent.
    fn with_pane(
        &mut self,
        context: &Context,
        act: impl FnOnce(&mut dyn Pane, Surroundings, &mut ViewContext),
    ) {
        let mut cx = ViewContext {
            egui: context,
            view: self.view(),
            kind: self.panes.kind(),
            selection: &self.selection,
            layout: &mut self.layout,
            is_presenting: self.presentation.is_some(),
            is_asking: self.panes.current().figure().is_asking() == Some(true),
            has_motion: self.motion.is_on(context),
            is_mac: context.os().is_mac(),
            messages: Vec::new(),
            canvas: self.canvas,
            picture: None,
        };
        let around = Surroundings { top_bar: &mut self.top_bar, dialogs: &mut self.dialogs };
        let pane = self.panes.current_mut();
        pane.update(&mut cx);
        act(pane, around, &mut cx);
        self.canvas = cx.canvas;
        if let Some(notes) = widgets::reading::take_accepted(context) {
            self.dialogs.notices.on_reading(&notes);
            context.request_repaint();
        }
        for message in cx.messages {
            self.apply(context, message);
            context.request_repaint();
        }
    }

    /// From a picture that cannot ask, it goes to one that can.
    fn toggle_asking(&mut self) {
        let is_asking = self.figure().is_asking();
        if is_asking.is_none() {
            let kind =
                if self.view() == ViewId::Gallery { FigureKind::Gallery } else { FigureKind::Sail };
            self.panes.switch_to(kind, self.selection.lattice());
        }
        let mut figure = self.figure();
        figure.set_asking(is_asking != Some(true));
        self.panes.show(figure, &mut self.selection);
        self.dialogs.notices.clear();
    }

    fn drawing(&self) -> Drawing {
        Drawing::new(self.panes.current().exported())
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
                self.top_bar.forget_typing();
                self.jump(|app| app.panes.choose_tab(view, &mut app.selection));
            }
            Command::Back | Command::Forward => self.retrace(command == Command::Back),
            Command::OpenPicture => self.dialogs.open_picture(),
            Command::Find => self.dialogs.find(String::new()),
            // What is being typed takes effect and is drawn first, so that the file and the screen agree.
            Command::Export if self.was_typing => {
                context.memory_mut(egui::Memory::stop_text_input);
                self.export_due = Some(2);
                context.request_repaint();
            }
            Command::Export => {
                self.dialogs.export(
                    context,
                    self.drawing(),
                    self.canvas.size,
                    &self.selection,
                    self.panes.current().standing(),
                );
            }
            Command::Present => match self.presentation.take() {
                Some(presentation) => presentation.end(context),
                None => {
                    self.presentation =
                        Some(Presentation::begin(context, self.settings(context).window));
                }
            },
            Command::Ask => self.jump(Self::toggle_asking),
            Command::Help => self.dialogs.help(),
            _ => self.with_pane(context, |pane, _, cx| pane.command(command, cx)),
        }
    }

    pub(super) fn apply(&mut self, context: &Context, message: Message) {
        match message {
            Message::Command(command) => self.run(context, command),
            Message::SetIndex(n) => self.jump(|app| {
                // A pasted n must show.
                if !app.uses_n() {
                    app.show_view(ViewId::Lattice);
                }
                app.set_index(n);
            }),
            Message::Select(lattice) => {
                self.selection.select(lattice);
                self.panes.follow(lattice);
            }
            Message::Jump(view, lattice) => self.jump(|app| {
                app.selection.select(lattice);
                app.show_view(view);
            }),
            Message::Show(figure) => self.jump(|app| app.open(figure)),
            Message::Switch(kind) => self.panes.switch_to(kind, self.selection.lattice()),
            Message::Edit(kind, edit) => {
                self.panes.switch_to(kind, self.selection.lattice());
                let figure = edit(self.figure());
                match figure.check() {
                    Ok(()) => self.panes.show(figure, &mut self.selection),
                    Err(error) => self.dialogs.notices.notify(Notice::failure(&error.to_string())),
                }
            }
            Message::Notify(notice) => self.dialogs.notices.notify(notice),
            Message::Copy(text) => self.dialogs.notices.copy_text(context, text),
            Message::CopyTable(table, dialect) => {
                self.dialogs.notices.copy_table(context, table, dialect);
            }
            Message::CopyPicture => {
                self.dialogs.copy_picture(context, self.drawing(), self.canvas.size);
            }
            Message::OpenLink(link) => self.open_pasted_link(&link),
            Message::CopyLink => self.copy_link(context, &self.figure(), ForPrint::default()),
            Message::CopyLinkTo(figure, for_print) => self.copy_link(context, &figure, for_print),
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
        let [can_go_back, can_go_forward] = [true, false].map(|is_back| self.can_retrace(is_back));
        let is_playing = self.player.is_on();
        let uses_n = self.uses_n();
        self.with_pane(context, |pane, Surroundings { top_bar, dialogs }, cx| {
            if !cx.is_presenting || top_bar.is_typing() {
                let own = pane.player();
                let play = match own {
                    _ if pane.has_transport() => None,
                    _ if own.map_or(is_playing, Player::is_on) => Some(Play::Pause),
                    Some(_) => Some(Play::Steps),
                    None => uses_n.then_some(Play::N),
                };
                top_bar.show(
                    ui,
                    cx,
                    Status { can_go_back, can_go_forward, uses_n, play, appearance, motion },
                );
            }
            ui.push_id(cx.view.name(), |ui| pane.show(ui, cx));
            if let Some(presentation) = presentation {
                presentation.show(cx);
            }
            let selected = cx.selection.lattice();
            access::announce(
                ui,
                "selection",
                LazyText(|| {
                    text!(
                        "{}, $n = {}$, {}: {}",
                        cx.view.name(),
                        selected.index(),
                        phrases::basis(selected),
                        if cx.is_asking {
                            text!("good or bad?")
                        } else {
                            sentences::outcome(selected.kind())
                                + ". "
                                + sentences::corners(&selected.sail())
                        }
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
            window::set_title(context, &title);
            self.title = title;
        }
        widgets::field::spare_primary_selection(context);
        let is_busy =
            self.dialogs.is_open() || self.presentation.is_some() || self.top_bar.is_typing();
        self.exit.taken(context, is_busy).into_iter().for_each(window::give_focus_back);
        self.update_address(context);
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
