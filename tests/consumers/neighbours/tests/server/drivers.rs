//! The two drivers behind one trait, so that each test runs on both.

use std::error::Error;
use std::fmt::Debug;

use postgres::types::{FromSqlOwned, ToSql};
use sqlx::{AssertSqlSafe, Decode, Encode, PgConnection, Postgres, Row, Type};

pub trait Value:
    ToSql
    + FromSqlOwned
    + Type<Postgres>
    + for<'a> Encode<'a, Postgres>
    + for<'a> Decode<'a, Postgres>
    + Clone
    + Debug
    + PartialEq
    + Send
    + Sync
{
}

impl<T> Value for T where
    T: ToSql
        + FromSqlOwned
        + Type<Postgres>
        + for<'a> Encode<'a, Postgres>
        + for<'a> Decode<'a, Postgres>
        + Clone
        + Debug
        + PartialEq
        + Send
        + Sync
{
}

/// An error is its words, with those of its causes.
pub type Outcome<T> = Result<T, String>;

fn words(error: impl Error + 'static) -> String {
    let chain = std::iter::successors(Some(&error as &dyn Error), |&error| error.source());
    chain.map(|error| format!("{error}. ")).collect()
}

/// Each query gives one row of one column.
pub trait Driver {
    /// Whether a parameter has the type that the query needs, and not the one that its value has.
    const ASKS_THE_SERVER: bool;

    async fn run(&mut self, statements: &str);
    async fn select<T: Value>(&mut self, query: &str) -> Outcome<T>;
    async fn select_with<T: Value>(&mut self, query: &str, parameter: impl Value) -> Outcome<T>;
}

impl Driver for postgres::Client {
    const ASKS_THE_SERVER: bool = true;

    async fn run(&mut self, statements: &str) {
        self.batch_execute(statements).unwrap();
    }

    async fn select<T: Value>(&mut self, query: &str) -> Outcome<T> {
        self.query_one(query, &[]).unwrap().try_get(0).map_err(words)
    }

    async fn select_with<T: Value>(&mut self, query: &str, parameter: impl Value) -> Outcome<T> {
        self.query_one(query, &[&parameter]).and_then(|row| row.try_get(0)).map_err(words)
    }
}

impl Driver for PgConnection {
    const ASKS_THE_SERVER: bool = false;

    async fn run(&mut self, statements: &str) {
        sqlx::raw_sql(AssertSqlSafe(statements)).execute(self).await.unwrap();
    }

    /// Reads the binary form and the text, which must agree.
    async fn select<T: Value>(&mut self, query: &str) -> Outcome<T> {
        let binary = sqlx::query(AssertSqlSafe(query)).fetch_one(&mut *self).await.unwrap();
        let text = sqlx::raw_sql(AssertSqlSafe(query)).fetch_one(self).await.unwrap();
        let [binary, text] = [binary, text].map(|row| row.try_get(0).map_err(words));
        assert_eq!(binary, text, "{query}");
        binary
    }

    async fn select_with<T: Value>(&mut self, query: &str, parameter: impl Value) -> Outcome<T> {
        let query = sqlx::query(AssertSqlSafe(query)).persistent(false).bind(parameter);
        query.fetch_one(self).await.and_then(|row| row.try_get(0)).map_err(words)
    }
}

/// The result of a future that never waits. The `postgres` client blocks, and has its own runtime.
pub fn at_once<T>(future: impl Future<Output = T>) -> T {
    let context = &mut std::task::Context::from_waker(std::task::Waker::noop());
    match std::pin::pin!(future).poll(context) {
        std::task::Poll::Ready(value) => value,
        std::task::Poll::Pending => unreachable!("a blocking client does not yield"),
    }
}

/// Makes two tests of each function that takes a driver.
macro_rules! on_both_drivers {
    ($($check:ident),*) => {$(
        mod $check {
            #[test]
            fn postgres() {
                crate::drivers::at_once(super::$check(&mut consumer_neighbours::client()));
            }

            #[test]
            fn sqlx() {
                consumer_neighbours::with_sqlx(async |connection| super::$check(connection).await);
            }
        }
    )*};
}
