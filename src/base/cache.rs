//! A small shared cache of values that are slow to make.

use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

/// Empty until the first thread that wants the value has made it.
type SharedValue<V> = Arc<OnceLock<Arc<V>>>;

struct CacheEntry<K, V> {
    key: K,
    value: SharedValue<V>,
}

/// Keeps the most recently used values. Threads that want the same one wait for the first; the
/// others do not.
pub struct Cache<K, V> {
    capacity: usize,
    /// The most recently used comes first.
    entries: Mutex<Vec<CacheEntry<K, V>>>,
}

impl<K: PartialEq, V> Cache<K, V> {
    pub fn new(capacity: usize) -> Self {
        Self {
            capacity,
            entries: Mutex::new(Vec::new()),
        }
    }

    pub fn get(&self, key: K, make: impl FnOnce() -> V) -> Arc<V> {
        let value = self.move_to_front(key);
        value.get_or_init(|| Arc::new(make())).clone()
    }

    /// The value, if it has been made.
    pub fn peek(&self, key: &K) -> Option<Arc<V>> {
        let entries = self.lock();
        let entry = entries.iter().find(|entry| entry.key == *key)?;
        entry.value.get().cloned()
    }

    pub fn forget(&self, key: &K) {
        self.lock().retain(|entry| entry.key != *key);
    }

    /// Returns whether it held anything.
    pub fn clear(&self) -> bool {
        !std::mem::take(&mut *self.lock()).is_empty()
    }

    /// Adds an empty entry if the key has none. The lock is let go before any value is made.
    fn move_to_front(&self, key: K) -> SharedValue<V> {
        let mut entries = self.lock();
        let value = match entries.iter().position(|entry| entry.key == key) {
            Some(index) => entries.remove(index).value,
            None => SharedValue::default(),
        };
        let entry = CacheEntry {
            key,
            value: value.clone(),
        };
        entries.insert(0, entry);
        entries.truncate(self.capacity);
        value
    }

    fn lock(&self) -> MutexGuard<'_, Vec<CacheEntry<K, V>>> {
        self.entries.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
