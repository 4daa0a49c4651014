//! GTFS-Realtime messages, written field by field so as to share nothing with the reader.

/// A protocol buffer.
#[derive(Default)]
struct Fields(Vec<u8>);

impl Fields {
    fn varint(mut self, mut value: u64) -> Self {
        while value >= 0x80 {
            self.0.push(value as u8 | 0x80);
            value >>= 7;
        }
        self.0.push(value as u8);
        self
    }

    fn number(self, field: u64, value: i64) -> Self {
        self.varint(field << 3).varint(value as u64)
    }

    fn bytes(self, field: u64, bytes: impl AsRef<[u8]>) -> Self {
        let bytes = bytes.as_ref();
        let mut fields = self.varint(field << 3 | 2).varint(bytes.len() as u64);
        fields.0.extend(bytes);
        fields
    }
}

#[derive(Clone, Copy)]
pub enum Mishap {
    /// By so many seconds, from the call with this `stop_sequence` on.
    Late {
        from: i64,
        seconds: i64,
    },
    /// The call with this `stop_sequence`.
    Skips(i64),
    Cancelled,
}

/// `made_at` is in Unix seconds. A trip that is repeated is written `ID@START`.
pub fn trip_updates(made_at: i64, mishaps: &[(&str, Mishap)]) -> Vec<u8> {
    let header = Fields::default().bytes(1, "2.0").number(3, made_at);
    let mut message = Fields::default().bytes(1, header.0);
    for (name, mishap) in mishaps {
        let mut trip = match name.split_once('@') {
            Some((id, start)) => Fields::default().bytes(1, id).bytes(2, start),
            None => Fields::default().bytes(1, name),
        };
        let mut update = Fields::default();
        match *mishap {
            Mishap::Late { from, seconds } => {
                let departure = Fields::default().number(1, seconds);
                let call = Fields::default().number(1, from).bytes(3, departure.0);
                update = update.bytes(2, call.0);
            }
            Mishap::Skips(sequence) => {
                let call = Fields::default().number(1, sequence).number(5, 1);
                update = update.bytes(2, call.0);
            }
            Mishap::Cancelled => trip = trip.number(4, 3),
        }
        let update = update.bytes(1, trip.0);
        let entity = Fields::default().bytes(1, name).bytes(3, update.0);
        message = message.bytes(2, entity.0);
    }
    message.0
}
