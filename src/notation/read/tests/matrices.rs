use proptest::prelude::*;

use super::{lattice, noted, quiet, refused, seeded};
use crate::{
    math::{Lattice, Vector},
    notation::{ParseError, Reading, read_matrix},
};

fn rows(text: &str) -> Result<Reading<[[i64; 2]; 2]>, ParseError> {
    Ok(read_matrix(text)?.map(crate::math::Matrix::entries))
}

#[test]
fn factors_and_signs_are_understood() {
    let cases: [(&[&str], _); 5] = [
        (
            &[
                "2*[5 2;1 3]",
                "M = 2*\n[5 2;1 3]",
                "2[5 2;1 3]",
                "[5 2;1 3]*2",
                "[20 8;4 12]/2",
                "2*[5 1;2 3]'",
                "2*matrix([[5,2],[1,3]])",
                "2 * np.array([[5,2],[1,3]])",
                r"2\cdot\begin{pmatrix}5&2\\1&3\end{pmatrix}",
                "\\frac12\n\\begin{pmatrix}20&8\\\\4&12\\end{pmatrix}",
                "-[-10 -4;-2 -6]",
                ">> M = 2*\n[5 2;1 3]",
            ],
            [[10, 4], [2, 6]],
        ),
        (
            &[
                "diag(2,3)",
                "np.diag([2, 3])",
                "DiagonalMatrix[{2,3}]",
                r"\operatorname{diag}(2,3)",
                "diag(c(2,3))",
            ],
            [[2, 0], [0, 3]],
        ),
        (
            &[
                r"\begin{pmatrix}5&1\\2&3\end{pmatrix}^{\mathsf T}",
                r"\begin{bmatrix}5&1\\2&3\end{bmatrix}^\intercal",
                r"\left(\begin{matrix}5&1\\2&3\end{matrix}\right)^{\mathrm{T}}",
                r"\pmatrix{5&2\\1&3}",
                r"\[ B = \begin{pmatrix}5&2\\1&3\end{pmatrix} \in \mathbb{Z}^{2\times2}. \]",
                "{{5,1},{2,3}} // Transpose",
                r"\{(5,2),\ (1,3)\}",
                r"\mathbb{Z}(5,2) \oplus \mathbb{Z}(1,3)",
                "M = 5 2, 1 3",
                "sep=;\n5;2\n1;3",
            ],
            [[5, 2], [1, 3]],
        ),
        (&["M = 1 1, -1 1"], [[1, 1], [-1, 1]]),
        (&["[1.5 E3 2]\n[1 3]"], [[1500, 2], [1, 3]]),
    ];
    for (spellings, expected) in cases {
        for text in spellings {
            assert_eq!(quiet(text, rows(text)), expected, "{text}");
        }
    }
}

#[test]
fn column_vectors_are_the_vectors_whichever_way_a_matrix_is_read() {
    for text in [
        r"$b_1 = (5,2)^T, b_2 = (1,3)^T \in \mathbb{Z}^2$",
        "b1=[5,2]^T, b2=[1,3]^T",
        r"\begin{pmatrix}5\\2\end{pmatrix}, \begin{pmatrix}1\\3\end{pmatrix}",
        r"$\mathbf{b}_1 = \left(\begin{array}{c}5\\2\end{array}\right)$ and $\mathbf{b}_2 = \begin{pmatrix}1\\3\end{pmatrix}$.",
        r"\left\{\binom{5}{2},\quad\binom{1}{3}\right\}",
    ] {
        for columns in [false, true] {
            assert_eq!(
                quiet(text, lattice(text, columns)),
                Lattice::new(13, 9, 1).unwrap(),
                "{text}"
            );
        }
        assert_eq!(noted(text, rows(text), "becomes a row"), [[5, 2], [1, 3]]);
    }
}

#[test]
fn what_is_left_out_or_in_doubt_gets_a_note() {
    for (text, note) in [
        ("My basis\n5,2\n1,3", "“My basis” is left out"),
        ("Exported 2024-01-05\n5 2\n1 3", "heading"),
        ("Gitter 1\n5,2\n1,3", "heading"),
        ("Basis (n = 13)\n5 2\n1 3", "heading"),
        ("x y\n[5 2; 1 3]", "heading"),
        ("Table 1\n5 2\n1 3", "heading “Table 1”"),
        ("Basis of index 13\n[5 2;1 3]", "heading"),
        ("n = 13\n[5 2;1 3]", "heading"),
        ("**Basis**\n\n| x | y |\n|--|--|\n| 5 | 2 |\n| 1 | 3 |", "heading"),
        ("y,x\n5,2\n1,3", "y before x"),
        ("Column1,Column2\n5,2\n1,3", "heading"),
        (",x,y\n0,5,2\n1,1,3", "first column"),
        (",0,1\n0,5,2\n1,1,3", "first column"),
        ("   x  y\n0  5  2\n1  1  3", "first column"),
        ("   0  1\n0  5  2\n1  1  3", "first column"),
        ("\"\",\"V1\",\"V2\"\n\"1\",5,2\n\"2\",1,3", "first column"),
        ("id;x;y\n1;5;2\n2;1;3", "first column"),
        ("u: 5 2\nv: 1 3", "labels"),
        ("5 2\n# 7 7\n1 3", "comment “# 7 7”"),
        ("# by columns\n5 2\n1 3", "comment"),
        ("M = [5 2;1 3]\nM =\n 5 2\n 1 3", "transcript"),
        ("[[5,2] [1,3]]", "“[[5,2],[1,3]]'”"),
        ("(5),2\n1,3", "“-5”"),
    ] {
        assert_eq!(noted(text, rows(text), note), [[5, 2], [1, 3]], "{text}");
    }
    assert_eq!(noted("a list", rows("- 5 2\n- 1 3"), "minus sign"), [[-5, 2], [-1, 3]]);
    for (text, note) in [
        ("0,1\n5,2\n1,3", "If it is a header"),
        ("2 2\n5 2\n1 3", "or a size"),
        ("1 1\n0 1\n\n5 2\n1 3", "several matrices"),
    ] {
        assert_eq!(noted(text, lattice(text, false), note).index().get(), 1, "{text}");
    }
}

#[test]
fn what_could_matter_is_never_left_out() {
    for (text, cause) in [
        ("-\n[5 2;1 3]", "“-1*[…]” or “[…]”"),
        ("M = 2\n[5 2;1 3]", "“2*[…]” or “[…]”"),
        ("1.0e+03 *\n5 2\n1 3", "is a factor"),
        ("\\frac12\n5 2\n1 3", "not an integer"),
        ("\\frac12\\pmatrix{5&2\\\\1&3}", "times the factor"),
        ("1+2*[5 2;1 3]", "unexpected"),
        ("[1 1;0 1]\n[5 2;1 3]", "give one matrix"),
        ("A = [1 1;0 1]\nB = [5 2;1 3]", "give one matrix"),
        ("\\pmatrix{1&1\\\\0&1}\n\\pmatrix{5&2\\\\1&3}", "give one matrix"),
        ("M*N*\n[5 2;1 3]", "not a number"),
        ("columns: (5,2),(1,3)", "choose columns"),
        ("Column 1: 5 2\nColumn 2: 1 3", "choose columns"),
        ("Spaltenvektoren\n5 2\n1 3", "choose columns"),
        ("transpose of\n5 2\n1 3", "“transpose” may change"),
        ("Twice\n[5 2;1 3]", "may change"),
        ("amb_space 2\ncone 2\n0 1\n7 -5", "a cone is not a basis"),
        ("Gram matrix\n5 2\n2 3", "not a basis"),
        ("l0 2\n4 0\n0 4", "“l0” is not a number"),
        ("NaN,4\n3,10\n24,8", "“NaN” is not a number"),
        ("NaN,NaN\n3,10\n24,8", "“NaN” is not a number"),
        ("#N/A,4\n3,10\n24,8", "“#N/A” is not a number"),
        ("x,y\n5,2\n1,3O", "line 3"),
        ("x,y\nn/a,2\n1,3\n4,4", "line 2"),
        ("x,y\n,2\n1,3\n4,4", "a cell is empty"),
        ("5\t\t2\n1\t3\t", "is empty"),
        ("2024-01-05,2\n1,3", "looks like a date"),
        ("diag(2)", "2 to 8 entries"),
    ] {
        refused(text, lattice(text, false), cause);
    }
}

/// What stands above the rows, before each, between its cells, and after it.
const TABLES: [[&str; 4]; 11] = [
    ["", "", " ", "\n"],
    ["", "", ",", "\r\n"],
    ["", "", ";", "\n"],
    ["", "", "\t", "\n"],
    ["x,y\n", "", ",", "\n"],
    ["My generators\n\nx y\n", "", " ", "\n"],
    ["| x | y |\n|---|---|\n", "| ", " | ", " |\n"],
    ["", "[", " ", "]\n"],
    ["", "(", ", ", "), "],
    ["", "\"", "\",\"", "\"\n"],
    ["M =\n", "   ", "   ", "\n"],
];
const SPOILED: [&str; 24] = [
    "", "NaN", "NA", "n/a", "#N/A", "#DIV/0!", "###", "-", "—", "?", "...", "l0", "1O", "x",
    "five", "None", "TRUE", "5%", "2.5", "3-", ">", "=", "*", "abc",
];

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_spoiled_cell_never_gives_another_lattice_without_a_word(
        [above, before, between, after] in prop::sample::select(&TABLES[..]),
        vectors in prop::collection::vec([-120..120_i64, -120..120_i64], 2..5),
        place in any::<prop::sample::Index>(),
        spoiled in prop::sample::select(&SPOILED[..]),
    ) {
        let mut cells: Vec<String> = vectors.concat().iter().map(i64::to_string).collect();
        let paste = |cells: &[String]| cells.chunks(2).fold(above.to_owned(), |text, row| text + before + &row.join(between) + after);
        let expected = Lattice::generated_by(&vectors.iter().copied().map(Vector::from).collect::<Vec<_>>()).ok();
        let whole = lattice(&paste(&cells), false).ok();
        prop_assert_eq!(whole.as_ref().map(|whole| whole.value), expected, "{}", paste(&cells));
        *place.get_mut(&mut cells) = spoiled.to_owned();
        if let (Ok(reading), Some(whole)) = (lattice(&paste(&cells), false), whole) {
            prop_assert!(reading.value == whole.value || reading.notes != whole.notes, "{}", paste(&cells));
        }
    }
}
