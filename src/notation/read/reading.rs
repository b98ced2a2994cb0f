//! A value, with what a person needs to check it.

use crate::text::{Text, ToText};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Reading<T> {
    pub value: T,
    /// What was read, as mathematics.
    pub shown: Text,
    /// What was left out, and what was in doubt.
    pub notes: Vec<String>,
}

impl<T> Reading<T> {
    /// For a form that leaves no room for doubt.
    pub fn plain(value: T, shown: impl ToText) -> Self {
        Self { value, shown: shown.to_text(), notes: Vec::new() }
    }

    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Reading<U> {
        Reading { value: change(self.value), shown: self.shown, notes: self.notes }
    }

    pub fn try_map<U, E>(self, change: impl FnOnce(T) -> Result<U, E>) -> Result<Reading<U>, E> {
        Ok(Reading { value: change(self.value)?, shown: self.shown, notes: self.notes })
    }
}
