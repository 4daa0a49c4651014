//! QRank's table: a year's page views for each Wikidata item.

use super::record::RecordContent;
use super::values::is_not;
use crate::base::table::{column, whole};

pub struct QRankColumns {
    item: usize,
    page_views: usize,
}

impl QRankColumns {
    pub fn find(header: &[String]) -> Option<Self> {
        Some(Self {
            item: column(header, &["entity", "wikidata", "qid"])?,
            page_views: column(header, &["qrank", "q rank"])?,
        })
    }

    pub fn fame(&self, cells: &[String]) -> Result<RecordContent, String> {
        let item = cells.get(self.item).map_or("", String::as_str);
        let views = cells.get(self.page_views).map_or("", String::as_str);
        Ok(RecordContent::Fame {
            item: item_number(item).ok_or_else(|| is_not(item, "a Wikidata id, such as Q42"))?,
            page_views: count(views).ok_or_else(|| is_not(views, "a number of page views"))?,
        })
    }
}

/// 42 for `Q42`.
pub fn item_number(id: &str) -> Option<u64> {
    id.strip_prefix(['Q', 'q'])?.parse().ok()
}

/// The real file has tens of millions of plain numbers, so those are tried first.
fn count(cell: &str) -> Option<u64> {
    cell.parse().ok().or_else(|| whole(cell)?.try_into().ok())
}
