//! The operands of `exact!`'s operators, whose methods the other files here supply.

use core::marker::PhantomData;

/// The operands of a binary operator.
pub struct Pair<A, B>(pub A, pub B);

/// The operand of a prefix operator.
pub struct Single<A>(pub A);

/// Two operands, each an integer or a fixed-point value, and the point of their sum.
pub struct Terms<A, B, Point>(pub(super) A, pub(super) B, pub(super) PhantomData<Point>);

/// One such operand, and its point.
pub struct Lone<A, Point>(pub(super) A, pub(super) PhantomData<Point>);
