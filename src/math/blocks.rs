//! Numbered access to a search result too long to keep.

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::{Error, Progress, sublattices::running_sums};

/// The lengths of the blocks of a list, so that a row is found by computing its block again.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Blocks {
    #[serde(with = "crate::bulk")]
    starts: Vec<u64>,
}

/// A row of a list, as a block and a place in it.
#[derive(Clone, Copy, Debug)]
pub struct BlockRow {
    pub block: usize,
    pub offset: usize,
}

impl Blocks {
    pub fn new(lengths: impl Iterator<Item = u64>) -> Self {
        Self { starts: running_sums(lengths) }
    }

    pub fn total(&self) -> u64 {
        self.starts[self.starts.len() - 1]
    }

    /// The number of the first row of a block.
    pub fn start(&self, block: usize) -> u64 {
        self.starts[block]
    }

    pub fn block_of(&self, row: u64) -> Option<usize> {
        (row < self.total()).then(|| self.starts.partition_point(|&start| start <= row) - 1)
    }

    pub fn locate(&self, row: u64) -> Option<BlockRow> {
        let block = self.block_of(row)?;
        Some(BlockRow { block, offset: usize::try_from(row - self.starts[block]).ok()? })
    }
}

/// Surveys `count` blocks on all cores. Block k is taken to cost about k + 1.
pub(crate) fn survey<T: Send>(
    count: usize,
    progress: &Progress,
    look: impl Fn(usize) -> T + Sync,
) -> Result<Vec<T>, Error> {
    progress.start((count * (count + 1) / 2) as u64);
    let blocks = (0..count).into_par_iter().with_max_len(16);
    blocks.map(|block| progress.advance(block as u64 + 1).map(|()| look(block))).collect()
}
