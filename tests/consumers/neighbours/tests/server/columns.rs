//! Arrays, `NULL`, integer columns and domains.

use widint::{Decimal, Int, UInt, fixed, int};

use crate::drivers::Driver;

type Usd = Decimal<Int<80>, 2>;

on_both_drivers!(arrays_and_null, integer_columns, domains, other_types, the_server_rounds);

async fn arrays_and_null(db: &mut impl Driver) {
    let values = vec![Some(fixed!(Usd; -19.99)), None, Some(Usd::MAX)];
    let text = format!("{{-19.99,NULL,{}}}", Usd::MAX);
    let print = "SELECT $1::numeric[]::text";
    assert_eq!(db.select_with(print, values.clone()).await, Ok(text.clone()));
    assert_eq!(db.select(&format!("SELECT '{text}'::numeric[]")).await, Ok(values));
    assert_eq!(db.select_with(print, Vec::<Usd>::new()).await, Ok("{}".to_string()));
    for query in ["SELECT '{1,NULL}'::numeric[]", "SELECT '{1,NaN}'::numeric[]"] {
        assert!(db.select::<Vec<Usd>>(query).await.is_err(), "{query}");
    }

    assert_eq!(db.select_with("SELECT $1::numeric IS NULL", None::<Usd>).await, Ok(true));
    assert_eq!(db.select("SELECT NULL::numeric").await, Ok(None::<Usd>));
    assert!(db.select::<Usd>("SELECT NULL::numeric").await.is_err());
}

async fn integer_columns<D: Driver>(db: &mut D) {
    for (column, bits) in [("smallint", 16), ("integer", 32), ("bigint", 64)] {
        db.run(&format!("CREATE TEMP TABLE t{bits} (one {column}, many {column}[])")).await;
        let insert = format!("INSERT INTO t{bits} (one) VALUES ($1) RETURNING one::text");
        let limit = 1i128 << (bits - 1);
        for whole in [-limit, -1, 0, limit - 1] {
            let (integer, money) =
                (Int::<200>::new(whole).unwrap(), Usd::from_integer(whole).unwrap());
            assert_eq!(db.select_with(&insert, integer).await, Ok(whole.to_string()));
            assert_eq!(db.select_with(&insert, money).await, Ok(whole.to_string()));
            let select = format!("SELECT '{whole}'::{column}");
            assert_eq!(db.select(&select).await, Ok(integer));
            assert_eq!(db.select(&select).await, Ok(money));
            assert_eq!(db.select(&select).await.ok(), UInt::<15>::new(whole));
        }
        for outside in [-limit - 1, limit] {
            let outside = Int::<200>::new(outside).unwrap();
            assert!(
                db.select_with::<String>(&insert, outside).await.unwrap_err().contains("range")
            );
        }
        // The manual warns of the second.
        let fraction = db.select_with::<String>(&insert, fixed!(Usd; 1.5)).await;
        assert_eq!(fraction.ok().as_deref(), if D::ASKS_THE_SERVER { None } else { Some("2") });

        let many = int!(12; [-7, 300]).to_vec();
        let insert = format!("INSERT INTO t{bits} (many) VALUES ($1) RETURNING many::text");
        assert_eq!(db.select_with(&insert, many.clone()).await, Ok("{-7,300}".to_string()));
        assert_eq!(db.select(&format!("SELECT '{{-7,300}}'::{column}[]")).await, Ok(many));
    }
}

async fn domains(db: &mut impl Driver) {
    db.run("CREATE DOMAIN pg_temp.uint256 AS numeric(78, 0) CHECK (VALUE >= 0)").await;
    db.run("CREATE DOMAIN pg_temp.tally AS bigint").await;
    db.run("CREATE TEMP TABLE t (wei pg_temp.uint256, count pg_temp.tally)").await;
    let insert = "INSERT INTO t (wei) VALUES ($1) RETURNING wei";
    assert_eq!(db.select_with(insert, UInt::<256>::MAX).await, Ok(UInt::<256>::MAX));
    let insert = "INSERT INTO t (count) VALUES ($1) RETURNING count";
    assert_eq!(db.select_with(insert, UInt::<63>::MAX).await, Ok(UInt::<63>::MAX));
}

async fn other_types(db: &mut impl Driver) {
    for column in ["money", "real", "double precision", "text", "oid"] {
        assert!(db.select::<Usd>(&format!("SELECT '0'::{column}")).await.is_err(), "{column}");
        assert!(db.select::<Vec<Usd>>(&format!("SELECT '{{0}}'::{column}[]")).await.is_err());
    }
}

/// The manual warns of this.
async fn the_server_rounds(db: &mut impl Driver) {
    db.run("CREATE TEMP TABLE t (price numeric(10, 2))").await;
    let stored = db.select_with(
        "INSERT INTO t VALUES ($1) RETURNING price",
        fixed!(Decimal<Int<16>, 3>; 1.005),
    );
    assert_eq!(stored.await, Ok(fixed!(Usd; 1.01)));
}
