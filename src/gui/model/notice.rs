use crate::notation::phrases;

/// A line at the bottom of the window.
#[derive(Clone, Debug)]
pub struct Notice {
    pub text: String,
    pub is_failure: bool,
}

impl Notice {
    pub const fn done(text: String) -> Self {
        Self { text, is_failure: false }
    }

    /// With a caveat it stays, as a failure does.
    pub fn done_but(text: String, caveat: Option<String>) -> Self {
        match caveat {
            Some(caveat) => Self { text: format!("{text}, but {caveat}"), is_failure: true },
            None => Self::done(text),
        }
    }

    pub fn failure(cause: &str) -> Self {
        Self { text: phrases::sentence(cause), is_failure: true }
    }
}
