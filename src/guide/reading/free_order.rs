//! Finds the stops that `in any order` is about.

use super::draft::{Detail, Join, Order, StopDraft};

/// They are those of its own list, between one `then` and the next. If that has fewer than two,
/// they are all. A stop that is said to be first or last stays there.
pub fn mark_movable(drafts: &mut [StopDraft<'_>]) {
    let mut is_for_all = false;
    for list in drafts.chunk_by_mut(|_, next| next.link != Join::Then) {
        let mut is_asked = false;
        for draft in list.iter_mut() {
            let asks = draft
                .details
                .extract_if(.., |detail| matches!(detail.what, Detail::AnyOrder));
            is_asked |= asks.count() > 0;
        }
        if is_asked && list.iter().filter(|draft| draft.has_subject()).count() > 1 {
            free(list);
        } else {
            is_for_all |= is_asked;
        }
    }
    if is_for_all {
        free(drafts);
    }
}

fn free(drafts: &mut [StopDraft<'_>]) {
    for draft in drafts {
        draft.is_movable = !matches!(draft.order, Order::First | Order::Last);
    }
}
