//! The result type of each operator, for a left operand `Integer<S, W>` and a right operand `R`.
//!
//! Each is visibly an `Integer`, so a method can be called on `x + 1` before the literal's type
//! is known. Each width is spelled as `uint!` expands the documented formula, so the two are the
//! same type in generic code.

use crate::storage::integer::Integer;
use crate::storage::operand::Operand;
use crate::typelevel::logic::{Bool, True};
use crate::typelevel::sign::{self, Either, Rules, Signed, Unsigned};
use crate::typelevel::{Bits, Plus};

pub(crate) type SignOf<R> = <R as Operand>::Sign;
pub(crate) type WidthOf<R> = <R as Operand>::Width;
pub(crate) type Common<S, W, R> = sign::Common<S, W, SignOf<R>, WidthOf<R>>;
/// `W + 1` if the condition holds.
type Grown<Condition, W> = <Condition as Bool>::Grow<W>;

pub type Sum<S, W, R> = Integer<Either<S, SignOf<R>>, Plus<Common<S, W, R>, Bits<1>>>;
pub type Difference<S, W, R> = Integer<Signed, Plus<Common<S, W, R>, Bits<1>>>;
pub type Product<S, W, R> = Integer<Either<S, SignOf<R>>, Plus<W, WidthOf<R>>>;
pub type Quotient<S, W, R> =
    Integer<Either<S, SignOf<R>>, Grown<<SignOf<R> as Rules>::IsSigned, W>>;
pub type Remainder<S, W, R> = Integer<S, <S as Rules>::RemWidth<W, SignOf<R>, WidthOf<R>>>;
pub type Modulus<S, W, R> = Integer<Unsigned, <S as Rules>::EuclidWidth<W, SignOf<R>, WidthOf<R>>>;
pub type Intersection<S, W, R> =
    Integer<<S as Rules>::Both<SignOf<R>>, <S as Rules>::AndWidth<W, SignOf<R>, WidthOf<R>>>;
pub type Union<S, W, R> = Integer<Either<S, SignOf<R>>, Common<S, W, R>>;
pub type Negation<W> = Integer<Signed, Plus<W, Bits<1>>>;
/// The smallest signed type that holds `Integer<S, W>`.
pub type WithSign<S, W> = Integer<Signed, Grown<<S as Rules>::IsUnsigned, W>>;
/// The left operand's own type, in the shape of the other rules.
pub type Shifted<S, W, R> = Integer<S, <True as Bool>::If<W, R>>;
