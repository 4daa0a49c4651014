//! `agency.txt` and `routes.txt`: who runs which lines, and by whose clock.

use std::collections::HashMap;

use chrono_tz::Tz;

use super::files::{FeedFiles, TableSpec};
use super::values::whole_number;

const AGENCIES: TableSpec<3> = TableSpec {
    file: "agency.txt",
    columns: ["agency_timezone", "agency_id", "agency_name"],
    required: 1,
    most_rows: 100_000,
};
const ROUTES: TableSpec<5> = TableSpec {
    file: "routes.txt",
    columns: [
        "route_id",
        "agency_id",
        "route_short_name",
        "route_long_name",
        "route_type",
    ],
    required: 1,
    most_rows: 1_000_000,
};
const BUS: u32 = 3;

pub struct RouteRow {
    pub id: String,
    pub name: String,
    pub operator: String,
    pub route_type: u32,
}

pub struct FeedRoutes {
    pub zone: Tz,
    pub rows: Vec<RouteRow>,
    pub by_id: HashMap<String, u32>,
}

pub fn read_routes(files: &mut FeedFiles) -> Result<FeedRoutes, String> {
    let mut zone = None;
    let mut operators: HashMap<String, String> = HashMap::new();
    files.read(&AGENCIES, |_, [its_zone, id, name]| {
        let its_zone: Tz = its_zone
            .parse()
            .map_err(|_| "its time zone is not one like Europe/Lisbon")?;
        zone.get_or_insert(its_zone);
        // A feed with one agency need not name it in each route.
        operators.entry(String::new()).or_insert(name.into());
        operators.insert(id.into(), name.into());
        Ok(())
    })?;
    let mut rows = Vec::new();
    let mut by_id = HashMap::new();
    files.read(
        &ROUTES,
        |_, [id, agency, short_name, long_name, route_type]| {
            if id.is_empty() || by_id.contains_key(id) {
                return Err("its id is missing or used twice".into());
            }
            let name = [short_name, long_name]
                .into_iter()
                .find(|name| !name.is_empty());
            let operator = operators.get(agency).or(operators.get(""));
            by_id.insert(id.to_owned(), rows.len() as u32);
            rows.push(RouteRow {
                id: id.into(),
                name: name.unwrap_or(id).into(),
                operator: operator.cloned().unwrap_or_default(),
                route_type: whole_number(route_type).unwrap_or(BUS),
            });
            Ok(())
        },
    )?;
    Ok(FeedRoutes {
        zone: zone.unwrap_or(Tz::UTC),
        rows,
        by_id,
    })
}
