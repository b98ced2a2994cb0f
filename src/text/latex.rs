//! A text as LaTeX. Nothing in it can act as a command.

use super::{Kind, Level, Role, Run, Text};

fn symbol(character: char) -> Option<&'static str> {
    Some(match character {
        'ℤ' => "\\mathbb{Z}",
        'Λ' => "\\Lambda ",
        'θ' => "\\theta ",
        'σ' => "\\sigma ",
        'π' => "\\pi ",
        'φ' | 'ϕ' => "\\varphi ",
        '−' => "-",
        'μ' => "\\mu ",
        '≡' => "\\equiv ",
        '±' => "\\pm ",
        '∛' => "\\sqrt[3]{}",
        '<' => "<",
        '>' => ">",
        '|' => "|",
        '·' | '⋅' => "\\cdot ",
        '×' => "\\times ",
        '÷' => "\\div ",
        '≤' => "\\le ",
        '≥' => "\\ge ",
        'τ' => "\\tau ",
        'Σ' => "\\textstyle\\sum ",
        '●' => "\\mathord{\\bullet}",
        '◆' => "\\mathord{\\blacklozenge}",
        '≈' => "\\approx ",
        '≅' => "\\cong ",
        '→' => "\\to ",
        '√' => "\\surd ",
        '…' => "\\ldots ",
        '\u{202f}' => "\\,",
        '{' => "\\{",
        '}' => "\\}",
        '#' => "\\#",
        '$' => "\\$",
        '%' => "\\%",
        '&' => "\\&",
        '_' => "\\_",
        '^' => "\\mathord{\\wedge}",
        '~' => "\\sim ",
        '\\' => "\\backslash ",
        _ => return None,
    })
}

/// How a document sets what LaTeX leaves open.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Setting {
    /// Square brackets, and the colours that a TikZ picture defines.
    Figure,
    /// Round brackets, and no colour.
    #[cfg_attr(target_arch = "wasm32", allow(dead_code, reason = "only commands print it"))]
    Table,
}

/// Prose as text, and the rest between dollars.
pub fn line(text: &Text, setting: Setting) -> String {
    let is_text = |run: &Run| run.kind == Kind::Prose && run.style.level == Level::Baseline;
    let stretches = text.runs().chunk_by(|one, other| {
        is_text(one) == is_text(other) && one.style.role == other.style.role
    });
    let stretch = |runs: &[Run]| {
        let source = if is_text(&runs[0]) {
            runs.iter().map(|run| prose(&run.letters)).collect()
        } else {
            format!("${}$", formula(runs, setting))
        };
        coloured(source, runs[0].style.role, setting)
    };
    stretches.map(stretch).collect()
}

fn coloured(source: String, role: Option<Role>, setting: Setting) -> String {
    match role {
        Some(role) if setting == Setting::Figure => {
            format!("{{\\color{{sail{}}}{source}}}", role.name())
        }
        _ => source,
    }
}

fn prose(letters: &str) -> String {
    let character = |c: char| match (c, symbol(c)) {
        ('’', _) => "'".to_owned(),
        ('–', _) => "--".to_owned(),
        (_, Some(command)) => format!("${command}$"),
        (' '..='~', None) => c.to_string(),
        (_, None) => "?".to_owned(),
    };
    letters.chars().map(character).collect()
}

/// Runs in mathematics mode.
pub fn formula(runs: &[Run], setting: Setting) -> String {
    formula_on(Level::Baseline, runs, setting)
}

fn formula_on(level: Level, mut runs: &[Run], setting: Setting) -> String {
    let mut source = String::new();
    while let [first, rest @ ..] = runs {
        let belongs = |run: &&Run| match first.kind {
            _ if first.style.level != level => run.style.level == first.style.level,
            Kind::Root(_) => run.style.roots > first.style.roots,
            _ => false,
        };
        let group;
        (group, runs) = runs.split_at(1 + rest.iter().take_while(belongs).count());
        if first.style.level == level {
            push(&mut source, first, &formula_on(level, &group[1..], setting), setting);
        } else {
            let base = if source.is_empty() { "{}" } else { "" };
            let open = if first.style.level == Level::Raised { "^{" } else { "_{" };
            source.extend([base, open, &formula_on(first.style.level, group, setting), "}"]);
        }
    }
    source
}

fn push(source: &mut String, run: &Run, radicand: &str, setting: Setting) {
    match &run.kind {
        Kind::Prose => source.extend(["\\text{", &prose(&run.letters), "}"]),
        Kind::Matrix(rows) => {
            let entry = |entry: &Text| {
                let role = entry.runs().first().and_then(|run| run.style.role);
                coloured(formula(entry.runs(), setting), role, setting)
            };
            let [[a, c], [d, b]] = rows.each_ref().map(|row| row.each_ref().map(entry));
            let [open, and, next, close] = match setting {
                Setting::Figure => ["\\begin{bmatrix}", "&", "\\\\", "\\end{bmatrix}"],
                Setting::Table => ["\\begin{pmatrix} ", " & ", " \\\\ ", " \\end{pmatrix}"],
            };
            source.extend([open, &a, and, &c, next, &d, and, &b, close]);
        }
        Kind::Root(2) if !radicand.is_empty() => source.extend(["\\sqrt{", radicand, "}"]),
        Kind::Root(3) => source.extend(["\\sqrt[3]{", radicand, "}"]),
        Kind::Operator if run.letters.trim().is_empty() => *source += "\\ ",
        _ => *source += &signs(&run.letters),
    }
}

/// TeX spaces signs and punctuation by itself.
fn signs(letters: &str) -> String {
    let sign = |c: char| match symbol(c) {
        Some(command) => command.to_owned(),
        None if c.is_ascii_graphic() => c.to_string(),
        None => "?".to_owned(),
    };
    letters.chars().filter(|&c| c != ' ').map(sign).collect()
}
