use super::{
    Kind, Role, Term, Text, ToText,
    latex::{Setting, line},
    text,
};

fn of_kind(text: &Text, kind: &Kind) -> String {
    let runs = text.runs().iter().filter(|run| run.kind == *kind);
    runs.map(|run| run.letters.as_str()).collect::<Vec<_>>().join(" ")
}

fn matrix(entries: [[i64; 2]; 2]) -> Text {
    Text::matrix(entries.map(|row| row.map(Text::number)))
}

#[test]
fn only_marked_letters_are_variables() {
    let text = text!("Swap $a$ with $b$, in a 2×2 matrix with $ab − cd$ = θ");
    assert_eq!(of_kind(&text, &Kind::Variable), "a b ab cd θ");
    assert_eq!(text.to_string(), "Swap a with b, in a 2×2 matrix with ab − cd = θ");
}

#[test]
fn arguments_go_by_order_or_by_name_and_are_never_markup() {
    let (path, n) = ("$x$ [sail] {} 12345678", Text::number(-12345));
    let text = text!("{}: {n} and {n}", path, n);
    assert_eq!(text.ungrouped(), "$x$ [sail] {} 12345678: −12345 and −12345");
    assert_eq!(text.elided(3).to_string(), "$x$ [sail] {} 12345678: −1…5 and −1…5");
    assert!(text.terms().next().is_none() && of_kind(&text, &Kind::Variable).is_empty());
}

#[test]
fn a_term_takes_its_ending_along() {
    let text = text!("[Sail]s of a [Euclid-reduced|reduced] one: $[a c; d b]$");
    let terms = text.runs().iter().filter_map(|run| Some((run.style.term?, run.letters.as_str())));
    assert_eq!(terms.collect::<Vec<_>>(), [(Term::Sail, "Sails"), (Term::Reduced, "reduced")]);
}

#[test]
fn plain_text_keeps_levels_and_matrices_readable() {
    assert_eq!(text!("ℤ² and 10{}", Text::number(-17).raised()).to_string(), "ℤ² and 10⁻¹⁷");
    assert_eq!(text!("2{}", text!("1$/$π").raised()).to_string(), "2^(1/π)");
    for (entries, plain) in
        [([[5, 1], [-2, 3]], "[5 1; −2 3]"), ([[12345, 0], [0, 1]], "[12345, 0; 0, 1]")]
    {
        assert_eq!(matrix(entries).ungrouped(), plain);
        assert_eq!(matrix(entries).on_one_line().ungrouped(), plain);
    }
    assert_eq!(matrix([[123_456_789, 0], [0, 1]]).elided(5).to_string(), "[12…89, 0; 0, 1]");
}

#[test]
fn latex_sets_each_kind_in_its_own_way() {
    for (text, expected) in [
        (text!("$u = (5, 1)$"), r"$u=(5,1)$"),
        (text!("$2.5·10¹⁷$"), r"$2.5\cdot 10^{17}$"),
        (text!("bad at $(1, 1)$"), r"bad at $(1,1)$"),
        (text!("Hirzebruch–Jung: $a − b$"), r"Hirzebruch--Jung: $a-b$"),
        (
            text!("{} + {}", Text::root(3, text!("2")), Text::root(2, text!("5"))),
            r"$\sqrt[3]{2}+\sqrt{5}$",
        ),
        (Text::root(2, text!("$0.(3)$")) + text!("$·2$"), r"$\sqrt{0.(3)}\cdot 2$"),
        (text!("$e${}", Text::root(2, text!("2")).raised()), r"$e^{\sqrt{2}}$"),
        (Text::root(2, text!("$2·10¹⁸$")), r"$\sqrt{2\cdot 10^{18}}$"),
        (text!("so {}", matrix([[5, 1], [2, 3]])), r"so $\begin{bmatrix}5&1\\2&3\end{bmatrix}$"),
        (text!("$u$").in_role(Role::U), r"{\color{sailU}$u$}"),
        (r"\x{%}$&#_".to_text(), r"$\backslash $x$\{$$\%$$\}$$\$$$\&$$\#$$\_$"),
    ] {
        assert_eq!(line(&text, Setting::Figure), expected);
    }
}
