//! A small shared cache of values that are slow to make.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

type Slot<V> = Arc<OnceLock<Arc<V>>>;

/// Keeps the most recently used values. Threads that want the same one wait for the first; the others do not.
pub struct Cache<K, V> {
    capacity: usize,
    slots: Mutex<Vec<(K, Slot<V>)>>,
}

impl<K: PartialEq, V> Cache<K, V> {
    pub fn new(capacity: usize) -> Self {
        Self {
            capacity,
            slots: Mutex::new(Vec::new()),
        }
    }

    pub fn get(&self, key: K, make: impl FnOnce() -> V) -> Arc<V> {
        let slot = {
            let mut slots = self.slots.lock().unwrap_or_else(PoisonError::into_inner);
            let known = slots.iter().position(|(other, _)| *other == key);
            let slot = known.map_or_else(Slot::default, |index| slots.remove(index).1);
            slots.insert(0, (key, slot.clone()));
            slots.truncate(self.capacity);
            slot
        };
        slot.get_or_init(|| Arc::new(make())).clone()
    }

    pub fn forget(&self, key: &K) {
        self.slots
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .retain(|(other, _)| other != key);
    }
}
