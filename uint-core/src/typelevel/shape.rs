//! A count as a balanced tree, along which generic code can be unrolled.

use core::marker::PhantomData;

/// A tree of pairs, with a `()` for each item.
pub trait Shape {
    const LEN: usize;
    type First: Shape;
    type Second: Shape;
    /// Where `Second` starts, if `Self` starts at `At`. For a leaf that is `At` again, or the
    /// compiler would follow the recursion for ever.
    type Middle<At: Position>: Position;
}

impl Shape for () {
    const LEN: usize = 1;
    type First = ();
    type Second = ();
    type Middle<At: Position> = At;
}

impl<A: Shape, B: Shape> Shape for (A, B) {
    const LEN: usize = A::LEN + B::LEN;
    type First = A;
    type Second = B;
    type Middle<At: Position> = After<At, A>;
}

/// The index of an item.
pub trait Position {
    const INDEX: usize;
}

pub struct After<At, Skipped>(PhantomData<(At, Skipped)>);

impl Position for () {
    const INDEX: usize = 0;
}

impl<At: Position, Skipped: Shape> Position for After<At, Skipped> {
    const INDEX: usize = At::INDEX + Skipped::LEN;
}
