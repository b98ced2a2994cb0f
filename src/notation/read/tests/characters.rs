//! Every character is accounted for.

use super::{lattice, noted, quiet, refused};
use crate::notation::{
    ParseError, Reading, lattice::Given, parse_slope, read_gaussian, read_index, read_matrix,
    read_range, read_slope,
};

/// All that a user is told of a text.
fn told<T: std::fmt::Debug>(read: Result<Reading<T>, ParseError>) -> Option<String> {
    read.ok().map(|reading| format!("{:?} {:?}", reading.value, reading.notes))
}

type Reader = fn(&str) -> Option<String>;

/// Between ‹ and › stands a name or the number of a prompt, in which a letter or a digit cannot matter.
const VALID: [(Reader, &[&str]); 6] = [
    (
        |text| told(read_index(text)),
        &[
            "360",
            "‹n› = 144",
            "let ‹n_4› := 5^4*3",
            "**720 720**",
            "%‹3› = 12",
            r"\boxed{34}",
            "np.int64(53)",
            "3e6",
            "4!",
        ],
    ),
    (|text| told(read_range(text)), &["3..45", "3 to 45", "‹n› = 3:45"]),
    (
        |text| told(read_slope(text)),
        &[
            "‹θ› = (3+√5)/4",
            "3,14159",
            r"\frac{3}{\pi}",
            "[3; 4, (5)]",
            "log(5)/log(3)",
            "4.(3)",
            "‹Out[3]›= Sqrt[5]",
            "355//113",
        ],
    ),
    (|text| told(read_gaussian(text)), &["‹z› = 3+4j"]),
    (
        |text| told(read_matrix(text)),
        &[
            "‹M› = [5 4; 3 9]",
            "5,4\n3,9",
            "{{5, 4}, {3, 9}}",
            "matrix(ZZ, [[5,4],[3,9]])",
            r"\begin{‹p›matrix}5&4\\3&9\end{‹p›matrix}",
            "‹u› = (5,4), ‹v› = (3,9)",
            "<5,4;3,9>",
        ],
    ),
    (
        |text| told(Given::read(text, false)),
        &[
            "ℤ(3, 5) + 11ℤ²",
            "4ℤ × 3ℤ",
            "span{(5,4),(3,9)}",
            "{(m,k) ∈ ℤ² | m ≡ 3k mod 11}",
            "3x = 5y mod 1009",
            "1009 | x + 5y",
            "‹L› = 1/11(3,5)",
            "{a(5,4) + b(3,9) : a,b ∈ ℤ}",
        ],
    ),
];

#[test]
fn a_character_that_changes_nothing_is_on_the_list_of_what_cannot_matter() {
    let mut silent = Vec::new();
    for (read, marked) in
        VALID.iter().flat_map(|(read, all)| all.iter().map(move |marked| (read, marked)))
    {
        let plain = |marked: &str| marked.replace(['‹', '›'], "");
        let before = read(&plain(marked));
        assert!(before.is_some(), "{marked}");
        for at in (0..=marked.len()).filter(|&at| marked.is_char_boundary(at)) {
            let (front, back) = marked.split_at(at);
            let is_in_name = front.rfind('‹') > front.rfind('›')
                || front.ends_with('›')
                || back.starts_with('‹');
            for c in "³⁷ⁿ⁻-!#%^7qπ".chars() {
                let text = plain(&format!("{front}{c}{back}"));
                // `\!` is one of TeX's spaces.
                let is_listed =
                    is_in_name && "7qπ".contains(c) || front.ends_with('\\') && c == '!';
                // These are read, and by the mathematics give the same lattice.
                let is_symmetry = c == '-' && (marked.contains('ℤ') || marked.contains("span"));
                if read(&text) == before && !is_listed && !is_symmetry {
                    silent.push(text);
                }
            }
        }
    }
    assert!(silent.is_empty(), "{silent:#?}");
}

#[test]
fn what_touches_a_name_or_a_number_is_never_dropped() {
    for text in ["n² = 144", "n^2 = 144", "nᵀ = 3"] {
        refused(text, read_index(text), "changes what the name stands for");
    }
    refused("θ² = 2", read_slope("θ² = 2"), "“²” changes");
    for text in ["7#", "7# + 1", "0x10", "int(2.5)", "sin n = 1"] {
        refused(text, read_index(text), "");
    }
    for text in ["Mᵀ = [5 2; 1 3]", "M^T =\n5 2\n1 3", r"M^{\top} = [5 2; 1 3]"] {
        assert_eq!(noted(text, read_matrix(text), "transpose").entries(), [[5, 1], [2, 3]]);
    }
    assert_eq!(noted("", read_index("7# seven"), "comment").get(), 7);
    assert_eq!(noted("", read_index("100,200"), "may part a list").get(), 100_200);
    assert_eq!(
        noted("", lattice("x = 5x mod 13", false), "y is missing").basis().entries(),
        [[13, 0], [0, 1]]
    );
}

#[test]
fn each_new_doubt_names_the_other_reading() {
    for (text, taken, other) in [
        ("0.[3]", "1/3", "“0.3”"),
        ("3·14159", "42477", "“3.14159”"),
        ("137.035999084(21)", "137.035999084+21/99*10^-9", "“137.035999084”"),
        ("=LOG(2)", "ln(2)", "“log10(2)”"),
        ("=-2^2", "-4", "“(-2)^2”"),
        ("=2^3^2", "512", "“(2^3)^2”"),
        ("root(3,2)", "sqrt(3)", "“2^(1/3)”"),
        ("2³√2", "8*sqrt(2)", "“2*³√”"),
        ("[3, 2, 2]", "17/5", "“3-1/(2-1/(2))”"),
    ] {
        assert_eq!(
            noted(text, read_slope(text), other).value,
            parse_slope(taken).unwrap().value,
            "{text}"
        );
    }
    for text in [
        "cbind(c(5,2), c(1,3))",
        "column_matrix([[5,2],[1,3]])",
        "<<5,2>|<1,3>>",
        "%1 = [5, 1; 2, 3]",
    ] {
        assert_eq!(
            noted(text, lattice(text, false), "“(5, 2), (1, 3)”").basis().entries(),
            [[13, 0], [5, 1]]
        );
        assert_eq!(quiet(text, lattice(text, true)).basis().entries(), [[13, 0], [9, 1]]);
    }
    quiet("symmetric", lattice("cbind(c(5,2), c(2,3))", false));
}

#[test]
fn wrapping_comes_off() {
    for text in [
        "3\u{2060}60",
        "**360**",
        "n = **360**.",
        r"\boxed{n = 360}",
        r"$\mathbf{360}$",
        "np.int64(360)",
        "(12:34) gp > 360",
        "2^3 x 3^2 x 5",
        "“360”",
        "𝟑𝟔𝟎",
        "const n = 360;",
        "2³·45 = 360",
    ] {
        assert_eq!(quiet(text, read_index(text)).get(), 360, "{text}");
    }
    for (text, plain) in [
        ("1/2 (1 + Sqrt[5])", "phi"),
        (r"\[Pi]", "pi"),
        ("355//113", "355/113"),
        ("3,14159", "3.14159"),
        ("0,333", "0.333"),
        (r"\boxed{[1; \overline{2}]}", "√2"),
    ] {
        assert_eq!(quiet(text, read_slope(text)), parse_slope(plain).unwrap(), "{text}");
    }
    refused("1,414", read_slope("1,414"), "“1414” or “1.414”");
    for text in ["1 to 10", "from 1 to 10", "[1..10]", "1, ..., 10"] {
        assert_eq!(quiet(text, read_range(text)), "1..10".parse().unwrap(), "{text}");
    }
    for text in [
        "BASIS M = 1 1, -1 1",
        "[[np.int64(1), np.int64(1)], [np.int64(-1), np.int64(1)]]",
        "| **1** | 1 |\n| -1 | 1 |",
    ] {
        assert_eq!(quiet(text, read_matrix(text)).entries(), [[1, 1], [-1, 1]], "{text}");
    }
}
