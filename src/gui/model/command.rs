//! Everything that a key can do. Tooltips and the help are made from this one table.

use egui::{Context, Event, Key, KeyboardShortcut, Modifiers};
use strum::VariantArray;

use super::ViewId;
use crate::{
    math::Step,
    text::{Text, text},
};

/// A move in a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Up,
    Down,
    PageUp,
    PageDown,
    First,
    Last,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Left,
    Right,
    Up,
    Down,
}

/// Which keys the widget that has the focus keeps from the commands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyUse {
    Nothing,
    /// Space and Enter, as most do.
    Pressing,
    Arrows,
    /// The arrows, and Space too.
    Picking,
}

impl KeyUse {
    fn id() -> egui::Id {
        egui::Id::unique("key use")
    }

    pub fn claim(self, response: &egui::Response) {
        if response.has_focus() {
            response.ctx.data_mut(|data| data.insert_temp(Self::id(), (response.id, self)));
        }
    }

    fn of_focus(context: &Context) -> Self {
        let claim: Option<(egui::Id, Self)> = context.data(|data| data.get_temp(Self::id()));
        match (context.memory(egui::Memory::focused), claim) {
            (None, _) => Self::Nothing,
            (Some(focused), Some((id, claim))) if id == focused => claim,
            _ => Self::Pressing,
        }
    }

    const fn keeps(self, command: Command) -> bool {
        match self {
            Self::Nothing => false,
            Self::Pressing => matches!(command, Command::Play | Command::Open),
            Self::Picking => Self::Arrows.keeps(command) || Self::Pressing.keeps(command),
            Self::Arrows => {
                matches!(command, Command::Move(_) | Command::PreviousN | Command::NextN)
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumCount)]
pub enum Command {
    PreviousN,
    NextN,
    TypeN,
    Play,
    Move(Move),
    Open,
    Show(ViewId),
    Back,
    Forward,
    ZoomIn,
    ZoomOut,
    Refit,
    Pan(Direction),
    NextFraming,
    NextList,
    Step(Step),
    NextStrategy,
    Undo,
    Redo,
    Present,
    Ask,
    Find,
    OpenPicture,
    Export,
    Help,
}

/// Commands that the help explains in one line.
pub struct Group {
    pub commands: Vec<Command>,
    pub does: Text,
}

pub fn groups() -> Vec<Group> {
    use Command as C;
    let group = |commands: &[Command], does: Text| Group { commands: commands.to_vec(), does };
    let tabs: Vec<Command> = ViewId::VARIANTS.iter().copied().map(C::Show).collect();
    vec![
        group(&[C::PreviousN, C::NextN], text!("Previous and next $n$")),
        group(&[C::TypeN], text!("Type $n$")),
        group(&[C::Play], text!("Play: step through $n$, or through what is shown")),
        group(
            &[Move::Up, Move::Down].map(C::Move),
            text!("Move in the list, or in the proof’s picture"),
        ),
        group(
            &[Move::PageUp, Move::PageDown].map(C::Move),
            text!("Move by a page, or by a divisor"),
        ),
        group(&[Move::First, Move::Last].map(C::Move), text!("Go to the first and the last")),
        group(&[C::Open], text!("Open the selected lattice")),
        group(&[C::NextList], text!("Next filter, list, variation or divisor")),
        group(&[C::NextFraming], text!("Next picture: whole, centre, log axes…")),
        group(&[C::ZoomIn, C::ZoomOut, C::Refit], text!("Zoom the picture in, out and back")),
        group(
            &[Direction::Left, Direction::Up, Direction::Down, Direction::Right].map(C::Pan),
            text!("Pan the picture"),
        ),
        group(&Step::ALL.map(C::Step), text!("In Reduce and Proof, the four subtractions")),
        group(&[C::NextStrategy], text!("In Reduce, next strategy")),
        group(&[C::Undo, C::Redo], text!("In Reduce, undo and redo")),
        group(&tabs, text!("Switch view")),
        group(&[C::Back, C::Forward], text!("Back and forward")),
        group(&[C::Find], text!("Find a lattice. Pasting one works too")),
        group(&[C::Export], text!("Export the picture")),
        group(&[C::OpenPicture], text!("Open the view that an exported PNG holds")),
        group(&[C::Ask], text!("Hide the answers, and ask for them")),
        group(&[C::Present], text!("The picture alone, for a lecture")),
        group(&[C::Help], text!("Help")),
    ]
}

impl Command {
    pub fn all() -> impl Iterator<Item = Self> {
        groups().into_iter().flat_map(|group| group.commands)
    }

    pub fn shortcut(self) -> KeyboardShortcut {
        let plain = |key: Key| KeyboardShortcut::new(Modifiers::NONE, key);
        let control = |key: Key| KeyboardShortcut::new(Modifiers::COMMAND, key);
        let alt = |key: Key| KeyboardShortcut::new(Modifiers::ALT, key);
        match self {
            Self::PreviousN => plain(Key::ArrowLeft),
            Self::NextN => plain(Key::ArrowRight),
            Self::TypeN => plain(Key::N),
            Self::Play => plain(Key::Space),
            Self::Move(Move::Up) => plain(Key::ArrowUp),
            Self::Move(Move::Down) => plain(Key::ArrowDown),
            Self::Move(Move::PageUp) => plain(Key::PageUp),
            Self::Move(Move::PageDown) => plain(Key::PageDown),
            Self::Move(Move::First) => plain(Key::Home),
            Self::Move(Move::Last) => plain(Key::End),
            Self::Open => plain(Key::Enter),
            Self::Show(view) => control(view.key()),
            Self::Back => alt(Key::ArrowLeft),
            Self::Forward => alt(Key::ArrowRight),
            Self::ZoomIn => plain(Key::Plus),
            Self::ZoomOut => plain(Key::Minus),
            Self::Refit => plain(Key::Num0),
            Self::Pan(Direction::Left) => control(Key::ArrowLeft),
            Self::Pan(Direction::Right) => control(Key::ArrowRight),
            Self::Pan(Direction::Up) => control(Key::ArrowUp),
            Self::Pan(Direction::Down) => control(Key::ArrowDown),
            Self::NextFraming => plain(Key::F),
            Self::NextList => plain(Key::L),
            Self::Step(Step::FirstRow) => plain(Key::Num1),
            Self::Step(Step::SecondRow) => plain(Key::Num2),
            Self::Step(Step::FirstColumn) => plain(Key::Num3),
            Self::Step(Step::SecondColumn) => plain(Key::Num4),
            Self::NextStrategy => plain(Key::S),
            Self::Undo => control(Key::Z),
            Self::Redo => control(Key::Y),
            Self::Find => control(Key::F),
            Self::OpenPicture => control(Key::O),
            Self::Export => control(Key::S),
            Self::Ask => plain(Key::A),
            Self::Present => plain(Key::F11),
            Self::Help => plain(Key::F1),
        }
    }

    /// A second key, for keyboards whose F keys are missing or do something else.
    fn plain_key(self) -> Option<KeyboardShortcut> {
        let key = match self {
            Self::Help => Key::Questionmark,
            Self::Present => Key::P,
            _ => return None,
        };
        Some(KeyboardShortcut::new(Modifiers::NONE, key))
    }

    /// Its key, as this system writes it.
    pub fn key_name_on(self, is_mac: bool) -> String {
        let shortcut = self.plain_key().filter(|_| is_mac).unwrap_or(self.shortcut());
        let key = match shortcut.logical_key {
            Key::Plus => "+",
            Key::Minus => "−",
            Key::Questionmark => "?",
            key => key.name(),
        };
        let names = if is_mac { egui::ModifierNames::SYMBOLS } else { egui::ModifierNames::NAMES };
        let held = names.format(&shortcut.modifiers, is_mac);
        if held.is_empty() { key.to_owned() } else { format!("{held}{}{key}", names.concat) }
    }

    /// The command of a key that has the meaning `key` and lies at `place`.
    fn of_key(
        key: Key,
        place: Option<Key>,
        mut modifiers: Modifiers,
        is_typing: bool,
    ) -> Option<Self> {
        // Many layouts need Shift for a digit or for +.
        let is_shifted = std::mem::take(&mut modifiers.shift);
        let with = |key: Key| {
            Self::all().find(|command| {
                let plain = command.plain_key().filter(|_| !is_typing);
                plain.into_iter().chain([command.shortcut()]).any(|shortcut| {
                    shortcut.logical_key == key && modifiers.matches_exact(shortcut.modifiers)
                })
            })
        };
        let by_meaning = with(if key == Key::Equals { Key::Plus } else { key });
        // French and Czech keyboards have other signs on the digit keys, among them + and −.
        let by_place = place.filter(|place| (Key::Num0..=Key::Num9).contains(place)).and_then(with);
        let found =
            if modifiers.command { by_place.or(by_meaning) } else { by_meaning.or(by_place) }?;
        Some(if is_shifted && found == Self::Undo { Self::Redo } else { found })
    }

    /// Whether its key means something else in a text field.
    const fn yields_to_typing(self) -> bool {
        !matches!(
            self,
            Self::Show(_)
                | Self::Find
                | Self::OpenPicture
                | Self::Export
                | Self::Help
                | Self::Present
        )
    }

    /// Takes this frame's key presses out of the input, in order.
    pub fn pressed(context: &Context) -> Vec<Self> {
        // An open menu has the keys to itself, as a field does.
        let typing = context.text_edit_focused() || egui::Popup::is_any_open(context);
        let focus = KeyUse::of_focus(context);
        let mut commands = Vec::new();
        context.input_mut(|input| {
            input.events.retain(|event| {
                let &Event::Key { key, physical_key, pressed: true, modifiers, .. } = event else {
                    return true;
                };
                let found = Self::of_key(key, physical_key, modifiers, typing).filter(|&command| {
                    !(focus.keeps(command) || typing && command.yields_to_typing())
                });
                commands.extend(found);
                found.is_none()
            });
            if commands.contains(&Self::TypeN) {
                input.events.retain(
                    |event| !matches!(event, Event::Text(text) if text.eq_ignore_ascii_case("n")),
                );
            }
        });
        if !commands.is_empty() {
            // Else the arrow keys would also move the focus.
            context.memory_mut(|memory| memory.move_focus(egui::FocusDirection::None));
        }
        commands
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use strum::EnumCount;

    use super::Command;

    #[test]
    fn the_help_lists_every_command_with_a_key_of_its_own() {
        let keys: HashSet<_> = Command::all().map(Command::shortcut).collect();
        assert_eq!(keys.len(), Command::all().count());
        let kinds: HashSet<_> =
            Command::all().map(|command| std::mem::discriminant(&command)).collect();
        assert_eq!(kinds.len(), Command::COUNT);
    }
}
