//! Slow, plain methods that share no code with the library.

use std::collections::BTreeSet;

pub type Point = [i64; 2];
pub type Rows = [[i64; 2]; 2];

pub fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

pub fn turn(o: Point, p: Point, q: Point) -> i64 {
    (p[0] - o[0]) * (q[1] - o[1]) - (p[1] - o[1]) * (q[0] - o[0])
}

/// Jarvis's march from `first` to `last` along the side of the hull that faces the origin.
/// It stops at every point, or only at corners.
pub fn march(points: &[Point], first: Point, last: Point, corners_only: bool) -> Vec<Point> {
    let mut path = vec![first];
    while path[path.len() - 1] != last {
        let here = path[path.len() - 1];
        let distance = |p: Point| (p[0] - here[0]).abs() + (p[1] - here[1]).abs();
        let ahead = points.iter().copied().filter(|&p| turn([0, 0], here, p) > 0);
        let best = ahead.reduce(|best, p| match turn(here, best, p) {
            0 if (distance(p) > distance(best)) == corners_only => p,
            1.. => p,
            _ => best,
        });
        path.push(best.unwrap());
    }
    path
}

/// The sail of ℤ(w, 0) + ℤ(s, h).
pub fn sail([w, s, h]: [i64; 3], corners_only: bool) -> Vec<Point> {
    let n = w * h;
    let all = (0..=n).flat_map(|x| (0..=n).map(move |y| [x, y]));
    let points: Vec<Point> =
        all.filter(|&[x, y]| y % h == 0 && (x - y / h * s) % w == 0 && x + y > 0).collect();
    let last = *points.iter().filter(|p| p[0] == 0).min().unwrap();
    march(&points, [w, 0], last, corners_only)
}

/// All (a, b, c, d) with n = ab + sign·cd and min(a, b) > max(c, d). The search goes past n.
pub fn solutions(n: i64, sign: i64) -> BTreeSet<[u64; 4]> {
    let mut found = BTreeSet::new();
    for a in 1..=n + 3 {
        for b in 1..=n + 3 {
            for c in 0..a.min(b) {
                for d in 0..a.min(b) {
                    if a * b + sign * c * d == n {
                        found.insert([a, b, c, d].map(i64::unsigned_abs));
                    }
                }
            }
        }
    }
    found
}

/// The four subtractions, row steps first; `None` where one is not allowed.
pub fn steps(m @ [[a, b], [c, d]]: Rows) -> [Option<Rows>; 4] {
    [
        [[a - c, b - d], [c, d]],
        [[a, b], [c - a, d - b]],
        [[a - b, b], [c - d, d]],
        [[a, b - a], [c, d - c]],
    ]
    .map(|next| (next != m && next.as_flattened().iter().all(|&x| x >= 0)).then_some(next))
}

/// The reduced matrices that single steps lead to.
pub fn reachable(start: Rows) -> BTreeSet<Rows> {
    let (mut seen, mut open) = (BTreeSet::from([start]), vec![start]);
    while let Some(m) = open.pop() {
        open.extend(steps(m).into_iter().flatten().filter(|&next| seen.insert(next)));
    }
    seen.into_iter().filter(|&m| steps(m) == [None; 4]).collect()
}

pub fn product(p: [[i128; 2]; 2], q: [[i128; 2]; 2]) -> [[i128; 2]; 2] {
    [0, 1].map(|i| [0, 1].map(|j| p[i][0] * q[0][j] + p[i][1] * q[1][j]))
}

/// By expansion along the first row.
pub fn determinant(rows: &[Vec<i64>]) -> i64 {
    let Some((first, rest)) = rows.split_first() else { return 1 };
    let minor =
        |j: usize| rest.iter().map(|row| [&row[..j], &row[j + 1..]].concat()).collect::<Vec<_>>();
    (0..first.len())
        .map(|j| if j % 2 == 0 { 1 } else { -1 } * first[j] * determinant(&minor(j)))
        .sum()
}
