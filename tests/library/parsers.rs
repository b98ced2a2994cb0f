use proptest::prelude::*;
use sailbasis::{
    math::Gaussian,
    notation::{
        parse_gaussian, parse_index, parse_larger_matrix, parse_matrix, parse_range, parse_slope,
    },
};

use crate::{LIMIT, index, matrix, seeded};

/// Each has the rows (A, B) and (C, D).
const FORMS: &[&str] = &[
    "A B C D",
    "A,B,C,D",
    "(A,B),(C,D)",
    "A B; C D",
    "A B\nC D",
    "A B\r\nC D\r\n",
    "A B\rC D",
    "\u{feff} A  B\n\n C  D ",
    "Λ = ℤ(A, B) + ℤ(C, D)",
    "u = (A, B), v = (C, D)",
    "(A, B) (C, D)",
    "A\tB\nC\tD\n",
    "A,B\nC,D",
    "A;B\nC;D",
    "\"A\",\"B\"\n\"C\",\"D\"",
    "A,B,,\nC,D,,\n,,,",
    "A\tB\t\r\nC\tD\t",
    "[A,B;C,D]",
    "%1 = [A, B; C, D]",
    "%12 = \n[A B]\n\n[C D]\n",
    "[A B]\n\n[C D]",
    "[A,C;B,D]~",
    "mattranspose([A,C;B,D])",
    "Mat([A,B;C,D])",
    "matrix([[A,B],[C,D]])",
    "matrix(ZZ,2,2,[A,B,C,D])",
    "matrix(ZZ, 2, [A, B, C, D])",
    "Matrix(IntegerRing(),2,2,[A,B,C,D]);",
    "[A B]\n[C D]",
    "sage: M = matrix(QQ, [(A, B), (C, D)])",
    "M := Matrix(Integers(), [[A,B],[C,D]]);",
    "column_matrix([[A,C],[B,D]])",
    "{{A,B},{C,D}}",
    "Out[8]= {{A, B}, {C, D}}",
    "Transpose[{{A,C},{B,D}}]",
    "[[A,B],[C,D]]",
    "[ [ A, B ], [ C, D ] ]",
    "np.array([[A,B],[C,D]])",
    "array([[A, B],\n [C, D]], dtype=int32)",
    "[[A. B.]\n [C. D.]]",
    "Out[3]: \narray([[A, B],\n       [C, D]])",
    "np.array([[A,C],[B,D]]).T",
    "((A, B), (C, D))",
    "[A B;C D]",
    "M =\n\n A B\n C D",
    "ans =\n\n     A     B\n     C     D\n\n",
    "[A C;B D]'",
    "[A, B;\n C, D];",
    "2×2 Matrix{Int64}:\n A  B\n C  D",
    "<A,B;C,D>",
    "<<A,C>|<B,D>>",
    "<<A|B>,<C|D>>",
    "<A,C|B,D>",
    "Matrix(2, 2, [[A,B],[C,D]])",
    "matrix{{A,B},{C,D}}",
    "matrix {{A, B}, {C, D}}",
    "o1 = | A B |\n | C D |",
    "o1 = | A B |\n     | C D |\n\n              2       2\no1 : Matrix ZZ  <-- ZZ",
    "\\begin{pmatrix}A&B\\\\C&D\\end{pmatrix}",
    "$\\begin{bmatrix} A & B \\\\ C & D \\\\ \\end{bmatrix}$",
    "\\left(\\begin{smallmatrix}A&B\\\\C&D\\end{smallmatrix}\\right)",
    "$$M = \\left(\\begin{array}{rr}\nA & B \\\\\nC & D\n\\end{array}\\right)$$",
    "[[A, B], [C, D]]~",
    "sage: M = matrix(ZZ, 2, [1,0, 0,1]); M\n[A B]\n[C D]",
    "sage: M = matrix(ZZ, 2, [A,B, C,D]); M\n[A B]\n[C D]\nsage: ",
    "? M*N\n%4 =\n[A B]\n\n[C D]\n\n? ",
    "In[1]:= m.n\n\nOut[1]= {{A, B}, {C, D}}",
    ">>> m\narray([[A, B],\n       [C, D]])",
    "2×2 Array{Int64,2}:\n A  B\n C  D",
    "ZZ[A B; C D]",
    "     [,1] [,2]\n[1,]    A    B\n[2,]    C    D",
    "> m\n     [,1] [,2]\n[1,]    A    B\n[2,]    C    D",
    "matrix(c(A,C,B,D), nrow=2)",
    "m <- matrix(c(A,B,C,D), 2, 2, byrow=TRUE)",
    "cbind(c(A,C), c(B,D))",
    "⎡A  B⎤\n⎢    ⎥\n⎣C  D⎦",
    "┌     ┐\n│ A B │\n│ C D │\n└     ┘",
    "M =\n\n  2×2 int64 matrix\n\n   A   B\n   C   D",
    "{{A, B}, {C, D}} // MatrixForm",
    "Out[2]//InputForm= {{A, B}, {C, D}}",
    "[A    B]\n[      ]\n[C    D]",
    "Matrix(2, 2, {(1, 1) = A, (2, 1) = C, (1, 2) = B, (2, 2) = D})",
    "\\pmatrix{A&B\\cr C&D\\cr}",
    "{\\displaystyle {\\begin{pmatrix}A&B\\\\C&D\\end{pmatrix}}}",
    "\\begin{pmatrix}A&B\\\\[2pt]C&D\\end{pmatrix}",
    "\\left[\\begin{array}{cc}A&B\\\\ \\noalign{\\medskip}C&D\\end{array}\\right]",
    "(■(A&B@C&D))",
    "b_1 = (A,B)^T, b_2 = (C,D)^T",
    "b_{1} = (A,B)\nb_{2} = (C,D)",
    "My basis\r\nx,y\r\nA,B\r\nC,D\r\n",
    "# saved today\nA B # first\nC D",
    ",A,B\n,C,D",
    "\"\",\"x\",\"y\"\n\"u\",A,B\n\"v\",C,D",
    "\tx\ty\nu\tA\tB\nv\tC\tD",
    "```text\nA B\nC D\n```",
    "| x | y |\n|---|--:|\n| A | B |\n| C | D |",
    "| A | B |\n|---|---|\n| C | D |",
    "\\[ \\begin{pmatrix}A&C\\\\B&D\\end{pmatrix}^T \\]",
];

fn filled(form: &str, [a, b, c, d]: [i64; 4]) -> String {
    let mut text = String::new();
    for (at, letter) in form.char_indices() {
        let value =
            "ABCD".find(letter).filter(|_| !form[at + 1..].starts_with(char::is_alphabetic));
        text += &value.map_or(letter.to_string(), |k| [a, b, c, d][k].to_string());
    }
    text
}

#[test]
fn numbers() {
    for (text, n) in [
        ("720720", 720_720),
        ("720,720", 720_720),
        ("720 720", 720_720),
        ("720\u{2009}720", 720_720),
        ("720\u{a0}720", 720_720),
        ("720_720", 720_720),
        ("1,000,000", 1_000_000),
        ("1e6", 1_000_000),
        ("1.5E3", 1500),
        ("12.0", 12),
        ("10^12+39", 1_000_000_000_039),
        ("10**6", 1_000_000),
        ("2^4*3^2", 144),
        ("2²·3", 12),
        ("= 2² · 3", 12),
        ("10¹⁸", LIMIT),
        ("2^3^2", 512),
        ("12!", 479_001_600),
        ("1.25e6", 1_250_000),
        ("5.000e+00", 5),
        ("１２", 12),
        ("10^{18} − 11", LIMIT - 11),
        ("(2+3)×4", 20),
        ("24/2", 12),
        ("10^30/10^29", 10),
        (" +7\r\n", 7),
        ("%3 = 13", 13),
        ("9007199254740993", (1 << 53) + 1),
    ] {
        assert_eq!(parse_index(text), Ok(index(n)), "{text}");
    }
    let range = parse_range("10^3..2e3").unwrap();
    assert_eq!((range.first(), range.count()), (index(1000), 1001));
    for (text, re, im) in [
        ("2+3i", 2, 3),
        ("2 + 3*I", 2, 3),
        ("−i", 0, -1),
        ("(2+3j)", 2, 3),
        ("(1+i)^2", 0, 2),
        ("-7", -7, 0),
        ("5/(2+i)", 2, -1),
    ] {
        assert_eq!(parse_gaussian(text), Ok(Gaussian::new(re, im)), "{text}");
    }
}

#[test]
fn refusals_name_the_cause_and_the_place() {
    let deep = format!("{}1{}", "(".repeat(33), ")".repeat(33));
    let long = "1".repeat(65_537);
    for (text, cause) in [
        ("", "empty"),
        ("0", "at least 1"),
        ("-5", "at least 1"),
        ("2.5", "not an integer"),
        ("1/3", "not an integer"),
        ("10^18+1", "limit of 10^18"),
        ("9^9^9", "limit of 10^18"),
        ("1e99999999999999999999", "limit of 10^18"),
        ("1.000", "in doubt"),
        ("1,5", "in doubt"),
        ("12,3456", "in doubt"),
        ("1 2", "grouped in threes"),
        ("12x", "at character 3"),
        ("2+", "missing"),
        ("1/0", "division by zero"),
        ("1.23457E+12", "looks rounded"),
        ("1.23457×10^12", "looks rounded"),
        ("(10^6)!", "limit of 10^18"),
        ("■", "“■”"),
        ("twelve", "not a number"),
        ("(3", "expected “)”"),
        (&deep, "limit of 32"),
        (&long, "64 KiB"),
    ] {
        let error = parse_index(text).unwrap_err().to_string();
        assert!(error.contains(cause), "{text:.20}: {error}");
    }
    assert!(parse_index(&deep[1..deep.len() - 1]).is_ok());
    for (text, cause) in [
        ("", "empty"),
        ("5 2 1", "1×3"),
        ("5 2 1 3 4", "1×5"),
        ("1 2 3; 4 5 6", "2×3"),
        ("5 2\n1", "line 2"),
        ("[5 2; 1 3", "never closed"),
        ("[5 2; 1 3)", "at character 10"),
        ("5 2\n1 x", "line 2, character 3"),
        ("5 2.5; 1 3", "not an integer"),
        ("[[5,2,1,3]]", "1×4"),
        ("matrix(ZZ,1,4,[5,2,1,3])", "1×4"),
        ("matrix(ZZ,2,3,[5,2,1,3])", "does not fit"),
        ("matrix(GF(7),[[5,2],[1,3]])", "not a ring"),
        ("matrix(2,2,i,j,i+j)", "not a ring"),
        ("inv([5 2;1 3])", "not a known way"),
        ("[5 2;1 3]^2", "after the matrix"),
        ("1,000,2,3", "in doubt"),
        ("1,500 200\n3,400 500", "in doubt"),
        ("10^19 0; 0 1", "limit of 10^18"),
        ("a,b,c,d\n5,3,2,1", "in any order"),
        ("\\begin{pmatrix}5&2\\\\1&3\\end{pmatrix}^{-1}", "after the matrix"),
        ("<<5,2>,<1,3>>", "Maple"),
        ("Cone([(1,3),(2,1)])", "a cone is not a basis"),
        ("Title\n5 2\n1 3.5", "line 3"),
        ("5 x\n5 2\n1 3", "not a number"),
        ("5 2\n1 3\ninverted", "may change the value"),
        ("matrix(c(5,1,2), nrow=2)", "does not fit"),
        ("5,,2,1,3", "missing"),
        ("1.2346e+06 0\n3.8197e+05 1.0000e+00", "looks rounded"),
        ("1.0e+03 *\n5 2\n1 3", "is a factor"),
        (&deep, "limit of 32"),
        (&long, "64 KiB"),
    ] {
        let error = parse_matrix(text).unwrap_err().to_string();
        assert!(error.contains(cause), "{text:.40}: {error}");
    }
    for (text, cause) in [
        ("exp(exp(100))", "limit"),
        ("9^9^9", "limit"),
        ("(10^6)!", "limit"),
        ("pi^pi^pi^pi", "limit"),
        ("log(0)", "not real"),
        ("log(3-pi)", "not real"),
        ("[1; 2, …]", "leave θ open"),
        ("[1; 0, 2]", "at least 1"),
        ("1,414", "in doubt"),
        ("sqrt(-1)", "not real"),
        ("1/2√3", "in doubt"),
    ] {
        let error = parse_slope(text).unwrap_err().to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
    assert_eq!(parse_range("1:5"), parse_range("1..5"));
    assert!(parse_range("1-100").unwrap_err().to_string().contains("write a range as 1..100"));
    assert!(parse_range("9..3").unwrap_err().to_string().contains("write 3..9"));
    assert!(parse_gaussian("i/2").unwrap_err().to_string().contains("not a Gaussian integer"));
}

#[test]
fn every_form_is_read() {
    for form in FORMS {
        assert_eq!(
            parse_matrix(&filled(form, [5, 2, 1, 3])),
            Ok(matrix([[5, 2], [1, 3]])),
            "{form}"
        );
    }
    assert_eq!(parse_matrix("５　２\n１　３"), Ok(matrix([[5, 2], [1, 3]])));
}

#[test]
fn entries_may_be_expressions() {
    assert_eq!(
        parse_matrix("[10^12 + 39 −2; 2²·3 1e3]"),
        Ok(matrix([[1_000_000_000_039, -2], [12, 1000]]))
    );
    assert_eq!(parse_matrix("720,720\t1\n\"1,000\"\t2"), Ok(matrix([[720_720, 1], [1000, 2]])));
    assert_eq!(parse_matrix("100 200 300 400"), Ok(matrix([[100, 200], [300, 400]])));
    assert_eq!(
        parse_matrix("[[5.000e+00 2.000e+00]\n [1.000e+00 3.000e+00]]"),
        Ok(matrix([[5, 2], [1, 3]]))
    );
}

#[test]
fn larger_matrices() {
    for text in
        ["5 3 2; 1 2 3", "{{5,3,2},{1,2,3}}", "matrix(ZZ,2,3,[5,3,2,1,2,3])", "[5,1;3,2;2,3]~"]
    {
        assert_eq!(parse_larger_matrix(text).unwrap().rows(), [[5, 3, 2], [1, 2, 3]]);
    }
    let square = |side: usize| parse_larger_matrix(&("1 ".repeat(side) + "\n").repeat(side));
    assert!(square(8).is_ok() && square(9).unwrap_err().to_string().contains("limit of 8"));
    assert!(parse_larger_matrix("1 -2 3").unwrap_err().to_string().contains("negative"));
}

/// Any answer will do, as long as there is one, and an error can be shown.
fn all_answer(text: &str) -> bool {
    let errors = [
        parse_index(text).err(),
        parse_range(text).err(),
        parse_slope(text).err(),
        parse_gaussian(text).err(),
        parse_matrix(text).err(),
        sailbasis::notation::parse_lattice(text).err(),
        parse_larger_matrix(text).err(),
    ];
    errors.into_iter().flatten().all(|error| (1..400).contains(&error.to_string().len()))
}

#[test]
fn long_repetitive_text_is_answered() {
    for unit in [
        "9*",
        "-",
        "1+",
        "2^",
        "sqrt(999999999999999989)*",
        "[",
        "(1)",
        "a=",
        "1 ",
        "~",
        "\\begin",
        "1/7+",
        "⁹",
        "9^999*0+",
    ] {
        let repeated = unit.repeat(65_000 / unit.len());
        assert!(
            all_answer(&format!("{repeated}1")) && all_answer(&format!("[1]{repeated}")),
            "{unit}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn every_form_is_read_for_any_entries(form in prop::sample::select(FORMS), entries in prop::array::uniform4(prop_oneof![-9..=9_i64, 100..=999_i64, -(LIMIT.cast_signed())..=LIMIT.cast_signed()])) {
        let [a, b, c, d] = entries;
        let text = filled(form, entries);
        prop_assert_eq!(parse_matrix(&text), Ok(matrix([[a, b], [c, d]])), "{}", text);
        prop_assert_eq!(parse_matrix(&text.replace('-', "−").replace("m <−", "m <-")), parse_matrix(&text));
    }

    #[test]
    fn arbitrary_text_is_answered(text in prop_oneof![".{0,30}", "[-0-9ie.,;()\\[\\]{}<>|^*/+ \n\t√²\"~=&\\\\]{0,24}"]) {
        prop_assert!(all_answer(&text));
    }

    #[test]
    fn mutated_forms_are_answered(form in prop::sample::select(FORMS), edits in prop::collection::vec((any::<prop::sample::Index>(), "[-0-9.,;()\\[\\]{}<>|^ \n−ℤ\"]{0,2}"), 1..4)) {
        let mut text: Vec<char> = filled(form, [5, 2, 1, 3]).chars().collect();
        for (place, insert) in edits {
            let at = place.index(text.len());
            text.splice(at..=at, insert.chars());
        }
        prop_assert!(all_answer(&String::from_iter(text)));
    }
}
