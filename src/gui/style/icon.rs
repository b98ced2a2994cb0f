//! The icons in use, from Phosphor. `assets/fonts/subset.py` embeds just those that are listed here.

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray)]
pub enum Icon {
    Left,
    Right,
    Down,
    Up,
    Play,
    Pause,
    First,
    Last,
    Undo,
    Redo,
    Onwards,
    Find,
    Help,
    Menu,
    Save,
    Copy,
    Layers,
    Plus,
    Minus,
    Fit,
    Close,
    Check,
    Warning,
    Panel,
    Options,
    Sort,
    Eye,
    EyeShut,
}

impl Icon {
    pub const FONT: &[u8] = include_bytes!("../../../assets/fonts/SailbasisIcons.ttf");

    pub const fn character(self) -> char {
        match self {
            Self::Left => '\u{e138}',
            Self::Right => '\u{e13a}',
            Self::Down => '\u{e136}',
            Self::Up => '\u{e13c}',
            Self::Play => '\u{e3d0}',
            Self::Pause => '\u{e39e}',
            Self::First => '\u{e5a4}',
            Self::Last => '\u{e5a6}',
            Self::Undo => '\u{e08a}',
            Self::Redo => '\u{e08c}',
            Self::Onwards => '\u{e06c}',
            Self::Find => '\u{e30c}',
            Self::Help => '\u{e3e8}',
            Self::Menu => '\u{e2f0}',
            Self::Save => '\u{e20c}',
            Self::Copy => '\u{e1ca}',
            Self::Layers => '\u{e466}',
            Self::Plus => '\u{e3d4}',
            Self::Minus => '\u{e32a}',
            Self::Fit => '\u{e1d0}',
            Self::Close => '\u{e4f6}',
            Self::Check => '\u{e182}',
            Self::Warning => '\u{e4e0}',
            Self::Panel => '\u{ec24}',
            Self::Sort => '\u{e268}',
            Self::Eye => '\u{e220}',
            Self::EyeShut => '\u{e224}',
            Self::Options => '\u{e434}',
        }
    }
}
