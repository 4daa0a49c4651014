//! Which activities Overture's categories are, from `config/overture.toml`.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::base::error::{Error, Result};
use crate::base::words;
use crate::region::venues::ActivityCatalogue;

const FILE: &str = include_str!("../../../../config/overture.toml");
const RESTAURANT: &str = "restaurant";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct CategoriesFile {
    least_confidence: f64,
    ignored: Vec<String>,
    activities: BTreeMap<String, Vec<String>>,
}

pub struct OvertureCategories {
    least_confidence: f64,
    /// An ignored category has none.
    activities_by_category: BTreeMap<String, Vec<String>>,
}

impl OvertureCategories {
    pub fn load() -> Result<Self> {
        let file: CategoriesFile = toml::from_str(FILE)
            .map_err(|cause| Error::Fault(format!("overture.toml is not valid: {cause}")))?;
        let mut activities_by_category: BTreeMap<String, Vec<String>> = BTreeMap::new();
        for category in file.ignored {
            activities_by_category.insert(category, Vec::new());
        }
        for (activity, categories) in file.activities {
            for category in categories {
                let activities = activities_by_category.entry(category).or_default();
                activities.push(activity.clone());
            }
        }
        Ok(Self {
            least_confidence: file.least_confidence,
            activities_by_category,
        })
    }

    /// Some of Overture's sources state no confidence, which is not a low one.
    pub fn is_fair(&self, confidence: Option<f64>) -> bool {
        confidence.is_none_or(|confidence| confidence >= self.least_confidence)
    }

    /// The activities of the first of `categories` that is known.
    pub fn kinds(&self, categories: &[String], catalogue: &ActivityCatalogue) -> Vec<String> {
        for category in categories {
            if let Some(activities) = self.activities_by_category.get(category) {
                return activities.clone();
            }
            if let Some(cuisine) = category.strip_suffix("_restaurant") {
                let cuisine = catalogue.named(&words::plain(cuisine));
                let cuisine = cuisine.filter(|activity| activity.is_refreshment());
                let mut kinds = vec![RESTAURANT.into()];
                kinds.extend(cuisine.map(|activity| activity.name.clone()));
                return kinds;
            }
        }
        Vec::new()
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;

    #[test]
    fn every_category_leads_to_activities_that_exist() {
        let catalogue = ActivityCatalogue::load(Path::new("no such folder")).unwrap();
        let categories = OvertureCategories::load().unwrap();
        for activity in categories.activities_by_category.values().flatten() {
            assert!(catalogue.named(activity).is_some(), "{activity}");
        }
    }
}
