//! A list of search results whose blocks are computed again when they come into view.

use std::collections::VecDeque;

use egui::Ui;

use crate::{
    gui::{
        model::Command,
        widgets::{list::LongList, rows::Table},
    },
    math::blocks::{BlockRow, Blocks},
    scene::Role,
    text::Text,
};

/// Enough blocks for a screen of rows.
const KEPT_BLOCKS: usize = 64;
const KEPT_ROWS: usize = 400_000;

/// Where the rows come from.
pub struct BlockSource<'a, T> {
    pub blocks: &'a Blocks,
    pub compute: Box<dyn Fn(usize) -> Vec<T> + 'a>,
}

pub struct BlockList<T> {
    list: LongList,
    kept: VecDeque<(usize, Vec<T>)>,
    pub selected: Option<u64>,
    /// The item in that row.
    item: Option<T>,
}

impl<T> Default for BlockList<T> {
    fn default() -> Self {
        Self { list: LongList::default(), kept: VecDeque::new(), selected: None, item: None }
    }
}

fn row<T: Copy>(
    kept: &mut VecDeque<(usize, Vec<T>)>,
    source: &BlockSource<T>,
    k: u64,
) -> Option<T> {
    let BlockRow { block, offset } = source.blocks.locate(k)?;
    if !kept.iter().any(|(number, _)| *number == block) {
        while kept.len() >= KEPT_BLOCKS
            || kept.iter().map(|(_, rows)| rows.len()).sum::<usize>() > KEPT_ROWS
        {
            kept.pop_front();
        }
        kept.push_back((block, (source.compute)(block)));
    }
    kept.iter().find(|(number, _)| *number == block)?.1.get(offset).copied()
}

impl<T: Copy + PartialEq> BlockList<T> {
    /// Selects the row of an item, which is in a known block unless it is not listed.
    pub fn select(
        &mut self,
        source: &BlockSource<T>,
        item: Option<T>,
        block: impl FnOnce(T) -> Option<usize>,
    ) {
        if std::mem::replace(&mut self.item, item) == item {
            return;
        }
        self.selected = item.and_then(|item| {
            let block = block(item)?;
            let offset = (source.compute)(block).iter().position(|&other| other == item)?;
            Some(source.blocks.start(block) + offset as u64)
        });
    }

    /// Returns the item that the command leads to.
    pub fn command(&mut self, command: Command, source: &BlockSource<T>) -> Option<T> {
        self.pick(source, self.list.moved(command, self.selected, source.blocks.total())?)
    }

    fn pick(&mut self, source: &BlockSource<T>, k: u64) -> Option<T> {
        self.selected = Some(k);
        self.item = row(&mut self.kept, source, k);
        self.item
    }

    /// Returns an item that the user has just picked.
    pub fn show<const N: usize>(
        &mut self,
        ui: &mut Ui,

        source: &BlockSource<T>,
        columns: [(f32, Text); N],
        cells: impl Fn(T) -> ([Text; N], Role),
    ) -> Option<T> {
        let length = source.blocks.total();

        let cells = |k: u64| row(&mut self.kept, source, k).map(&cells);
        let picked = Table { name: "Solutions", columns, has_matrices: false }.show(
            ui,
            &mut self.list,
            length,
            self.selected,
            cells,
        )?;
        self.pick(source, picked)
    }
}
