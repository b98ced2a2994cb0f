//! Real numbers, their continued fractions, and Raney's machine.

pub(crate) mod closest;
pub(crate) mod fraction;
pub(crate) mod image;
pub(crate) mod interval;
pub(crate) mod quadratic;
pub(crate) mod raney;
pub(crate) mod real;
pub(crate) mod root_sum;
pub(crate) mod slope;
pub(crate) mod surd;
pub(crate) mod terms;
