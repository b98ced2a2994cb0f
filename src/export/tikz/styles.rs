//! The named styles of a picture: one for each role that is used.

use std::collections::BTreeSet;

use crate::{
    export::short,
    scene::{Font, Mark, Pen, Role, Shape},
};

pub struct Styles {
    /// Each name with its definition, in the order of first use.
    pub defined: Vec<(String, String)>,
    pub roles: BTreeSet<Role>,
    /// Big points for one pixel of the scene.
    scale: f64,
}

fn word(role: Role) -> String {
    role.name().to_lowercase()
}

impl Styles {
    pub const fn new(scale: f64) -> Self {
        Self { defined: Vec::new(), roles: BTreeSet::new(), scale }
    }

    pub fn colour(&mut self, role: Role) -> String {
        self.roles.insert(role);
        format!("sail{}", role.name())
    }

    pub fn length(&self, pixels: f64) -> String {
        format!("{}bp", short(pixels * self.scale).max(0.01))
    }

    /// The name of a style with this definition. A second one of the same name gets a number.
    fn named(&mut self, name: &str, definition: String) -> String {
        if let Some((known, _)) = self.defined.iter().find(|(_, known)| *known == definition) {
            return known.clone();
        }
        let is_free = |name: &String| self.defined.iter().all(|(known, _)| known != name);
        let mut names = std::iter::once(name.to_owned()).chain((2..).map(|k| format!("{name}{k}")));
        let name = names.find(is_free).expect("some number is free");
        self.defined.push((name.clone(), definition));
        name
    }

    pub fn area(&mut self, role: Role, opacity: f32) -> String {
        let opacity = if opacity < 1.0 { format!(", opacity={opacity}") } else { String::new() };
        let definition = format!("fill={}{opacity}", self.colour(role));
        self.named(&word(role), definition)
    }

    fn stroke(&mut self, pen: Pen) -> String {
        format!(
            "{}, line width={}{}",
            self.colour(pen.role),
            self.length(pen.width),
            if pen.dashed { ", dashed" } else { "" }
        )
    }

    pub fn line(&mut self, pen: Pen) -> String {
        let name = match (pen.role, pen.dashed) {
            (Role::Ink, false) if pen.width > 1.1 => "sail".to_owned(),
            (Role::Muted, true) => "diagonal".to_owned(),
            (Role::Muted, false) => "axis".to_owned(),
            (role, _) => format!("{} line", word(role)),
        };
        let definition = self.stroke(pen);
        self.named(&name, definition)
    }

    /// It stops `gap` pixels short of its point.
    pub fn arrow(&mut self, pen: Pen, gap: f64) -> String {
        let definition = format!("{}, -latex, shorten >={}", self.stroke(pen), self.length(gap));
        self.named(&format!("{} arrow", word(pen.role)), definition)
    }

    /// For a node with no text.
    pub fn mark(&mut self, Mark { shape, radius, role }: Mark) -> String {
        let colour = self.colour(role);
        let (form, width, noun) = match shape {
            Shape::Disc => ("circle, ", 2.0, "dot"),
            Shape::Ring => ("circle, ", 1.64, "ring"),
            Shape::Diamond => ("rotate=45, ", 1.84, "diamond"),
            Shape::HollowDiamond => ("rotate=45, ", 1.44, "hollow"),
            Shape::Square => ("", 1.8, "square"),
            Shape::Triangle => {
                let definition = format!(
                    "text={colour}, scale={}, execute at begin node={{$\\blacktriangle$}}",
                    short(0.4 * radius * self.scale)
                );
                return self.named(&format!("{} peak", word(role)), definition);
            }
        };
        let paint = if matches!(shape, Shape::Ring | Shape::HollowDiamond) {
            format!(
                "draw={colour}, fill={}, line width={}",
                self.colour(Role::Ground),
                self.length(0.38 * radius)
            )
        } else {
            format!("fill={colour}")
        };
        let name = match (role, shape) {
            (Role::Faint, Shape::Disc) => "integer".to_owned(),
            (Role::Dot, Shape::Disc) => "lattice".to_owned(),
            (Role::Ink, Shape::Disc) => "corner".to_owned(),
            _ => format!("{} {noun}", word(role)),
        };
        let definition = format!("{form}{paint}, minimum size={}", self.length(width * radius));
        self.named(&name, definition)
    }

    /// The colour is given beside it.
    pub fn text(&mut self, font: Font) -> String {
        let size = short(font.size * self.scale);
        let definition = format!(
            "font=\\fontsize{{{size}}}{{{}}}\\selectfont{}",
            short(1.2 * size),
            if font.bold { "\\bfseries\\boldmath" } else { "" }
        );
        self.named(
            if font.bold {
                "strong"
            } else if font.size > Font::LEAST_SIZE {
                "plain"
            } else {
                "small"
            },
            definition,
        )
    }
}
