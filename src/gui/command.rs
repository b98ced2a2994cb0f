//! Everything that a key can do. Tooltips and the help are made from this one table.

use egui::{Context, Event, Key, KeyboardShortcut, Modifiers, Response};

use super::views::View;
use crate::math::Step;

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
pub enum Command {
    PreviousN,
    NextN,
    TypeN,
    Play,
    Move(Move),
    Open,
    Show(View),
    Back,
    Forward,
    ZoomIn,
    ZoomOut,
    Refit,
    NextFraming,
    NextList,
    Step(Step),
    NextStrategy,
    Undo,
    Redo,
    Find,
    Export,
    Help,
}

/// Commands that the help explains in one line.
pub struct Group {
    pub keys: Vec<(Command, KeyboardShortcut)>,
    pub does: &'static str,
}

pub fn groups() -> Vec<Group> {
    use Command as C;
    let group = |modifiers: Modifiers, keys: &[(Command, Key)], does: &'static str| Group {
        keys: keys
            .iter()
            .map(|&(command, key)| (command, KeyboardShortcut::new(modifiers, key)))
            .collect(),
        does,
    };
    let (plain, command) = (Modifiers::NONE, Modifiers::COMMAND);
    let digits = [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6, Key::Num7];
    let views: Vec<_> = View::ALL.map(C::Show).into_iter().zip(digits).collect();
    let steps: Vec<_> = Step::ALL.map(C::Step).into_iter().zip(digits).collect();
    vec![
        group(
            plain,
            &[(C::PreviousN, Key::ArrowLeft), (C::NextN, Key::ArrowRight)],
            "Previous and next n",
        ),
        group(plain, &[(C::TypeN, Key::N)], "Type n"),
        group(plain, &[(C::Play, Key::Space)], "Play through n, or the steps"),
        group(
            plain,
            &[(C::Move(Move::Up), Key::ArrowUp), (C::Move(Move::Down), Key::ArrowDown)],
            "Move in the list or the steps",
        ),
        group(
            plain,
            &[(C::Move(Move::PageUp), Key::PageUp), (C::Move(Move::PageDown), Key::PageDown)],
            "Move by a page or a run",
        ),
        group(
            plain,
            &[(C::Move(Move::First), Key::Home), (C::Move(Move::Last), Key::End)],
            "Go to the first and the last",
        ),
        group(plain, &[(C::Open, Key::Enter)], "Open the selected lattice"),
        group(plain, &[(C::NextList, Key::L)], "Next filter, list or part"),
        group(plain, &[(C::NextFraming, Key::F)], "Next framing"),
        group(
            plain,
            &[(C::ZoomIn, Key::Plus), (C::ZoomOut, Key::Minus), (C::Refit, Key::Num0)],
            "Zoom the picture in, out and back",
        ),
        group(plain, &steps, "In Reduce, the four steps"),
        group(plain, &[(C::NextStrategy, Key::S)], "In Reduce, next strategy"),
        group(command, &[(C::Undo, Key::Z), (C::Redo, Key::Y)], "In Reduce, undo and redo"),
        group(command, &views, "Switch view"),
        group(
            Modifiers::ALT,
            &[(C::Back, Key::ArrowLeft), (C::Forward, Key::ArrowRight)],
            "Back and forward",
        ),
        group(command, &[(C::Find, Key::F)], "Find a lattice; or just paste"),
        group(command, &[(C::Export, Key::S)], "Export the picture"),
        group(plain, &[(C::Help, Key::F1)], "Help"),
    ]
}

pub fn key_name(context: &Context, shortcut: KeyboardShortcut) -> String {
    // The font has no symbols for the keys of a Mac.
    shortcut
        .format(&egui::ModifierNames::NAMES, context.os().is_mac())
        .replace("Plus", "+")
        .replace("Minus", "−")
}

impl Command {
    /// Gives a widget the tooltip `text`, with this command's key in brackets.
    pub fn explain(self, response: Response, text: &str) -> Response {
        response.on_hover_ui(|ui| {
            let mut keys = groups().into_iter().flat_map(|group| group.keys);
            let key = keys
                .find(|&(command, _)| command == self)
                .map(|(_, key)| format!(" ({})", key_name(ui.ctx(), key)));
            ui.label(format!("{text}{}", key.unwrap_or_default()));
        })
    }

    /// Whether its key means something else in a text field.
    const fn yields_to_typing(self) -> bool {
        !matches!(self, Self::Show(_) | Self::Find | Self::Export | Self::Help)
    }

    /// Takes this frame's key presses out of the input, in order.
    pub fn pressed(context: &Context) -> Vec<Self> {
        let typing = context.text_edit_focused();
        let on_a_widget = context.memory(|memory| memory.focused().is_some());
        let mut commands = Vec::new();
        context.input_mut(|input| {
            input.events.retain(|event| {
                let &Event::Key { key, pressed: true, mut modifiers, .. } = event else {
                    return true;
                };
                // Many layouts need Shift for a digit or for +.
                let key = if key == Key::Equals { Key::Plus } else { key };
                let redo = modifiers.shift && key == Key::Z;
                modifiers.shift = false;
                let mut keys = groups().into_iter().flat_map(|group| group.keys);
                let found = keys
                    .find(|(_, s)| s.logical_key == key && modifiers.matches_exact(s.modifiers));
                let found = found
                    .map(|(command, _)| if redo { Self::Redo } else { command })
                    .filter(|&command| {
                        let presses_the_widget =
                            on_a_widget && matches!(command, Self::Play | Self::Open);
                        !(presses_the_widget || typing && command.yields_to_typing())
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
    #[test]
    fn no_key_and_no_command_is_listed_twice() {
        let keys: Vec<_> = super::groups().into_iter().flat_map(|group| group.keys).collect();
        for (i, (command, key)) in keys.iter().enumerate() {
            assert!(
                keys[..i].iter().all(|(other, other_key)| other != command && other_key != key),
                "{command:?}"
            );
        }
    }
}
