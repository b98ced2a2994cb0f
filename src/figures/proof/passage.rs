//! The words of a page, each part with what it names in the picture.

use crate::{
    math::Vector,
    scene::Role,
    text::{Text, ToText},
};

/// The part that some words play.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// What the page proves, in one sentence.
    Claim,
    /// A part of the argument, which holds whatever the reader does.
    Reason,
    /// One of a numbered list.
    Item(u8),
    /// What to do.
    Task,
    /// What the picture shows just now.
    Finding(Role),
    /// A case of the argument that the picture does not show just now.
    OtherCase,
    Formula,
}

/// A part of a picture that can be lit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Light {
    Points(Vec<Vector>),
    /// A broken line.
    Path(Vec<Vector>),
    /// The whole line through two points.
    Line([Vector; 2]),
    /// Every point of the lattice that is drawn.
    Lattice,
    /// All that can be clicked, in a picture that is no plane.
    Cards,
}

impl Light {
    pub const DIAGONAL: Self = Self::Line([Vector::ZERO, Vector::new(1, 1)]);

    /// The arrows from the origin to two points.
    pub fn arrows([u, v]: [Vector; 2]) -> Self {
        Self::Path(vec![u, Vector::ZERO, v])
    }

    pub fn parallelogram([u, v]: [Vector; 2]) -> Self {
        Self::Path(vec![Vector::ZERO, u, u + v, v, Vector::ZERO])
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Passage {
    pub purpose: Purpose,
    pub text: Text,
    pub lights: Vec<Light>,
}

impl Passage {
    pub fn new(purpose: Purpose, text: impl ToText) -> Self {
        Self { purpose, text: text.to_text(), lights: Vec::new() }
    }

    pub fn lit(mut self, light: Light) -> Self {
        self.lights.push(light);
        self
    }
}

pub fn claim(text: impl ToText) -> Passage {
    Passage::new(Purpose::Claim, text)
}

pub fn reason(text: impl ToText) -> Passage {
    Passage::new(Purpose::Reason, text)
}

pub fn task(text: impl ToText) -> Passage {
    Passage::new(Purpose::Task, text)
}

pub fn finding(text: impl ToText, role: Role) -> Passage {
    Passage::new(Purpose::Finding(role), text)
}

pub fn formula(text: impl ToText) -> Passage {
    Passage::new(Purpose::Formula, text)
}

/// One case of an argument. If the picture shows it, `here` says how, and only then does it light anything.
pub fn case(
    argument: Text,
    here: Option<Text>,
    role: Role,
    lights: impl IntoIterator<Item = Light>,
) -> Passage {
    match here {
        Some(here) => {
            Passage { lights: lights.into_iter().collect(), ..finding(argument + " " + here, role) }
        }
        None => Passage::new(Purpose::OtherCase, argument),
    }
}
