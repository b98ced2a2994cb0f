use std::io::{BufRead, BufReader};

use sailbasis::math::BigInt;
use serde_json::{Value, json};

use crate::{command, json, run, text};

const LISTS: [&str; 14] = [
    "count 1..40",
    "count 5..30 --of plus,bad",
    "count 1..20 --dimension 3",
    "lattices 12",
    "lattices 36 --only good",
    "lattices 36 --only bad",
    "matrices 36",
    "matrices 36 --coprime",
    "matrices 36 --orbits",
    "matrices 36 --orbits --coprime",
    "matrices 8 --sailbases",
    "matrices 36 --plus",
    "matrices 36 --plus --orbits",
    "gaussian -1+i --max-norm 5",
];

fn rows(line: &str) -> Vec<String> {
    run(&format!("{line} --format csv")).lines().skip(1).map(str::to_owned).collect()
}

#[test]
fn names_and_values() {
    assert_eq!(run("count 12 --format csv"), "n,lattices,reduced,bad,coprime\n12,28,19,9,16\n");
    assert_eq!(run("count 3..5 --format bfile"), "3 3\n4 5\n5 5\n");
    assert_eq!(run("count 1000 --of plus --format bfile"), "1000 1190\n");
    assert_eq!(
        rows("count 10^18 --of reduced,lattices"),
        ["1000000000000000000,2499995207803650784,2499995231628286897"]
    );
    assert!(
        run("count 10^6 --dimension 10 --format json")
            .contains(r#""lattices":4474774246827041607677084855755885182432685057693388731}"#)
    );
    assert_eq!(
        run("lattices 2 --format csv"),
        "w,s,h,kind,a,b,c,d,diagonal\n1,0,2,good,1,2,0,0,\n2,0,1,good,2,1,0,0,\n2,1,1,bad,,,,,1\n"
    );
    assert_eq!(
        json("lattices 2 --only bad"),
        json!([{"w":2,"s":1,"h":1,"kind":"bad","a":null,"b":null,"c":null,"d":null,"diagonal":1}])
    );
    assert_eq!(rows("matrices 4"), ["2,2,0,0", "1,4,0,0", "2,2,1,0", "2,2,0,1", "4,1,0,0"]);
    assert_eq!(rows("matrices 2 --sailbases"), ["1,2,0,0", "2,1,0,0", "2,1,0,1", "1,2,1,0"]);
    assert_eq!(
        [
            rows("matrices 12 --sailbases").len(),
            rows("matrices 12 --plus").len(),
            rows("matrices 12 --coprime").len()
        ],
        [79, 18, 16]
    );
    let gaussian = rows("gaussian 2+3i --max-norm 400");
    assert!(gaussian.len() == 856 && gaussian.contains(&"7-18i,-7+18i,3+19i,-15+12i".to_owned()));
    assert_eq!(json("lattices 1 --only bad"), json!([]));
}

#[test]
fn the_orbit_table_is_set_like_the_papers() {
    let table = run("matrices 13 --orbits --format latex");
    assert!(table.starts_with(
        "\\begin{tabular}{cccc|c}\n$a$ & $b$ & $c$ & $d$ & $\\sharp(\\mathcal{O})$ \\\\\n\\hline\n"
    ));
    assert!(
        table.contains("5 & 3 & 2 & 1 & 4 \\\\\n")
            && table.ends_with("\\hline\n & & & & 13\n\\end{tabular}\n")
    );
}

#[test]
fn every_format_holds_the_same_rows() {
    for list in LISTS {
        let csv = run(&format!("{list} --format csv"));
        let cells: Vec<Vec<&str>> = csv.lines().map(|line| line.split(',').collect()).collect();
        let objects = json(list);
        assert_eq!(objects.as_array().unwrap().len(), cells.len() - 1, "{list}");
        let (table, latex) = (run(list), run(&format!("{list} --format latex")));
        for (k, row) in cells.iter().enumerate().skip(1) {
            let cell = |name: &&str| match &objects[k - 1][name] {
                Value::Null => String::new(),
                value => value.to_string().replace('"', ""),
            };
            assert_eq!(&cells[0].iter().map(cell).collect::<Vec<_>>(), row);
            let present: Vec<_> = row.iter().copied().filter(|cell| !cell.is_empty()).collect();
            assert_eq!(
                table.lines().nth(k).unwrap().split_whitespace().collect::<Vec<_>>(),
                present
            );
            assert_eq!(
                latex.lines().nth(k + 2).unwrap().replace('$', ""),
                row.join(" & ") + " \\\\"
            );
        }
    }
}

#[test]
fn skip_and_limit_split_a_run() {
    for list in LISTS.into_iter().chain(["matrices 30030", "count 1..40000"]) {
        let whole = rows(list);
        let size = whole.len() / 3 + 1;
        let parts =
            (0..4).flat_map(|k| rows(&format!("{list} --skip {} --limit {size}", k * size)));
        assert_eq!(parts.collect::<Vec<_>>(), whole, "{list}");
        assert_eq!(json(&format!("{list} --skip 2 --limit 3")).as_array().unwrap().len(), 3);
    }
    assert_eq!(
        rows("lattices 10^18 --skip 2499995231628286896 --limit 18446744073709551615"),
        ["1000000000000000000,999999999999999999,1,bad,,,,,500000000000000000"]
    );
}

#[test]
fn endless_lists_answer_at_once_and_end_quietly_on_a_closed_pipe() {
    for list in [
        "lattices 10^18",
        "matrices 10^18 --coprime",
        "matrices 999999999999999989 --orbits",
        "matrices 10^18 --sailbases",
        "count 1..10^18",
        "count 10^17..10^18",
    ] {
        let mut child = command(list).spawn().unwrap();
        assert_eq!(BufReader::new(child.stdout.take().unwrap()).lines().take(4).count(), 4);
        let output = child.wait_with_output().unwrap();
        assert_eq!(
            (output.status.code(), text(&output.stderr)),
            (Some(0), String::new()),
            "{list}"
        );
    }
}

#[test]
fn each_class_of_gaussian_solutions_has_one_row() {
    let rows = |options: &str| -> Vec<Vec<i64>> {
        let csv = run(&format!("gaussian {options} --max-norm 30 --parts --format csv"));
        assert!(csv.starts_with("a_re,a_im,b_re,b_im,c_re,c_im,d_re,d_im\n"));
        csv.lines()
            .skip(1)
            .map(|line| line.split(',').map(|cell| cell.parse().unwrap()).collect())
            .collect()
    };
    // A pair of factors is named by the least of its eight images.
    let pair = |parts: &[i64]| {
        let turned = std::iter::successors(
            Some([parts[0], parts[1], parts[2], parts[3]]),
            |&[p, q, r, s]| Some([-q, p, s, -r]),
        );
        turned.take(4).flat_map(|[p, q, r, s]| [[p, q, r, s], [r, s, p, q]]).min()
    };
    for z in ["2+3i", "4", "1"] {
        let classes = |options: &str| {
            let mut names: Vec<_> =
                rows(options).iter().map(|row| (pair(&row[..4]), pair(&row[4..]))).collect();
            names.sort_unstable();
            names
        };
        let mut all = classes(z);
        all.dedup();
        assert_eq!(classes(&format!("{z} --classes")), all, "{z}");
    }
}

/// The largest norms of the members that are listed, each of which is checked against the definition.
fn family(re: i64, im: i64, options: &str) -> Vec<BigInt> {
    let csv = run(&format!("gaussian {re}{im:+}i {options} --family --parts --format csv"));
    let check = |line: &str| {
        let parts: Vec<BigInt> = line.split(',').map(|cell| cell.parse().unwrap()).collect();
        let [a, b, c, d] =
            [0, 2, 4, 6].map(|k| num_complex::Complex::new(parts[k].clone(), parts[k + 1].clone()));
        assert_eq!(&a * &b + &c * &d, num_complex::Complex::new(re.into(), im.into()), "{line}");
        assert!(a.norm_sqr().min(b.norm_sqr()) > c.norm_sqr().max(d.norm_sqr()), "{line}");
        a.norm_sqr().max(b.norm_sqr())
    };
    let norms: Vec<BigInt> = csv.lines().skip(1).map(check).collect();
    assert!(norms.is_sorted_by(|one, next| one < next), "{re}{im:+}i");
    norms
}

#[test]
fn every_member_of_a_family_is_a_solution() {
    let norms = family(2, 3, "--max-norm 400 --limit 1000");
    assert!(
        norms.len() == 1000
            && norms.windows(4).any(|four| four == [373, 5165, 71909, 1_001_533].map(BigInt::from))
    );
    let mut witnessed = 0;
    for (re, im) in (-2..8).flat_map(|re| (-1..6).map(move |im| (re, im))) {
        let length = family(re, im, "--max-norm 60").len();
        assert!(length == 10 || (length == 0 && (re * im != 0 || re == im)), "{re}{im:+}i");
        witnessed += usize::from(length > 0 && re * im != 0);
    }
    assert!(witnessed > 20);
    assert!(
        family(2, 1, "--max-norm 2000").is_empty() && family(1, 1, "--max-norm 2000").is_empty()
    );
    assert_eq!(family(0, -(10_i64.pow(18)), "--max-norm 1").len(), 10);
}

#[test]
fn a_range_of_plus_counts_agrees_with_a_search_for_each_n() {
    for (range, length) in [
        ("1..400", 400),
        ("2..17", 16),
        ("65530..65560", 31),
        ("1..70000 --skip 65520 --limit 40", 40),
    ] {
        let lines = run(&format!("count {range} --of plus --format bfile"));
        assert_eq!(lines.lines().count(), length);
        for (n, count) in lines.lines().map(|line| line.split_once(' ').unwrap()) {
            let equation = sailbasis::math::Plus::new(n.parse().unwrap()).unwrap();
            assert_eq!(equation.solutions().count().to_string(), count, "n = {n}");
        }
    }
}
