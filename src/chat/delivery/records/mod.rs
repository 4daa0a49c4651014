//! The stored form of the outbox and of the cards' state. The rules of
//! [`store::records`](crate::store::records) hold here too.

mod card;
mod message;
mod outbox;
