//! Whether some points are where a sail meets the diagonal, and if not, the fact that fails.

use num_bigint::BigInt;
use num_integer::Integer;

use crate::math::{Kind, Lattice, Vector};

/// What is to be said of one point, or of two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reply {
    Right,
    /// One lattice point beside the diagonal decides nothing yet.
    Unfinished,
    /// It is the origin, or has a negative coordinate.
    OutsideQuadrant(Vector),
    NotInLattice(Vector),
    OneSide,
    /// This lattice point is on the segment that joins them.
    Between(Vector),
    /// This lattice point is in front: nearer on the diagonal, or in their triangle with the origin.
    InFront(Vector),
    /// They are a basis, but the further one is the nearer one plus this point of the quadrant.
    SlopesUp(Vector),
    /// The segment between these lattice points crosses the diagonal at half the point that was picked.
    SegmentInFront([Vector; 2]),
}

const fn is_in_quadrant(point: Vector) -> bool {
    point.x >= 0 && point.y >= 0 && (point.x > 0 || point.y > 0)
}

impl Lattice {
    /// A point on the diagonal is judged alone.
    pub(crate) fn judge(self, picked: &[Vector]) -> Reply {
        if let Some(&point) = picked.iter().find(|&&point| !is_in_quadrant(point)) {
            return Reply::OutsideQuadrant(point);
        }
        if let Some(&point) = picked.iter().find(|&&point| !self.contains(point)) {
            return Reply::NotInLattice(point);
        }
        match (picked.iter().find(|point| point.x == point.y), picked) {
            (Some(&point), _) => self.judge_on_diagonal(point),
            (None, &[p, q]) if (p.x > p.y) == (q.x > q.y) => Reply::OneSide,
            (None, &[p, q]) if p.x > p.y => self.judge_pair(p, q),
            (None, &[p, q]) => self.judge_pair(q, p),
            _ => Reply::Unfinished,
        }
    }

    fn judge_on_diagonal(self, point: Vector) -> Reply {
        let [_, first] = self.diagonal_form().basis().rows();
        match self.kind() {
            _ if point != first => Reply::InFront(first),
            Kind::Bad(_) => Reply::Right,
            // It is a sum of u and v, each taken at least once.
            kind @ Kind::Good(_) => {
                Reply::SegmentInFront([kind.vectors()[0], point - kind.vectors()[0]])
            }
        }
    }

    /// u is below the diagonal and v above it. By §4 they are neighbours on the sail if and only if they are a basis that slopes down.
    fn judge_pair(self, u: Vector, v: Vector) -> Reply {
        if u.cross(v) == self.index().get().into() {
            let upwards = [v - u, u - v].into_iter().find(|&step| is_in_quadrant(step));
            return upwards.map_or(Reply::Right, Reply::SlopesUp);
        }
        let before_end = |from: Vector, to: Vector| {
            Some(from + self.shortest_along(to - from)).filter(|&point| point != to)
        };
        if let Some(point) = before_end(u, v) {
            return Reply::Between(point);
        }
        let on_a_side = before_end(Vector::ZERO, u).or_else(|| before_end(Vector::ZERO, v));
        Reply::InFront(on_a_side.unwrap_or_else(|| self.inside_triangle(u, v)))
    }

    /// Those of a lattice point in the Hermite basis.
    fn coordinates(self, point: Vector) -> [i128; 2] {
        let row = i128::from(point.y) / i128::from(self.h);
        [(i128::from(point.x) - row * i128::from(self.s)) / i128::from(self.w), row]
    }

    /// The first lattice point on the way to another.
    fn shortest_along(self, point: Vector) -> Vector {
        let [i, j] = self.coordinates(point);
        let steps = i64::try_from(i.gcd(&j)).expect("it divides both coordinates of the point");
        Vector::new(point.x / steps, point.y / steps)
    }

    /// If det(u, v) = m·n and u is part of a basis, then (v + r·u)/m is a lattice point for one r < m.
    fn inside_triangle(self, u: Vector, v: Vector) -> Vector {
        let m = BigInt::from(u.cross(v) / i128::from(self.index().get()));
        let [[a, b], [c, d]] = [u, v].map(|point| self.coordinates(point));
        let bezout = a.extended_gcd(&b);
        let r = (-(BigInt::from(bezout.x) * c + BigInt::from(bezout.y) * d)).mod_floor(&m);
        let mean =
            |u: i64, v: i64| i64::try_from((v + &r * u) / &m).expect("it is within the triangle");
        Vector::new(mean(u.x, v.x), mean(u.y, v.y))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::{Index, Sublattices};

    fn cross(origin: Vector, p: Vector, q: Vector) -> i128 {
        (p - origin).cross(q - origin)
    }

    /// From the definitions, with the lattice as a list of its points in the quadrant.
    fn check(points: &[Vector], picked: &[Vector], reply: Reply) {
        let is_known = |point: &Vector| points.contains(point);
        let on_diagonal = picked.iter().find(|point| point.x == point.y);
        let is_side_of_hull =
            |u: Vector, v: Vector| points.iter().all(|&point| cross(u, v, point) <= 0);
        let is_between = |u: Vector, v: Vector, point: Vector| {
            cross(u, v, point) == 0 && (point - u).dot(point - v) < 0
        };
        let ordered = || {
            if picked[0].x > picked[0].y { [picked[0], picked[1]] } else { [picked[1], picked[0]] }
        };
        let below = || points.iter().filter(|point| point.x > point.y);
        let is_right = picked.iter().all(is_known)
            && match on_diagonal {
                Some(&point) => {
                    points.iter().all(|other| other.x != other.y || other.x >= point.x)
                        && below().all(|&u| {
                            points.iter().filter(|v| v.x < v.y).all(|&v| cross(u, v, point) >= 0)
                        })
                }
                None => {
                    picked.len() == 2 && {
                        let [u, v] = ordered();
                        u.x > u.y
                            && v.x < v.y
                            && is_side_of_hull(u, v)
                            && !points.iter().any(|&point| is_between(u, v, point))
                    }
                }
            };
        assert_eq!(reply == Reply::Right, is_right, "{picked:?}: {reply:?}");
        let holds = match reply {
            Reply::OutsideQuadrant(point) => {
                picked.contains(&point) && (point.x < 0 || point.y < 0 || point == Vector::ZERO)
            }
            Reply::NotInLattice(point) => picked.contains(&point) && !is_known(&point),
            _ if !picked.iter().all(is_known) => false,
            Reply::Right => true,
            Reply::Unfinished => picked.len() == 1 && on_diagonal.is_none(),
            Reply::OneSide => picked.iter().all(|p| p.x > p.y) || picked.iter().all(|p| p.x < p.y),
            Reply::Between(point) => is_known(&point) && is_between(picked[0], picked[1], point),
            Reply::InFront(point) if let Some(far) = on_diagonal => {
                is_known(&point) && point.x == point.y && point.x < far.x
            }
            Reply::InFront(point) => {
                let [u, v] = ordered();
                is_known(&point)
                    && u.cross(point) >= 0
                    && point.cross(v) >= 0
                    && cross(u, v, point) > 0
            }
            Reply::SlopesUp(step) => {
                is_known(&step) && (picked[0] + step == picked[1] || picked[1] + step == picked[0])
            }
            Reply::SegmentInFront([p, q]) => {
                is_known(&p) && is_known(&q) && p.x != p.y && on_diagonal == Some(&(p + q))
            }
        };
        assert!(holds, "{picked:?}: {reply:?}");
    }

    #[test]
    fn every_pair_of_points_gets_a_true_reply() {
        for n in 1..=12_i64 {
            let square: Vec<Vector> =
                (-1..=n + 1).flat_map(|x| (-1..=n + 1).map(move |y| Vector::new(x, y))).collect();
            for lattice in &Sublattices::new(Index::clamped(n.cast_unsigned())) {
                let [first, second] = lattice.basis().rows();
                let mut points: Vec<Vector> = (-2 * n..=2 * n)
                    .flat_map(|i| (0..=n + 1).map(move |j| i * first + j * second))
                    .collect();
                points.retain(|p| *p != Vector::ZERO && p.x.min(p.y) >= 0 && p.x.max(p.y) <= n + 1);
                for &p in &square {
                    check(&points, &[p], lattice.judge(&[p]));
                    for &q in square.iter().filter(|&&q| q != p) {
                        check(&points, &[p, q], lattice.judge(&[p, q]));
                    }
                }
            }
        }
    }

    #[test]
    fn far_points_of_a_huge_lattice_get_a_point_in_front() {
        let lattice = Lattice::new(Index::MAX.get(), 381_966_011_250_105_151, 1).unwrap();
        let [u, v] = lattice.kind().vectors();
        let [p, q] = [1_000_000_007 * u + v, 999_999_938 * v + 2 * u];
        let Reply::InFront(point) = lattice.judge(&[p, q]) else { panic!() };
        assert!(
            lattice.contains(point)
                && p.cross(point) >= 0
                && point.cross(q) >= 0
                && cross(p, q, point) > 0
        );
    }
}
