//! What the program prints can be pasted back.

use proptest::prelude::*;

use super::{lattice, quiet, seeded};
use crate::{
    math::{Expansion, Gaussian, Lattice, Matrix},
    notation::{
        dialect::Dialect, lattice::Given, parse_slope, phrases, read_gaussian, read_index,
        read_matrix, read_slope, real::Terms,
    },
    text::{Text, ToText, latex},
};

/// As the window, a table and LaTeX have it.
fn printed(text: &Text) -> [String; 3] {
    [text.to_string(), text.ungrouped(), latex::line(text, latex::Setting::Figure)]
}

fn sized() -> impl Strategy<Value = i64> {
    (0..10_u32).prop_flat_map(|digits| 1..=10_i64.pow(digits))
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_lattice_reads_back(w in sized(), s in sized(), h in sized()) {
        let own = Lattice::new(w.unsigned_abs(), (s % w).unsigned_abs(), h.unsigned_abs()).unwrap();
        for text in printed(&phrases::span(own)).into_iter().chain([format!("w,s,h\n{w},{},{h}", s % w)]) {
            prop_assert_eq!(lattice(&text, false).map(|read| read.value), Ok(own), "{}", text);
        }
        for typed in [format!("1/{w}({s},{h})"), format!("{s}x ≡ {h}y mod {w}")] {
            let given = Given::read(&typed, false).unwrap();
            // The words before a colon only say what kind it is.
for text in printed(&given.shown).map(|text| text.rsplit(':').next().unwrap().to_owned()) {
                prop_assert_eq!(quiet(&text, lattice(&text, false)), given.value.lattice(false).unwrap(), "{}", text);
            }
        }
    }

    #[test]
    fn a_matrix_reads_back(entries in prop::array::uniform4((sized(), -1..=1_i64))) {
        let [a, b, c, d] = entries.map(|(size, sign)| size * sign);
        let own = Matrix::new([[a, b], [c, d]]).unwrap();
        for text in printed(&own.to_text()).into_iter().chain(Dialect::ALL.map(|dialect| dialect.matrix(own))) {
            prop_assert_eq!(quiet(&text, read_matrix(&text)), own, "{}", text);
        }
    }

    #[test]
    fn an_integer_reads_back(a in sized(), b in sized(), sign in -1..=1_i64) {
        let n = read_index(&format!("{a}*{b}")).unwrap();
        for text in [n.value.to_text(), n.shown].iter().flat_map(printed) {
            prop_assert_eq!(quiet(&text, read_index(&text)), n.value, "{}", text);
        }
        let z = Gaussian::new(a - 5, b * sign);
        for text in printed(&z.to_text()).into_iter().chain([phrases::plain_gaussian(&z)]) {
            prop_assert_eq!(quiet(&text, read_gaussian(&text)), z, "{}", text);
        }
    }

    #[test]
    fn a_number_and_its_continued_fraction_read_back(a in -30..30, b in -3..4, d in 2..40, c in 1..9, large in sized()) {
        for typed in [format!("({a}+{b}*sqrt({d}))/{c}"), format!("{a}+{c}/{large}")] {
            let own = read_slope(&typed).unwrap();
            let expansion = Expansion::new(&parse_slope(&typed).unwrap(), 1000).unwrap();
            let terms = Terms { known: expansion.terms(), is_complete: expansion.is_complete(), period: expansion.period() };
            for text in [own.value.to_text(), own.shown, terms.written(usize::MAX)].iter().flat_map(printed) {
                prop_assert_eq!(&quiet(&text, read_slope(&text)), &own.value, "{}", text);
            }
        }
    }
}
