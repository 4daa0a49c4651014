//! `plan` and `matrix`, on a street of venues. The planner's own tests compare it with brute
//! force.

use serde_json::{Value, json};

use crate::support::host::printed;
use crate::support::map::{Map, STREET};
use crate::support::town::Town;
use crate::support::{assert_has, assert_near};

fn street() -> Town {
    Map::draw(100.0, "S-x-y-A-B-C-L-M---------T")
        .way("SxyABCLMT", STREET)
        .node('x', "name=x | amenity=restaurant | takeaway=only")
        .node('y', "name=y | amenity=restaurant | access=private")
        .node('A', "name=A | amenity=restaurant | cuisine=burger")
        .node(
            'B',
            "name=B | amenity=restaurant | cuisine=sushi | diet:vegan=yes | \
             opening_hours=11:00-15:00; PH off",
        )
        .node('C', "name=C | amenity=restaurant | wheelchair=yes")
        .node('L', "name=L | amenity=bar | opening_hours=Fr 19:00-02:00")
        .node('M', "name=M | amenity=pub")
        .install()
}

/// One walker from S, to one stop.
fn request_for(town: &Town, activity: &str) -> Value {
    json!({
        "now": "2027-03-10T09:00:00+01:00",
        "stops": [{"activity": activity}],
        "members": [{"from": town.at('S'), "mode": "walk"}],
    })
}

fn timed_request(town: &Town, activity: &str, start: &str, minutes: u32) -> Value {
    let mut request = request_for(town, activity);
    request["start"] = start.into();
    request["stops"][0]["minutes"] = minutes.into();
    request
}

#[test]
fn needs_tastes_and_cuisines_pick_the_venue() {
    let town = street();
    for (activity, member, meant) in [
        ("dinner", json!({}), "A"),
        ("sushi", json!({}), "B"),
        ("restaurant", json!({"needs": ["vegan"]}), "B"),
        ("restaurant", json!({"needs": ["step_free"]}), "C"),
        (
            "restaurant",
            json!({"needs": ["vegan"], "allow_unverified": true}),
            "A",
        ),
        (
            "restaurant",
            json!({"dislikes": ["burgers"], "likes": ["japanese"]}),
            "B",
        ),
        ("bar", json!({"needs": ["vegan"]}), "L"),
    ] {
        let mut request = request_for(&town, activity);
        request["objective"] = "balanced".into();
        for (key, value) in member.as_object().unwrap() {
            request["members"][0][key] = value.clone();
        }
        assert_eq!(town.venues(&request), meant, "{member}");
    }
}

#[test]
fn a_conflict_is_named_with_its_remedy_and_never_relaxed() {
    let town = street();
    let mut request = request_for(&town, "restaurant");
    request["members"][0]["needs"] = json!(["vegan", "step_free"]);
    let error = town.venues(&request);
    for part in ["No plan meets", "vegan", "step-free", "There is one if you"] {
        assert_has(&error, part);
    }
}

#[test]
fn hours_hold_over_the_whole_visit_past_midnight_and_on_holidays() {
    let town = street();
    for (activity, start, minutes, meant) in [
        ("bar", "sat 01:00", 45, "L"),
        ("bar", "fri 01:00", 45, "M"),
        ("bar", "sat 01:00", 75, "M"),
        ("sushi", "2027-04-30 12:00", 60, "B"),
    ] {
        let request = timed_request(&town, activity, start, minutes);
        assert_eq!(town.venues(&request), meant, "{request}");
    }
    let on_may_day = timed_request(&town, "sushi", "2027-05-01 12:00", 60);
    assert_has(&town.venues(&on_may_day), "No plan");
}

#[test]
fn the_schedule_is_in_local_time_across_a_clock_change() {
    let town = street();
    let plan = town.plan(&timed_request(&town, "bar", "2027-03-28 01:30", 60));
    assert_eq!(plan["stops"][0]["arrive"], "2027-03-28T01:30:00+01:00");
    assert_eq!(plan["stops"][0]["leave"], "2027-03-28T03:30:00+02:00");
    assert_has(plan["members"][0]["leave_by"].as_str().unwrap(), "T01:13");
}

#[test]
fn a_plans_cost_is_the_sum_of_the_matrixs_legs() {
    let town = street();
    let mut request = request_for(&town, "bar");
    request["members"][0]["to"] = town.at('T').into();
    let plan = town.plan(&request);
    let id = plan["stops"][0]["venue"]["id"].as_str().unwrap();
    let venue = format!("venue:{id}");
    let costs = town.matrix(&json!({
        "mode": "walk",
        "cost": "time",
        "from": [town.at('S'), venue],
        "to": [venue, town.at('T')],
    }));
    let there_and_on = costs[0][0] + costs[1][1];
    assert_near(there_and_on, plan["cost"].as_f64().unwrap(), 0.02);
}

/// Six unrated cafes share the spot `S`, and only five others have stars. Six stops are then quick
/// to plan, while it takes a long search to show that six rated cafes cannot be had.
fn town_short_of_rated_cafes() -> Town {
    let town = Map::draw(100.0, "abcdefghijkl-S-----A-B-C-D-E")
        .way("abcdefghijklSABCDE", STREET)
        .install();
    let mut table = String::from("name,activity,lat,lon,stars\n");
    for name in ["Ash", "Birch", "Cedar", "Elm", "Fir", "Oak"] {
        table += &format!("{name},cafe,{},\n", town.at('S'));
    }
    for name in "ABCDE".chars() {
        table += &format!("{name},cafe,{},5\n", town.at(name));
    }
    town.ok(&["venues", "import", &town.write("cafes.csv", table)]);
    town
}

#[test]
fn a_curve_that_the_budget_cut_short_is_not_called_optimal() {
    let town = town_short_of_rated_cafes();
    let members: Vec<Value> = "abcdefghijkl"
        .chars()
        .map(|home| json!({"from": town.at(home), "mode": "walk"}))
        .collect();
    let mut request = timed_request(&town, "cafe", "sat 10:00", 10);
    request["stops"] = vec![request["stops"][0].clone(); 6].into();
    request["members"] = members.into();
    // A timed plan by distance asks for whole legs, which use a budget up fastest.
    request["cost"] = "distance".into();
    request["tradeoff"] = true.into();
    let whole = town.plan(&request);
    assert_eq!(whole["tradeoff"].as_array().unwrap().len(), 9);
    assert_eq!(whole["optimal"], true);

    town.configure("[planning]\nsearch_budget = 1");
    let cut_short = town.plan(&request);
    assert!(cut_short["tradeoff"].as_array().unwrap().len() < 9);
    assert_eq!(cut_short["optimal"], false);

    request["tradeoff"] = false.into();
    assert_eq!(town.plan(&request)["optimal"], true);
}

#[test]
fn a_bad_request_has_an_error_in_its_place_and_the_others_are_planned() {
    let town = street();
    let good = request_for(&town, "bar");
    let cut_short = r#"{"stops": 3"#;
    let crowd = json!({"stops": good["stops"], "members": vec![&good["members"][0]; 41]});
    let lines = format!("{good}\n{cut_short}\n{crowd}\n{good}\n");
    let output = town.run(&["plan", &town.write("many.jsonl", lines), "--json"]);
    assert_has(&printed(&output, 1), "from 1 to 40 members");
    let results = String::from_utf8(output.stdout).unwrap();
    let are_errors: Vec<bool> = results
        .lines()
        .map(|line| line.starts_with("{\"error\""))
        .collect();
    assert_eq!(are_errors, [false, true, true, false]);
    printed(&town.run(&["plan"]), 2);
}

#[test]
fn both_solvers_draw_a_map_whatever_the_names_hold() {
    let town = street();
    let mut request = request_for(&town, "bar");
    request["members"][0]["name"] = "</text><script>&\u{1}".into();
    let file = town.write("one.json", request.to_string());
    let pictures = ["--map", "map.png", "--chart", "chart.png"];
    for (solver, verdict) in [("exact", ", proved best"), ("paper", "not proved best")] {
        let arguments = [["plan", &file, "--solver", solver], pictures].concat();
        assert_has(&town.ok(&arguments), verdict);
        assert!(town.read("map.png").starts_with(b"\x89PNG"));
        assert!(town.read("chart.png").starts_with(b"\x89PNG"));
    }
}

#[test]
fn a_host_adds_an_activity_without_code_or_a_new_import() {
    let town = Map::draw(100.0, "S---K")
        .way("SK", STREET)
        .venues("K", "amenity=karaoke_box")
        .install();
    let wish = request_for(&town, "warbling");
    assert_has(&town.venues(&wish), "don't know the activity");
    town.write(
        "data/activities.toml",
        "[activities.karaoke]\n\
         synonyms = ['warbling']\n\
         minutes = 120\n\
         any = ['amenity=karaoke_box']\n",
    );
    assert_eq!(town.venues(&wish), "K");
}

#[test]
fn the_library_opens_locates_and_plans() {
    let town = street();
    let guide = gatherway::Guide::open(&town.path("data"), None).unwrap();
    let places = guide.locate(&town.at('T')).unwrap();
    assert_near(places[0].lon(), town.map.degrees('T').lon, 1e-6);

    let request = request_for(&town, "bar").to_string().parse().unwrap();
    let plan = guide.plan(&request).unwrap();
    assert_eq!(plan.venues().collect::<Vec<_>>(), [("n76", "L")]);
    assert!(plan.is_optimal());
}

#[test]
fn a_hike_needs_a_path_and_a_cuisine_is_not_a_drive_through() {
    let picture = "
        S-D---M---P
        F";
    let drive_through = "amenity=fast_food | cuisine=mexican | drive_through=yes";
    let town = Map::draw(200.0, picture)
        .way("SDMP", STREET)
        .venues("FP", "natural=peak")
        .venues("M", "amenity=restaurant | cuisine=mexican")
        .venues("D", drive_through)
        .install();
    for (activity, meant) in [("hike", "P"), ("mexican", "M"), ("fast food", "D")] {
        assert_eq!(town.venues(&request_for(&town, activity)), meant);
    }
}
