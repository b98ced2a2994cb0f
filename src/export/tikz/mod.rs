//! TikZ: a document that compiles by itself, whose picture can be lifted into a paper or a talk.

mod lattice_units;
mod page_units;
mod styles;

use std::collections::BTreeSet;

use super::{Page, short};
use crate::{
    scene::{Role, Scene, Theme},
    text::{Kind, Text, latex},
};

fn colours(roles: &BTreeSet<Role>, theme: Theme) -> String {
    let lines = roles.iter().map(|role| {
        let [red, green, blue] = role.colour(theme);
        format!("\\definecolor{{sail{}}}{{RGB}}{{{red},{green},{blue}}}", role.name())
    });
    lines.collect::<Vec<_>>().join("\n")
}

/// The characters that babel makes active in some language.
const SHORTHANDS: &str = "!\"'-:;<=>?";
/// TeX reads a line of at most 200,000 characters.
const LINE_BYTES: usize = 50_000;

/// A picture that is read with ordinary characters, whatever the language of the document is.
///
/// Setting their codes is not enough, as a Beamer frame has been read by then: it is read again.
/// Spanish would also set a decimal comma, and a space before %.
fn shielded(picture: &str) -> String {
    let codes: Vec<String> = SHORTHANDS.bytes().map(|code| format!("\\catcode{code} 12")).collect();
    let mut lines = String::new();
    let mut length = 0;
    for line in picture.trim_end().trim_end_matches('%').lines() {
        length += line.len();
        // To `\scantokens`, only this ends a line.
        let end = if length > LINE_BYTES { "^^J%" } else { "" };
        length *= usize::from(end.is_empty());
        lines.extend(["\n", line, end]);
    }
    format!(
        "\\begingroup % Keeps babel out:\n{} \\mathcode46 314 \\chardef\\%37\n\\scantokens{{%{lines}%\n\\relax}}\\endgroup%\n",
        codes.join(" ")
    )
}

/// The LaTeX of a label, whose colours are added to `roles`.
fn source(text: &Text, roles: &mut BTreeSet<Role>) -> String {
    for run in text.runs() {
        roles.extend(run.style.role);
        if let Kind::Matrix(entries) = &run.kind {
            roles.extend(
                entries.as_flattened().iter().flat_map(Text::runs).filter_map(|run| run.style.role),
            );
        }
    }
    latex::line(text, latex::Setting::Figure)
}

pub fn encode(scene: &Scene, page: Page) -> String {
    let picture = if lattice_units::suits(scene) {
        lattice_units::picture(scene, page)
    } else {
        page_units::picture(scene, page)
    };
    let [width, height] =
        [scene.size.width, scene.size.height].map(|side| short(side * page.scale(scene)));
    format!(
        r"% Made by sailbasis. Compile it, or copy the figure into a document with tikz, amsmath and amssymb.
\documentclass{{article}}
\usepackage{{tikz,amsmath,amssymb}}
\ifdefined\pagewidth \let\pdfpagewidth\pagewidth \let\pdfpageheight\pageheight \fi
\begin{{document}}
\pdfpagewidth={width}bp \pdfpageheight={height}bp \hoffset=-1in \voffset=-1in
\shipout\hbox{{%
% The figure begins.
\noindent
{picture}% The figure ends.
}}
\end{{document}}
"
    )
}
