//! The sail of a lattice (§4).

use serde::Serialize;

use crate::math::{Lattice, Matrix, Vector};

/// A straight piece of a sail: `length` equal steps from one corner to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Edge {
    start: Vector,
    step: Vector,
    length: u64,
}

impl Edge {
    /// The corner nearer to the x axis.
    pub const fn start(self) -> Vector {
        self.start
    }

    /// The step from one lattice point of the edge to the next: leftwards and upwards.
    pub const fn step(self) -> Vector {
        self.step
    }

    /// The number of steps, at least 1.
    pub const fn length(self) -> u64 {
        self.length
    }

    /// The corner nearer to the y axis.
    pub fn end(self) -> Vector {
        self.point(self.length)
    }

    /// The lattice point `steps ≤ length` steps from the start.
    pub(crate) fn point(self, steps: u64) -> Vector {
        self.start + steps.cast_signed() * self.step
    }
}

/// Equal consecutive terms of a Hirzebruch–Jung continued fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct TermRun {
    /// The term, at least 2.
    pub term: u64,
    /// How often it is repeated. Only runs of 2s are longer than 1.
    pub count: u64,
}

/// The boundary of the convex hull of a lattice's non-zero points in the first quadrant, from the
/// x axis to the y axis.
///
/// It has O(log n) corners but up to n + 1 lattice points, so it is kept as edges.
///
/// ```
/// use sailbasis::math::{Lattice, Vector};
/// let sail = Lattice::new(7, 5, 1)?.sail();
/// let corners: Vec<Vector> = sail.corners().collect();
/// assert_eq!(corners, [Vector::new(7, 0), Vector::new(1, 3), Vector::new(0, 7)]);
/// assert_eq!(sail.point_count(), 5);
/// # Ok::<(), sailbasis::math::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Sail(Vec<Edge>);

impl Sail {
    /// Walks from (w, 0) to the y axis, an edge at a time.
    ///
    /// Invariant: `start` and `start + step` are neighbours on the sail. By §4 that holds if and only if
    /// both lie in the quadrant, their determinant is n, and the step goes left and up. Adding a
    /// multiple of `start` to the step keeps the determinant. The sizes of `start.x` and `step.x`
    /// fall as in Euclid's algorithm, so there are O(log n) edges.
    pub(in crate::math) fn walk(lattice: Lattice) -> impl Iterator<Item = Edge> {
        let edge = |start: Vector, step: Vector| Edge {
            start,
            step,
            length: (start.x / -step.x).unsigned_abs(),
        };
        let [first, second] = lattice.basis().rows();
        std::iter::successors(Some(edge(first, second - first)), move |last| {
            let start = last.end();
            // One more step would cross the y axis, as −step.x > start.x. The least turn that
            // mends this gives the point nearest to the origin, which is the next on the sail.
            (start.x != 0).then(|| edge(start, last.step + (-last.step.x - 1) / start.x * start))
        })
    }

    /// The edges. There is at least one.
    pub fn edges(&self) -> &[Edge] {
        &self.0
    }

    /// The corners, the two ends included.
    pub fn corners(&self) -> impl Iterator<Item = Vector> {
        self.0.iter().map(|edge| edge.start).chain(self.0.last().map(|edge| edge.end()))
    }

    /// The number of lattice points on the sail. They are the Hilbert basis of Λ ∩ ℕ².
    pub fn point_count(&self) -> u64 {
        1 + self.0.iter().map(|edge| edge.length).sum::<u64>()
    }

    /// The lattice points of the sail. There may be 10¹⁸ of them; each costs a constant time.
    pub fn points(&self) -> impl DoubleEndedIterator<Item = Vector> {
        let before_end = |edge: &Edge| {
            let edge = *edge;
            (0..edge.length).map(move |k| edge.point(k))
        };
        self.0.iter().flat_map(before_end).chain(self.0.last().map(|edge| edge.end()))
    }

    /// The lattice point number `k` of the sail, from 0.
    pub fn point(&self, mut k: u64) -> Option<Vector> {
        for edge in &self.0 {
            if k <= edge.length {
                return Some(edge.point(k));
            }
            k -= edge.length;
        }
        None
    }

    /// The sailbasis whose rows are the points `k` and `k + 1`.
    pub fn sailbasis(&self, k: u64) -> Option<Matrix> {
        Some(Matrix::from_rows(self.point(k)?, self.point(k + 1)?))
    }

    /// The numbers `k[i]` with `p[i−1] + p[i+1] = k[i]·p[i]` along the sail: the Hirzebruch–Jung
    /// continued fraction of w/s. Empty when s = 0.
    ///
    /// Inside an edge k = 2. At a corner p the step changes by (k − 2)·p.
    pub fn hirzebruch_jung(&self) -> Vec<TermRun> {
        let mut runs = Vec::new();
        for (i, edge) in self.0.iter().enumerate() {
            if i > 0 {
                let turn = (edge.step.x - self.0[i - 1].step.x) / edge.start.x;
                runs.push(TermRun { term: 2 + turn.unsigned_abs(), count: 1 });
            }
            if edge.length > 1 {
                runs.push(TermRun { term: 2, count: edge.length - 1 });
            }
        }
        runs
    }
}

impl Lattice {
    /// The sail, in O(log n) steps.
    pub fn sail(self) -> Sail {
        let mut edges = Vec::with_capacity(16);
        edges.extend(Sail::walk(self));
        Sail(edges)
    }
}
