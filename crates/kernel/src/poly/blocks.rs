//! Putting a monomial order together from its blocks, first to last.

use super::{Block, MonomialOrder};
use crate::{Error, Result};

/// A monomial order in the making.
///
/// ```
/// use gbs_kernel::poly::{Block, OrderBuilder};
///
/// let mut order = OrderBuilder::new(&[1, 2, 3]);
/// order.lex(1)?;
/// assert_eq!(order.finish()?.blocks(), [Block::Lex(1), Block::GRevLex(vec![2, 3])]);
/// # Ok::<(), gbs_kernel::Error>(())
/// ```
pub struct OrderBuilder<'a> {
    variables: usize,
    /// The degrees of the variables that no block has taken yet.
    free: &'a [i64],
    blocks: Vec<Block>,
}

impl<'a> OrderBuilder<'a> {
    /// For variables of these degrees.
    pub fn new(degrees: &'a [i64]) -> Self {
        Self { variables: degrees.len(), free: degrees, blocks: Vec::new() }
    }

    /// How many blocks there are so far.
    pub fn blocks(&self) -> usize {
        self.blocks.len()
    }

    /// How many variables no block has taken yet.
    pub fn free(&self) -> usize {
        self.free.len()
    }

    fn take(&mut self, count: usize) -> Result<&'a [i64]> {
        self.free
            .split_off(..count)
            .ok_or_else(|| Error::invalid("the monomial order has more variables than the ring"))
    }

    /// Compares by a weight vector, which takes no variables.
    pub fn weights(&mut self, weights: Vec<i64>) {
        self.blocks.push(Block::Weights(weights));
    }

    /// Lex on the next variables.
    pub fn lex(&mut self, count: usize) -> Result<()> {
        self.take(count).map(|_| self.blocks.push(Block::Lex(count)))
    }

    /// RevLex on the next variables.
    pub fn revlex(&mut self, count: usize) -> Result<()> {
        self.take(count).map(|_| self.blocks.push(Block::RevLex(count)))
    }

    /// GLex on the next variables. Unlike GRevLex, it counts each as 1 whatever its degree.
    pub fn glex(&mut self, count: usize) -> Result<()> {
        self.take(count).map(|_| self.blocks.extend([Block::Weights(vec![1; count]), Block::Lex(count)]))
    }

    /// GRevLex on the next variables, by their degrees.
    pub fn grevlex(&mut self, count: usize) -> Result<()> {
        self.take(count).map(|degrees| self.blocks.push(Block::GRevLex(degrees.to_vec())))
    }

    /// GRevLex on the next variables, by these weights.
    pub fn weighted_grevlex(&mut self, weights: Vec<i64>) -> Result<()> {
        self.take(weights.len()).map(|_| self.blocks.push(Block::GRevLex(weights)))
    }

    /// The blocks of an order on all the variables.
    pub fn all_of(&mut self, order: &MonomialOrder) {
        self.blocks.extend_from_slice(order.blocks());
        self.free = &[];
    }

    /// The order, with GRevLex on the variables that are left.
    pub fn finish(mut self) -> Result<MonomialOrder> {
        self.blocks.extend((!self.free.is_empty()).then(|| Block::GRevLex(self.free.to_vec())));
        MonomialOrder::new(self.variables, self.blocks)
    }
}
