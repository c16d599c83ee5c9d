//! The range proofs of `fit!`.
