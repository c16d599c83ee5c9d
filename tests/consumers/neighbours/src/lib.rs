//! Connections to the server that `with-server` starts, for the tests of this crate.

use sqlx::postgres::{PgConnectOptions, PgSslMode};
use sqlx::{Connection, PgConnection};

const USER: &str = "tester";
const DATABASE: &str = "postgres";
/// It only completes the name of the socket's file.
const PORT: u16 = 5432;

/// The folder of the socket. There is no default, so that no test can reach another server.
fn socket() -> String {
    std::env::var("WIDINT_TEST_SOCKET").expect("run these tests as `./with-server cargo test`")
}

pub fn client() -> postgres::Client {
    let mut config = postgres::Config::new();
    config.host_path(socket()).port(PORT).user(USER).dbname(DATABASE);
    config.connect(postgres::NoTls).expect("the private server is running")
}

/// Runs `work` on a new connection.
pub fn with_sqlx<T>(work: impl AsyncFnOnce(&mut PgConnection) -> T) -> T {
    let folder = socket();
    let options = PgConnectOptions::new_without_pgpass().host(&folder).socket(&folder).port(PORT);
    let options = options.username(USER).database(DATABASE).ssl_mode(PgSslMode::Disable);
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
    runtime.block_on(async {
        let connection = PgConnection::connect_with(&options).await;
        work(&mut connection.expect("the private server is running")).await
    })
}

#[cfg(doctest)]
#[doc = include_str!("../../../../docs/other-crates.md")]
struct Manual;
