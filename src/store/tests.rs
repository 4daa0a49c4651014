//! What the store promises beyond reading back what it wrote.

use std::sync::Arc;

use sqlx::query;

use super::connection::signed;
use super::{Commit, RatingsUpdate, Store};
use crate::base::units::{Minutes, Timestamp};
use crate::outing::{GroupId, OwnRatings, Person, Rating, UserId};
use crate::region::venues::{Stars, VenueId};

const NOW: Timestamp = Timestamp::from_unix(1_800_000_000);
const GROUP: GroupId = GroupId(1);

async fn rate(store: &Store, user: u64, halves: u8) {
    let rating = Rating {
        venue_name: "Cafe".into(),
        stars: Stars::from_halves(halves),
    };
    let commit = Commit::<Person> {
        outings: Vec::new(),
        deleted: Vec::new(),
        person: Some((UserId(user), Person::default())),
        ratings: Some(RatingsUpdate {
            group: GROUP,
            user: UserId(user),
            ratings: OwnRatings::from([(VenueId("node/1".into()), rating)]),
        }),
        owed: Vec::new(),
        answers: None,
    };
    store.commit(&commit, NOW).await.unwrap();
}

async fn run(store: &Store, sql: &str) {
    query(sql).execute(&store.writer).await.unwrap();
}

fn bytes_on_disk(store: &Store) -> Vec<u8> {
    let mut bytes = std::fs::read(&store.path).unwrap();
    bytes.extend(std::fs::read(store.path.with_extension("db-wal")).unwrap());
    bytes
}

fn holds(bytes: &[u8], id: u64) -> bool {
    bytes.windows(8).any(|window| window == id.to_be_bytes())
}

#[tokio::test]
async fn a_row_does_not_open_under_another_id() {
    let folder = tempfile::tempdir().unwrap();
    let store = Store::scratch(folder.path()).await.unwrap();
    rate(&store, 1, 8).await;
    run(&store, "INSERT INTO people SELECT 2, sealed FROM people").await;
    run(
        &store,
        "INSERT INTO ratings SELECT 9, 1, sealed FROM ratings",
    )
    .await;

    assert_eq!(store.person(UserId(1)).await, Ok(Person::default()));
    let error = store.person(UserId(2)).await.unwrap_err();
    assert!(error.to_string().contains("altered or moved"), "{error}");
    assert!(store.own_ratings(GroupId(9), UserId(1)).await.is_err());
}

#[tokio::test]
async fn a_groups_ratings_are_opened_once_and_kept_up_to_date() {
    let folder = tempfile::tempdir().unwrap();
    let store = Store::scratch(folder.path()).await.unwrap();
    rate(&store, 1, 8).await;
    let first = store.group_ratings(GROUP).await.unwrap();
    let second = store.group_ratings(GROUP).await.unwrap();
    assert!(Arc::ptr_eq(&first, &second));

    rate(&store, 2, 4).await;
    assert_eq!(store.group_ratings(GROUP).await.unwrap().len(), 2);

    store.erase_person(UserId(1), NOW).await.unwrap();
    let left = store.group_ratings(GROUP).await.unwrap();
    assert_eq!(left.keys().collect::<Vec<_>>(), [&UserId(2)]);
}

#[tokio::test]
async fn one_rebuild_within_the_hour_removes_every_byte_of_erased_ids() {
    let folder = tempfile::tempdir().unwrap();
    let store = Store::scratch(folder.path()).await.unwrap();
    let mut rng = fastrand::Rng::with_seed(1);
    let users: Vec<u64> = (0..1000).map(|_| rng.u64(1 << 60..1 << 61)).collect();
    for user in &users {
        query("INSERT INTO ratings VALUES (1, ?, zeroblob(?))")
            .bind(signed(*user))
            .bind(rng.i64(50..900))
            .execute(&store.writer)
            .await
            .unwrap();
    }
    store.empty_log().await.unwrap();
    let full_size = bytes_on_disk(&store).len();

    let (erased, kept) = users.split_at(30);
    for user in erased {
        store.erase_person(UserId(*user), NOW).await.unwrap();
    }
    store.rebuild_if_owed(NOW + Minutes(1)).await.unwrap();
    assert_eq!(
        bytes_on_disk(&store).len(),
        full_size,
        "it was rebuilt early"
    );

    store.rebuild_if_owed(NOW + Minutes(59)).await.unwrap();
    store.empty_log().await.unwrap();
    let bytes = bytes_on_disk(&store);
    assert!(bytes.len() < full_size);
    assert!(holds(&bytes, kept[0]));
    assert!(!erased.iter().any(|user| holds(&bytes, *user)));
}
