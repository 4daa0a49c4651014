//! The channel in which a local chat's members usually meet.

use crate::outing::{Chat, ChatId, ServerId};

/// A channel in a server that the bot is in.
pub const CHANNEL: Chat = Chat {
    id: ChatId(1),
    server: Some(ServerId(2)),
    can_post: true,
};
