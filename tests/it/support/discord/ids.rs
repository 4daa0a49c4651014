//! The ids of the fake's application, chats and servers.

use serde_json::Value;

pub const TOKEN: &str = "OTAw.made-up.for-tests";
pub const APPLICATION: &str = "900";
pub const BOT_USER: u64 = 900;
/// Chats with odd ids are channels, each in a server of its own. Those with even ids are group DMs.
pub const CHANNEL: u64 = 1;
pub const GROUP: u64 = 2;
/// Added to a user's id, it gives their direct messages.
pub const DIRECT: u64 = 1 << 40;
/// Discord picks a server's shard by the bits of its id above these.
const SHARD_SHIFT: u32 = 22;

pub fn is_group(chat: u64) -> bool {
    chat < DIRECT && chat.is_multiple_of(2)
}

pub fn server_of(chat: u64) -> u64 {
    (chat / 2 + 2) << SHARD_SHIFT
}

pub fn shard_of(chat: u64, shards: u64) -> u64 {
    if is_group(chat) {
        0
    } else {
        (server_of(chat) >> SHARD_SHIFT) % shards
    }
}

/// Discord writes its ids as strings.
pub fn number(id: &Value) -> u64 {
    id.as_str().unwrap().parse().unwrap()
}
