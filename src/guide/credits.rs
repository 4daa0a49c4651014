//! Whom to thank for the maps and the imported data.

use std::collections::BTreeSet;

use super::regions::Regions;
use crate::base::words;
use crate::language::{Language, tr};
use crate::region::venues::Credit;

/// A national feed has hundreds. Each rider is told their own.
const LONGEST_LIST_OF_OPERATORS: usize = 150;

impl Regions {
    /// A line for OpenStreetMap, one for each source that a region's venues come from, and one for those
    /// whose timetables it has, whose names `escape` makes safe.
    pub fn credits(&self, language: Language, escape: fn(&str) -> String) -> Vec<String> {
        let mut credits: BTreeSet<Credit> = BTreeSet::new();
        let mut operators = BTreeSet::new();
        for name in self.names() {
            // Members see nothing of a region or of data that cannot be opened.
            if let Ok(guide) = self.guide(&name)
                && let Ok(listings) = guide.listings()
            {
                credits.extend(listings.iter().flat_map(|listing| &listing.credits));
                operators.extend(guide.feeds().flat_map(|(_, about)| about.operators.clone()));
            }
        }
        let mut lines = vec![tr!(language, "help-credit")];
        for credit in credits {
            lines.push(language.say(&credit.into()));
        }
        if !operators.is_empty() {
            let names = words::clipped(
                &Vec::from_iter(operators).join(", "),
                LONGEST_LIST_OF_OPERATORS,
            );
            lines.push(tr!(language, "ride-credit", operators = escape(&names)));
        }
        lines
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;
    use crate::region::Recipe;

    #[test]
    fn a_source_is_credited_once_its_data_is_imported() {
        let folder = tempfile::tempdir().unwrap();
        let map = folder.path().join("town.osm");
        let street = "<osm><node id='1' lat='50' lon='6'/><node id='2' lat='50' lon='6.01'/>\
                      <way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='residential'/>\
                      </way></osm>";
        fs::write(&map, street).unwrap();
        let regions = Regions::open(folder.path()).unwrap();
        let recipe = Recipe::of(&map.display().to_string());
        regions.install(recipe, None, &|_| {}).unwrap();
        assert_eq!(regions.credits(Language::english(), str::to_owned).len(), 1);

        let listing = r#"{"id":"x1","name":"A","point":{"lat_e7":0,"lon_e7":0},"kinds":[],
            "credits":["overture"]}"#;
        fs::write(regions.files("town").venues, listing).unwrap();
        assert!(
            regions.credits(Language::english(), str::to_owned)[1]
                .contains("Overture Maps Foundation")
        );
    }
}
