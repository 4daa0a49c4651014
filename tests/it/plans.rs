//! `plan` and `matrix`, on a street of venues. The planner's own tests compare it with brute force.

use serde_json::{Value, json};

use crate::support::host::printed;
use crate::support::map::{Map, STREET, Town};
use crate::support::{assert_has, assert_near};

fn street() -> Town {
    Map::draw(100.0, "S-x-y-A-B-C-L-M---------T")
        .way("SxyABCLMT", STREET)
        .node('x', "name=x | amenity=restaurant | takeaway=only")
        .node('y', "name=y | amenity=restaurant | access=private")
        .node('A', "name=A | amenity=restaurant | cuisine=burger")
        .node('B', "name=B | amenity=restaurant | cuisine=sushi | diet:vegan=yes | opening_hours=11:00-15:00; PH off")
        .node('C', "name=C | amenity=restaurant | wheelchair=yes")
        .node('L', "name=L | amenity=bar | opening_hours=Fr 19:00-02:00")
        .node('M', "name=M | amenity=pub")
        .install()
}

/// One walker from S, with `member` and `rest` laid over the request.
fn request(town: &Town, stop: Value, member: Value, rest: Value) -> Value {
    let mut request = json!({
        "now": "2027-03-10T09:00:00+01:00", "stops": [stop], "members": [{"from": town.at('S'), "mode": "walk"}],
    });
    request["members"][0]
        .as_object_mut()
        .unwrap()
        .extend(member.as_object().unwrap().clone());
    request
        .as_object_mut()
        .unwrap()
        .extend(rest.as_object().unwrap().clone());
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
        assert_eq!(
            town.venues(&request(
                &town,
                json!({"activity": activity}),
                member.clone(),
                json!({"objective": "balanced"})
            )),
            meant,
            "{member}"
        );
    }
}

#[test]
fn a_conflict_is_named_with_its_remedy_and_never_relaxed() {
    let town = street();
    let error = town.venues(&request(
        &town,
        json!({"activity": "restaurant"}),
        json!({"needs": ["vegan", "step_free"]}),
        json!({}),
    ));
    for part in ["No plan meets", "vegan", "step-free", "There is one if you"] {
        assert_has(&error, part);
    }
}

#[test]
fn hours_hold_over_the_whole_visit_past_midnight_and_on_holidays() {
    let town = street();
    let at = |activity, start, minutes| {
        town.venues(&request(
            &town,
            json!({"activity": activity, "minutes": minutes}),
            json!({}),
            json!({"start": start}),
        ))
    };
    assert_eq!(
        [
            at("bar", "sat 01:00", 45),
            at("bar", "fri 01:00", 45),
            at("bar", "sat 01:00", 75)
        ],
        ["L", "M", "M"]
    );
    assert_eq!(at("sushi", "2027-04-30 12:00", 60), "B");
    assert_has(&at("sushi", "2027-05-01 12:00", 60), "No plan");
}

#[test]
fn the_schedule_is_in_local_time_across_a_clock_change() {
    let town = street();
    let plan = town.plan(&request(
        &town,
        json!({"activity": "bar", "minutes": 60}),
        json!({}),
        json!({"start": "2027-03-28 01:30"}),
    ));
    assert_eq!(
        [&plan["stops"][0]["arrive"], &plan["stops"][0]["leave"]],
        ["2027-03-28T01:30:00+01:00", "2027-03-28T03:30:00+02:00"]
    );
    assert_has(plan["members"][0]["leave_by"].as_str().unwrap(), "T01:13");
}

#[test]
fn a_plans_cost_is_the_sum_of_the_matrixs_legs() {
    let town = street();
    let plan = town.plan(&request(
        &town,
        json!({"activity": "bar"}),
        json!({"to": town.at('T')}),
        json!({}),
    ));
    let venue = format!(
        "venue:{}",
        plan["stops"][0]["venue"]["id"].as_str().unwrap()
    );
    let query = json!({"mode": "walk", "cost": "time", "from": [town.at('S'), venue], "to": [venue, town.at('T')]});
    let costs = &town
        .json(&["matrix", &town.write("matrix.json", query.to_string())])
        .unwrap()["costs"];
    assert_near(
        costs[0][0].as_f64().unwrap() + costs[1][1].as_f64().unwrap(),
        plan["cost"].as_f64().unwrap(),
        0.02,
    );
}

#[test]
fn a_bad_request_has_an_error_in_its_place_and_the_others_are_planned() {
    let town = street();
    let good = request(&town, json!({"activity": "bar"}), json!({}), json!({}));
    let crowd = json!({"stops": good["stops"], "members": vec![&good["members"][0]; 41]});
    let file = town.write(
        "many.jsonl",
        format!("{good}\n{{\"stops\": 3\n{crowd}\n{good}\n"),
    );
    let output = town.run(&["plan", &file, "--json"]);
    assert_has(&printed(&output, 1), "from 1 to 40 members");
    let results = String::from_utf8(output.stdout).unwrap();
    assert_eq!(
        results
            .lines()
            .map(|line| line.starts_with("{\"error\""))
            .collect::<Vec<_>>(),
        [false, true, true, false]
    );
    printed(&town.run(&["plan"]), 2);
}

#[test]
fn both_solvers_draw_a_map_whatever_the_names_hold() {
    let town = street();
    let file = town.write(
        "one.json",
        request(
            &town,
            json!({"activity": "bar"}),
            json!({"name": "</text><script>&\u{1}"}),
            json!({}),
        )
        .to_string(),
    );
    for (solver, verdict) in [("exact", ", proved best"), ("paper", "not proved best")] {
        assert_has(
            &town.ok(&[
                "plan",
                &file,
                "--solver",
                solver,
                "--map",
                "map.png",
                "--chart",
                "chart.png",
            ]),
            verdict,
        );
        assert!(["map.png", "chart.png"].iter().all(|name| {
            std::fs::read(town.path(name))
                .unwrap()
                .starts_with(b"\x89PNG")
        }));
    }
}

#[test]
fn a_host_adds_an_activity_without_code_or_a_new_import() {
    let town = Map::draw(100.0, "S---K")
        .way("SK", STREET)
        .venues("K", "amenity=karaoke_box")
        .install();
    let wish = request(&town, json!({"activity": "singing"}), json!({}), json!({}));
    assert_has(&town.venues(&wish), "don't know the activity");
    town.write(
        "data/activities.toml",
        "[activities.karaoke]\nsynonyms = ['singing']\nminutes = 120\nany = ['amenity=karaoke_box']\n",
    );
    assert_eq!(town.venues(&wish), "K");
}

#[test]
fn the_library_opens_locates_and_plans() {
    let town = street();
    let guide = gatherway::Guide::open(&town.path("data"), None).unwrap();
    assert_near(
        guide.locate(&town.at('T')).unwrap()[0].lon(),
        town.map.degrees('T').1,
        1e-6,
    );
    let plan = guide
        .plan(
            &request(&town, json!({"activity": "bar"}), json!({}), json!({}))
                .to_string()
                .parse()
                .unwrap(),
        )
        .unwrap();
    assert_eq!(
        (plan.venues().collect::<Vec<_>>(), plan.is_optimal()),
        (vec![("n76", "L")], true)
    );
}

#[test]
fn a_hike_needs_a_path_and_a_cuisine_is_not_a_drive_through() {
    let picture = "
        S-D---M---P
        F";
    let map = Map::draw(200.0, picture)
        .way("SDMP", STREET)
        .venues("FP", "natural=peak")
        .venues("M", "amenity=restaurant | cuisine=mexican");
    let town = map
        .venues(
            "D",
            "amenity=fast_food | cuisine=mexican | drive_through=yes",
        )
        .install();
    assert_eq!(
        ["hike", "mexican", "fast food"].map(|activity| town.venues(&request(
            &town,
            json!({"activity": activity}),
            json!({}),
            json!({})
        ))),
        ["P", "M", "D"]
    );
}
