//! `lattices` with its columns, conditions and orders, against brute force.

use serde_json::{Value, json};

use crate::{command, json, run, text};

const EXTRAS: &str = "corner_count,point_count,min_norm,shape,gcd,e,matrix";
const NUMBERS: [&str; 13] = [
    "w",
    "s",
    "h",
    "a",
    "b",
    "c",
    "d",
    "diagonal",
    "corner_count",
    "point_count",
    "min_norm",
    "gcd",
    "e",
];

/// Every cell of one lattice, from its points alone.
fn naive(w: i64, s: i64, h: i64) -> Value {
    let n = w * h;
    let contains = |x: i64, y: i64| y % h == 0 && (x - y / h * s) % w == 0;
    // The leftmost point at each height, from the x axis up to the first point on the y axis.
    let mut sail: Vec<[i64; 2]> = vec![[w, 0]];
    let turn = |o: [i64; 2], p: [i64; 2], q: [i64; 2]| {
        (p[0] - o[0]) * (q[1] - o[1]) - (p[1] - o[1]) * (q[0] - o[0])
    };
    for k in 1.. {
        let next = [k * s % w, k * h];
        while sail.len() > 1 && turn(sail[sail.len() - 2], sail[sail.len() - 1], next) > 0 {
            sail.pop();
        }
        sail.push(next);
        if next[0] == 0 {
            break;
        }
    }
    let corners = 2 + sail.windows(3).filter(|p| turn(p[0], p[1], p[2]) != 0).count();
    let diagonal = sail.iter().find(|p| p[0] == p[1]).map(|p| p[0]);
    let central = sail.windows(2).find(|p| p[0][0] > p[0][1] && p[1][0] < p[1][1]);

    let norm = |p: [i64; 2]| p[0] * p[0] + p[1] * p[1];
    let near = (0..=w).flat_map(|k| [-w, 0, w].map(|shift| [k * s % w + shift, k * h]));
    let near: Vec<[i64; 2]> = near.filter(|&p| p != [0, 0]).collect();
    let p = *near.iter().min_by_key(|&&p| norm(p)).unwrap();
    let q = *near.iter().filter(|&&q| turn([0, 0], p, q) != 0).min_by_key(|&&q| norm(q)).unwrap();
    let dot = (p[0] * q[0] + p[1] * q[1]).abs();
    let shape = match (dot == 0, norm(p) == norm(q)) {
        (true, true) => "square",
        (true, false) => "rectangular",
        (false, is_rhombus) if is_rhombus || 2 * dot == norm(p) => "centred",
        _ => "oblique",
    };
    json!({
        "w": w, "s": s, "h": h, "kind": if diagonal.is_some() { "bad" } else { "good" },
        "a": central.map(|m| m[0][0]), "b": central.map(|m| m[1][1]),
        "c": central.map(|m| m[0][1]), "d": central.map(|m| m[1][0]),
        "diagonal": diagonal, "corner_count": corners, "point_count": sail.len(),
        "min_norm": norm(p), "shape": shape,
        "gcd": (1..=h).filter(|g| [w, s, h].iter().all(|x| x % g == 0)).max(),
        "e": (1..=n).find(|&e| contains(e, e)), "matrix": central,
    })
}

fn naive_list(n: i64) -> Vec<Value> {
    (1..=n).filter(|w| n % w == 0).flat_map(|w| (0..w).map(move |s| naive(w, s, n / w))).collect()
}

fn listed(arguments: &str) -> Vec<Value> {
    json(&format!("lattices {arguments} --with {EXTRAS}")).as_array().unwrap().clone()
}

#[test]
fn every_column_is_that_of_brute_force() {
    for n in 1..=300 {
        assert_eq!(listed(&n.to_string()), naive_list(n), "n = {n}");
    }
}

#[test]
fn the_first_and_last_rows_of_a_huge_index_agree_with_sail() {
    for n in ["10^18", "999999999999999989", "897612484786617600"] {
        let total = json(&format!("count {n}"))[0]["lattices"].as_u64().unwrap();
        for skip in [0, total / 3, total - 6] {
            for row in listed(&format!("{n} --skip {skip} --limit 6")) {
                let sail = json(&format!("sail '{} 0; {} {}'", row["w"], row["s"], row["h"]));
                let wanted = json!([
                    sail["corners"].as_array().unwrap().len(),
                    sail["point_count"],
                    sail["form"][0],
                    sail["shape"],
                    sail["quotient"][0],
                    sail["diagonal_form"][0],
                    sail["matrix"],
                ]);
                assert_eq!(
                    EXTRAS.split(',').map(|name| row[name].clone()).collect::<Value>(),
                    wanted
                );
            }
        }
        for part in ["1/10^17", "10^17/10^17"] {
            let mut rows = listed(&format!("{n} --part {part}"));
            rows.retain(|row| row["s"].as_u64() > Some(0));
            rows.sort_by_key(|row| std::cmp::Reverse(row["min_norm"].as_u64()));
            let sorted = format!("{n} --part {part} --where 's > 0' --sort min_norm --descending");
            assert!(rows.len() > 1 && listed(&sorted) == rows, "{sorted}");
        }
    }
}

/// What a list becomes, by the words of the manual.
fn sorted(mut rows: Vec<Value>, column: &str, descending: bool) -> Vec<Value> {
    rows.sort_by(|one, other| {
        let [one, other] = [&one[column], &other[column]];
        let order = (one.as_u64(), one.as_str()).cmp(&(other.as_u64(), other.as_str()));
        one.is_null().cmp(&other.is_null()).then(if descending { order.reverse() } else { order })
    });
    rows
}

#[test]
fn random_conditions_and_orders_give_what_brute_force_does() {
    let mut rng = fastrand::Rng::with_seed(29);

    let columns = NUMBERS.into_iter().chain(["kind", "shape"]).cycle();
    for (n, column) in (1..=300).zip(columns) {
        let mut rows = naive_list(n);
        let mut line = n.to_string();
        for _ in 0..rng.u8(0..3) {
            let (sign, holds): (_, fn(&u64, &u64) -> bool) = rng
                .choice([
                    ("=", u64::eq as fn(&u64, &u64) -> bool),
                    ("!=", u64::ne),
                    ("<", u64::lt),
                    ("<=", u64::le),
                    (">", u64::gt),
                    (">=", u64::ge),
                ])
                .unwrap();
            let sides = [
                rng.choice(NUMBERS).unwrap().to_owned(),
                if rng.bool() {
                    rng.choice(NUMBERS).unwrap().to_owned()
                } else {
                    rng.u8(0..9).to_string()
                },
            ];
            let [left, right] =
                if rng.bool() { [&sides[0], &sides[1]] } else { [&sides[1], &sides[0]] };
            let value = |row: &Value, side: &str| side.parse().ok().or(row[side].as_u64());
            rows.retain(|row| {
                value(row, left).zip(value(row, right)).is_some_and(|(x, y)| holds(&x, &y))
            });
            line = format!("{line} --where '{left} {sign} {right}'");
        }
        if rng.u8(0..4) == 0 {
            let (name, word) = rng
                .choice([
                    ("kind", "good"),
                    ("kind", "bad"),
                    ("shape", "oblique"),
                    ("shape", "centred"),
                ])
                .unwrap();
            rows.retain(|row| row[name] != word);
            line = format!("{line} --where '{word} != {name}'");
        }
        let (skip, limit) = (rng.usize(0..5), rng.usize(0..400));
        let cut = |rows: Vec<Value>| rows.into_iter().skip(skip).take(limit).collect::<Vec<_>>();
        let span = format!("--skip {skip} --limit {limit}");
        assert_eq!(listed(&format!("{line} {span}")), cut(rows.clone()), "{line} {span}");
        let descending = rng.bool();
        line = format!("{line} --sort {column}{}", if descending { " --descending" } else { "" });
        let rows = sorted(rows, column, descending);
        assert_eq!(listed(&line), rows, "{line}");
        assert_eq!(listed(&format!("{line} {span}")), cut(rows), "{line} {span}");
    }
}

fn csv(arguments: &str) -> Vec<String> {
    run(&format!("lattices {arguments} --format csv")).lines().skip(1).map(str::to_owned).collect()
}

/// From a separate brute force, and from PARI/GP.
#[test]
fn known_best_lattices_and_counts() {
    let best = |arguments: &str| -> Vec<String> {
        let rows = json(&format!("lattices {arguments} --descending"));
        let pair = |row: &Value| {
            format!("{} at {}", row.get("min_norm").unwrap_or(&row["corner_count"]), row["s"])
        };
        rows.as_array().unwrap().iter().map(pair).collect()
    };
    assert_eq!(
        best("1009 --sort min_norm --limit 4"),
        [122, 306, 703, 887].map(|s| format!("1153 at {s}"))
    );
    assert_eq!(best("1009 --sort corner_count --limit 2"), ["8 at 382", "8 at 383"]);
    assert_eq!(best("1000003 --sort min_norm --limit 1"), ["1152605 at 270138"]);
    for (arguments, count) in [
        ("1009 --where 'c = d'", 59),
        ("1009 --where 'corner_count > 6'", 36),
        ("360 --where 'gcd = 1'", 864),
        ("360 --where 'gcd = 1 and kind = bad'", 112),
        ("360 --only bad --where 'gcd = 1'", 112),
    ] {
        assert_eq!(csv(arguments).len(), count, "{arguments}");
    }
}

#[test]
fn the_parts_together_are_the_whole() {
    for (list, count) in [("5040", 7), ("5040 --only good --where 'c < d'", 3), ("3", 9)] {
        let parts = (1..=count).flat_map(|k| csv(&format!("{list} --part {k}/{count}")));
        assert_eq!(parts.collect::<Vec<_>>(), csv(list), "{list}");
    }
    let best = "55440 --sort min_norm --descending --limit 10";
    let mut merged: Vec<String> =
        (1..=5).flat_map(|k| csv(&format!("{best} --part {k}/5"))).collect();
    merged.sort_by_key(|row| {
        std::cmp::Reverse(row.rsplit(',').next().unwrap().parse::<u64>().unwrap())
    });
    assert_eq!(merged[..10], csv(best));
}

#[test]
fn a_stream_is_cut_across_its_pieces_and_ends_at_its_limit() {
    let all = csv("100003 --where 'c = d'");
    for (skip, limit) in [(0, 0), (0, 1), (200, 300), (all.len() - 1, 5), (all.len(), 5)] {
        let line = format!("100003 --where 'c = d' --skip {skip} --limit {limit}");
        let wanted = &all[skip..all.len().min(skip + limit)];
        assert_eq!(csv(&line), wanted);
        assert_eq!(json(&format!("lattices {line}")).as_array().unwrap().len(), wanted.len());
    }
    assert_eq!(csv("10^18 --where 's = 3' --limit 3").len(), 3);
}

#[test]
fn added_columns_follow_the_usual_ones_in_every_format() {
    let line =
        "lattices 14 --where 'w = 14 and s = 5 and gcd = 1' --sort e --with matrix,s,gcd --format";
    let head = "w,s,h,kind,a,b,c,d,diagonal,matrix,gcd,e";
    assert_eq!(
        run(&format!("{line} csv")),
        format!("{head}\n14,5,1,good,5,3,1,1,,[5 1; 1 3],1,7\n")
    );
    assert!(run(&format!("{line} json")).contains(r#""matrix":[[5,1],[1,3]],"gcd":1,"e":7}"#));
    let latex = run(&format!("{line} latex --with min_norm"));
    assert!(
        latex.contains("min\\_norm") && latex.contains("matrix} 5 & 1 \\\\ 1 & 3 \\end"),
        "{latex}"
    );
}

#[test]
fn a_condition_may_be_written_as_people_write_it() {
    for (plain, twins) in [
        ("c = d", &["c==d", " d = c ", "$c = d$", "c\u{a0}=\u{a0}d"][..]),
        ("c != d", &["c ≠ d", "c<>d", "c /= d", "c \\ne d", "c \\neq d"]),
        (
            "a <= 10",
            &["a ≤ 10", "a=<1e1", "10 >= a", "a \\le 2*5", "a \\leq 10", "10 ≥ a", "10 \\geq a"],
        ),
        ("c > 1 and c < 4", &["1 < c < 4", "c>1&&c<4", "c > 1 AND c < 4", "c>1 & c<4"]),
        ("shape = centred", &["shape = centered", "shape == \"centred\""]),
        ("min_norm > 9", &["min_norm > 3^2"]),
        ("s >= 0", &["s > -1", "s < 10^30"]),
    ] {
        let rows = |condition: &str| csv(&format!("60 --where '{condition}'"));
        assert!(!rows(plain).is_empty());
        for twin in twins {
            assert_eq!(rows(twin), rows(plain), "{twin}");
        }
    }
}

#[test]
fn a_mistake_is_pointed_at() {
    for (options, cause) in [
        ("9 --with corners", "the nearest is “corner_count”"),
        ("9 --sort minnorm", "the nearest is “min_norm”"),
        ("9 --sort norm", "the nearest is “min_norm”"),
        ("9 --sort matrix", "cannot be sorted"),
        ("9 --descending", "--sort"),
        ("9 --where 'c = d and shap = square'", "the nearest is “shape” (at character 11)"),
        ("9 --where 'shape = sqare'", "the nearest is “square”"),
        ("9 --where 'matrix = 1'", "cannot be tested"),
        ("9 --where 'c = d + 1'", "no arithmetic"),
        ("9 --where 'c = 2e'", "not an integer"),
        ("9 --where 'c = 1 or d = 1'", "joined by “and” (at character 7)"),
        ("9 --where 'c = 1, d = 1'", "not one column"),
        ("9 --where 'c >'", "is missing (at character 4)"),
        ("9 --where 'c = 1 and'", "is missing"),
        ("9 --where ''", "is missing"),
        ("9 --where good", "write “kind = good”"),
        ("9 --where c", "compared with nothing"),
        ("9 --where 'kind = 1'", "which is good or bad"),
        ("9 --where 'c = good'", "which is a number"),
        ("9 --where 'shape < square'", "by = or !="),
        ("9 --where '1 = 1'", "no column"),
        ("9 --where 'c > 2.5'", "not an integer"),
        ("9 --where 'c > 1.000'", "in doubt"),
        ("9 --part 0/4", "from 1"),
        ("9 --part 5/4", "limit of 4"),
        ("9 --part 3", "3/100"),
        ("10000019 --sort s", "--limit"),
        ("10^9 --sort s --limit 10^8+1", "limit of 10^8"),
        ("10^12 --sort s --limit 1", "--part, into at least 25 times"),
    ] {
        let output = command(&format!("lattices {options}")).output().unwrap();
        let said = text(&output.stderr);
        assert!(output.status.code() == Some(2) && output.stdout.is_empty(), "{options}");
        assert!(said.contains(cause), "{options}: {said}");
    }
}
