//! Conversion between a type and its record.

use std::collections::BTreeMap;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::outing::Private;

/// A type that has a stored form.
pub trait Stored {
    type Record: Serialize + DeserializeOwned;

    fn to_record(&self) -> Self::Record;

    fn from_record(record: Self::Record) -> Self;
}

/// A type that is a whole row, and so says which version of its record it holds.
pub trait Versioned {
    /// An enum with a variant for each version that has been released.
    type Versions: Serialize + DeserializeOwned;

    fn to_latest(&self) -> Self::Versions;

    fn from_any(versions: Self::Versions) -> Self;
}

impl<T: Stored> Stored for Option<T> {
    type Record = Option<T::Record>;

    fn to_record(&self) -> Self::Record {
        self.as_ref().map(T::to_record)
    }

    fn from_record(record: Self::Record) -> Self {
        record.map(T::from_record)
    }
}

impl<T: Stored> Stored for Private<T> {
    type Record = T::Record;

    #[expect(
        clippy::disallowed_methods,
        reason = "a record is sealed before it is written"
    )]
    fn to_record(&self) -> Self::Record {
        self.for_storage().to_record()
    }

    fn from_record(record: Self::Record) -> Self {
        Self::new(T::from_record(record))
    }
}

impl<T: Stored> Stored for Vec<T> {
    type Record = Vec<T::Record>;

    fn to_record(&self) -> Self::Record {
        self.iter().map(T::to_record).collect()
    }

    fn from_record(record: Self::Record) -> Self {
        record.into_iter().map(T::from_record).collect()
    }
}

impl<K: Clone + Ord + Serialize + DeserializeOwned, T: Stored> Stored for BTreeMap<K, T> {
    type Record = BTreeMap<K, T::Record>;

    fn to_record(&self) -> Self::Record {
        self.iter()
            .map(|(key, value)| (key.clone(), value.to_record()))
            .collect()
    }

    fn from_record(record: Self::Record) -> Self {
        record
            .into_iter()
            .map(|(key, value)| (key, T::from_record(value)))
            .collect()
    }
}
