//! What a bare picture leaves to its caption.

use super::{Role, Theme};
use crate::text::{Text, ToText, text};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum CaptionPart {
    Sentence(Text),
    /// An entry of the legend. `look` is a word such as "dots".
    Key {
        role: Role,
        look: &'static str,
        meaning: Text,
    },
}

/// Each part as a sentence, with the colours of a theme.
pub fn caption(parts: &[CaptionPart], theme: Theme) -> Text {
    let sentence = |part: &CaptionPart| match part {
        CaptionPart::Sentence(words) => {
            words.clone() + (!words.to_string().trim_end().ends_with(['.', '?'])).then_some(".")
        }
        CaptionPart::Key { role, look, meaning } => {
            text!("{} {}: {}.", role.colour_name(theme).to_text(), *look, meaning)
        }
    };
    Text::join(parts.iter().map(sentence), " ")
}
