//! What the views share. Widgets, dialogs and views all use it, and it uses none of them.

pub mod command;
mod context;
mod history;
mod layout;
mod list_export;
mod message;
mod notice;
mod player;
mod selection;
mod standing;
mod view_id;

pub use command::{Command, Direction, KeyUse, Move};
pub use context::ViewContext;
pub use history::{History, Place};
pub use layout::{Fold, Layout, PanelState};
pub use list_export::ListExport;
pub use message::{Appearance, Message, Motion};
pub use notice::Notice;
pub use player::Player;
pub use selection::Selection;

pub use crate::frontend::view_id::ViewId;

pub use standing::Standing;
