use proptest::prelude::*;

use super::{noted, quiet, refused, seeded};
use crate::{
    math::{Expansion, Slope},
    notation::{parse_slope, read_gaussian, read_index, read_range, read_slope},
};

fn terms(slope: &Slope) -> Vec<i64> {
    Expansion::new(slope, 6).unwrap().terms().iter().map(|term| term.try_into().unwrap()).collect()
}

/// Spellings of one number, and its first terms from `contfrac` of PARI/GP 2.15.
const SPELLINGS: [(&[&str], &[i64]); 15] = [
    (
        &["1.5 E-3", "1.5000000 E-3", "1.5 e-3", "%3 = 1.5E-3", "15*^-4", "1.5*10⁻³", "1.5e-03"],
        &[0, 666, 1, 2],
    ),
    (
        &[r"\ln 2^3", "log 2^3", "ln 2³", r"\ln 2^{3}", "Log 2**3", r"\operatorname{ln} 2^3"],
        &[2, 12, 1, 1, 2, 2],
    ),
    (
        &[
            "log2 101",
            r"\log_2 101",
            r"\log_2\,101",
            "log[2](101)",
            "math.log(101, 2)",
            "np.log2(101)",
        ],
        &[6, 1, 1, 1, 12, 2],
    ),
    (
        &[
            "[[2]]",
            "{{2}}",
            "[(2)*]",
            r"[\overline{2}]",
            "[2; (2)]",
            "continued_fraction_reduce([[2]])",
        ],
        &[2; 6],
    ),
    (
        &[
            r"[1; \overline{2}]",
            r"$\left[1;\,\overline 2\right]$",
            r"[1;\bar{2}]",
            "[1; (2)*]",
            "[1, [2]]",
            "{1, {2}}",
            "Out[2]= {1, {2}}",
            "[1; 2\u{305}]",
            "FromContinuedFraction[{1, {2}}]",
            "math.sqrt(2)",
            "Math.sqrt(2)",
            r"\sqrt2",
            "pow(2, 1/2)",
            "²√2",
            r"\theta = \sqrt{2}",
        ],
        &[1, 2, 2, 2, 2, 2],
    ),
    (&["{-1, {-2}}", "-√2"], &[-2, 1, 1, 2, 2, 2]),
    (
        &["[0, 1, [4, 8]]", "[0; 1, (4, 8)*]", r"[0;1,\overline{4,8}]", "(1+√2)/3"],
        &[0, 1, 4, 8, 4, 8],
    ),
    (
        &[r"\frac12", r"\frac 1 2", "½", r"{1 \over 2}", "Rational(1, 2)", "1⁄2", "[1] 0.5", "2⁻¹"],
        &[0, 2],
    ),
    (&["1½", "1 ½", r"1+\tfrac12", r"3\cdot\frac{1}{2}"], &[1, 2]),
    (
        &[
            r"\tfrac{1}{2}(1+\sqrt5)",
            r"\frac12\left(1+\sqrt{5}\right)",
            "½(1+√5)",
            "%phi",
            "sympy.GoldenRatio",
        ],
        &[1; 6],
    ),
    (&[r"1+\cfrac{1}{2+\cfrac{1}{3}}", "{1, 2, 3}"], &[1, 2, 3]),
    (&["np.pi", "Math.PI", "%pi", "PI()", r"\(\pi\)", "pi # a comment"], &[3, 7, 15, 1, 292, 1]),
    (
        &["cbrt(-pi)", r"\sqrt[3]{-\pi}", "³√(-π)", "surd(-pi, 3)", "-root[3](pi)"],
        &[-2, 1, 1, 6, 1, 1],
    ),
    (&[r"2\mathrm{e}-1", "2e - 1", "2*e-1"], &[4, 2, 3, 2, 3, 1]),
    (&["√3/2", r"\sqrt3/2", "sqrt(3)/2", "√6√2/4"], &[0, 1, 6, 2, 6, 2]),
];

#[test]
fn what_others_write_is_read() {
    for (spellings, expected) in SPELLINGS {
        for text in spellings {
            assert_eq!(terms(&quiet(text, read_slope(text))), expected, "{text}");
        }
    }
}

#[test]
fn whole_numbers_as_others_write_them() {
    for (text, n) in [
        ("10¹2", 10_u64.pow(12)),
        ("10¹2+39", 10_u64.pow(12) + 39),
        ("2(3+4)", 14),
        ("(1+2)(3+4)", 21),
        (r"1\,000", 1000),
        ("1{,}000", 1000),
        ("[1] 12", 12),
        ("[1] 1e+06", 1_000_000),
        ("2e+1", 20),
        ("1.0000000 E6", 1_000_000),
        ("2 * 3 000", 6000),
        ("2*1 234", 2468),
        ("1 234 + 1", 1235),
        ("2·1\u{202f}234\u{202f}567", 2_469_134),
        ("(sqrt(2)+sqrt(3))^2 - 2*sqrt(6)", 5),
        ("factorial(5)", 120),
        ("```\n12\n```", 12),
    ] {
        assert_eq!(quiet(text, read_index(text)).get(), n, "{text}");
    }
}

#[test]
fn a_released_reading_in_doubt_keeps_its_value_and_names_the_other() {
    for (text, taken, other) in [
        ("(2e-1)/3", "1/15", "“2*e-1”"),
        ("2e+1", "20", "“2*e+1”"),
        ("2 E-3", "2*e-3", "“2*10^-3”"),
        (r"\ln 2\pi", "ln(2)*pi", r"“\ln(2*\pi)”"),
        ("sqrt 2pi", "sqrt(2)*pi", "“sqrt(2*pi)”"),
        ("√2π", "sqrt(2)*pi", "“√(2*π)”"),
        ("exp 1/2", "e/2", "“exp(1/2)”"),
        ("ln 3/2", "ln(3)/2", "“ln(3/2)”"),
        ("sqrt 3/2", "sqrt(3)/2", "“sqrt(3/2)”"),
        ("e^2pi", "exp(2)*pi", "“e^(2*pi)”"),
        ("2^1/2", "1", "“2^(1/2)”"),
        ("log(2,3)", "ln(2)/ln(3)", "“log(3)/log(2)”"),
        (r"\ln{2}^3", "ln(2)^3", r"“\ln({2}^…)”"),
        (r"\frac{1}23", "1/23", r"“\frac{1}{2}*3”"),
        ("2³1", "2^31", "“2^3*1”"),
        ("3.14159...", "3.14159", "dots are left out"),
        ("1\n-2", "-1", "part of the line above"),
        ("? Pi\n%1 = 3.14", "3.14", "“? Pi” is left out"),
    ] {
        let value = noted(text, read_slope(text), other);
        assert_eq!(terms(&value), terms(&parse_slope(taken).unwrap()), "{text}");
    }
    for text in [
        "1e6",
        "2.5e-3",
        "1e+06",
        "2e-01",
        "1e-3",
        "ln 3/ln 2",
        "e^2 pi",
        "e^{2}pi",
        "10^6/2",
        "Log[2,3]",
    ] {
        quiet(text, read_slope(text));
    }
}

#[test]
fn any_other_doubt_is_refused_with_both_ways_to_write_it() {
    for (text, cause) in [
        ("1 100/101", "“1100” or “1+100”"),
        ("2^2*3 101", "“3101” or “3*101”"),
        ("2 101^2", "“2101” or “2*101”"),
        ("2^3 101", "“3101” or “3*101”"),
        ("log 2 101", "in doubt"),
        ("1 1/2", "a mixed number"),
        (r"1\frac12", r"“1+\frac12” or “1*\frac12”"),
        (r"\frac123", r"“\frac1{23}” or “\frac1{2}*3”"),
        ("6/2(1+2)", "“6/2*(1+2)” or “6/(2*(1+2))”"),
        ("2^3(1+2)", "“(2^3)*(1+2)” or “2^(3*(1+2))”"),
        ("phi(12)", "phi*12"),
        ("2²3²", "in doubt"),
        ("0.333...", "“0.(3)” or “0.333”"),
        ("0.1666…", "“0.1(6)”"),
        ("[1; 200 300]", "“200300” or “200, 300”"),
        ("[1 200]", "in doubt"),
        ("[1; (2, 3), 4]", "must come last"),
        ("1\n-\n2", "on one line"),
        ("2\n---\npi", "on one line"),
        ("pi:4", "unexpected"),
        ("inverse: 7", "may change the value"),
    ] {
        refused(text, read_slope(text), cause);
    }
    refused("2^2*3 101", read_index("2^2*3 101"), "in doubt");
}

#[test]
fn what_was_read_is_shown() {
    for (text, shown) in [
        ("ln 10^6", "ln(10⁶)"),
        ("log2 e", "ln(e)/ln(2)"),
        ("1.5 E-3", "1.5·10⁻³ = 3/2000"),
        ("[1, [2]]", "[1; (2)] = √2"),
        ("-2^2", "−2² = −4"),
        ("e^2pi", "e²·π"),
        ("2√3", "2√3"),
        ("1.414", "1.414"),
        ("(sqrt(2)+sqrt(3))^2", "(√2 + √3)² = 5 + 2√6"),
    ] {
        assert_eq!(read_slope(text).unwrap().shown.ungrouped(), shown);
    }
    assert_eq!(read_index("10¹2").unwrap().shown.ungrouped(), "10¹² = 1000000000000");
    assert_eq!(read_range("1..2(3+4)").unwrap().shown.ungrouped(), "1 to 2·(3 + 4) = 14");
    assert_eq!(read_gaussian("(1+i)^2").unwrap().shown.ungrouped(), "(1 + i)² = 2i");
}

#[test]
fn each_limit_holds_at_the_number_that_it_states() {
    let nest = |open: &str, depth: usize| format!("{}2{}", open.repeat(depth), ")".repeat(depth));
    let sum = |term: &str, count: usize| vec![term; count].join("+");
    for (last, first_past, limit) in [
        (nest("sqrt(", 32), nest("sqrt(", 33), "32 levels"),
        (nest("-(", 32), nest("-(", 33), "32 levels"),
        (nest("1^(", 32), nest("1^(", 33), "32 levels"),
        (sum("1", 1000), sum("1", 1001), "1000 numbers and names"),
        (sum("pi", 201), sum("pi", 202), "200 steps"),
        ("2^16383".to_owned(), "2^16384".to_owned(), "16,384 bits"),
        ("9".repeat(4932), "9".repeat(4933), "4,932 digits"),
        (sum(&"9".repeat(4000), 12), sum(&"9".repeat(4000), 14), "100000 digits"),
    ] {
        quiet(&last, read_slope(&last));
        refused(&first_past, read_slope(&first_past), limit);
    }
    let roots: Vec<String> = (2..=104).map(|k| format!("sqrt({k})")).collect();
    let cancelling = format!("{} - ({})", roots.join("+"), roots.join("+"));
    assert_eq!(parse_slope(&cancelling), parse_slope("0"));
}

/// An expression with its value as a float, in Python, Mathematica, TeX and Unicode.
#[derive(Clone, Debug)]
struct Printed {
    value: f64,
    dialects: [String; 4],
}

fn filled(patterns: [&str; 4], value: f64, a: &Printed, b: &Printed) -> Printed {
    let fill = |k: usize| patterns[k].replace('#', &a.dialects[k]).replace('@', &b.dialects[k]);
    Printed { value, dialects: std::array::from_fn(fill) }
}

fn expressions() -> impl Strategy<Value = Printed> {
    let leaf =
        |value: f64, dialects: [&str; 4]| Printed { value, dialects: dialects.map(str::to_owned) };
    let leaves = prop_oneof![
        (2..300_u32).prop_map(move |k| leaf(k.into(), [&k.to_string(); 4].map(String::as_str))),
        Just(leaf(std::f64::consts::PI, ["np.pi", "Pi", r"\pi ", "π"])),
        Just(leaf(std::f64::consts::E, ["math.e", "E", r"\mathrm{e}", "e"])),
        Just(leaf(0.5, ["0.5", "(1/2)", r"{\tfrac12}", "½"])),
        Just(leaf(0.025, ["2.5e-02", "2.5*^-2", r"{2.5\times10^{-2}}", "(2.5×10⁻²)"])),
    ];
    leaves.prop_recursive(3, 12, 2, |inner| {
        (inner.clone(), inner, 0..8).prop_map(|(a, b, operation)| {
            let (x, y) = (a.value, b.value);
            let (patterns, value) = match operation {
                0 => (["(# + @)", "(# + @)", r"\left(#+@\right)", "(# + @)"], x + y),
                1 => (["(#*@)", "(#*@)", r"{#\cdot @}", "(#·@)"], x * y),
                2 => (["(#/@)", "(#/@)", r"{\frac{#}{@}}", "(#÷@)"], x / y),
                3 => (["np.sqrt(#)", "Sqrt[#]", r"\sqrt{#}", "(√#)"], x.sqrt()),
                4 => (["(#**2)", "(#^2)", "{{#}^2}", "(#²)"], x * x),
                5 => (
                    ["math.log(2 + #)", "Log[2 + #]", r"\ln\left(2+#\right)", "ln(2 + #)"],
                    (2.0 + x).ln(),
                ),
                6 => (["np.cbrt(#)", "CubeRoot[#]", r"\sqrt[3]{#}", "(∛#)"], x.cbrt()),
                _ => (
                    ["(2*# - #)", "(2 (1 + 1)/2*# - #)", r"\bigl(2\times #-#\bigr)", "(2×# − #)"],
                    x,
                ),
            };
            filled(patterns, value, &a, &b)
        })
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn an_expression_reads_back_from_each_dialect_and_from_how_it_is_shown(printed in expressions()) {
        // Adding a speck keeps a rational in disguise from having no first term.
        let value = |text: &str| {
            let text = format!("({text}) + sqrt(7)/10^30");
            let expansion = Expansion::new(&quiet(&text, read_slope(&text)), 25).unwrap();
            let near = expansion.convergents().iter().rfind(|near| near.q.bits() < 500).unwrap().clone();
            near.p.to_string().parse::<f64>().unwrap() / near.q.to_string().parse::<f64>().unwrap()
        };
        let shown = read_slope(&printed.dialects[0]).unwrap().shown.to_string();
        for text in printed.dialects.iter().map(String::as_str).chain(shown.split(" = ")) {
            prop_assert!((value(text) / printed.value - 1.0).abs() < 1e-7, "{}", text);
        }
    }
}
