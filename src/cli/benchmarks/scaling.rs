//! How the time to plan grows, and the cases that are hard for its bounds.

use super::{Lab, Report};
use crate::base::error::Result;
use crate::guide::{Context, RoadProblem};
use crate::planner::Objective;
use crate::region::venues::Stars;
use crate::travel::{Measure, Mode};

const USUAL: usize = 3333;

type Twist = fn(&mut RoadProblem);

fn mixed(group: &mut RoadProblem) {
    group.measure = Measure::Time;
    group
        .members
        .iter_mut()
        .step_by(2)
        .for_each(|member| member.profile.mode = Mode::Bike);
}

fn one_pool(group: &mut RoadProblem) {
    group.stops = vec![group.stops[0].clone(); group.stops.len()];
}

pub fn scaling(lab: &Lab<'_>) -> Result<Report> {
    let cases: [(&str, usize, &[usize], Twist); 14] = [
        (
            "The usual: 10 members, 3 stops, 10,000 venues",
            10,
            &[USUAL; 3],
            |_| (),
        ),
        ("1 member", 1, &[USUAL; 3], |_| ()),
        ("40 members", 40, &[USUAL; 3], |_| ()),
        ("100 members", 100, &[USUAL; 3], |_| ()),
        ("6 stops", 10, &[USUAL; 6], |_| ()),
        ("30 stops", 10, &[USUAL; 30], |_| ()),
        ("1,000 venues", 10, &[USUAL / 10; 3], |_| ()),
        ("100,000 venues", 10, &[USUAL * 10; 3], |_| ()),
        ("Five stars", 10, &[USUAL; 3], |group| {
            group
                .stops
                .iter_mut()
                .for_each(|stop| stop.min_stars = Some(Stars::from_halves(10)))
        }),
        ("One stop with 3 venues", 10, &[USUAL, 3, USUAL], |_| ()),
        ("Six bars in a row", 10, &[USUAL; 6], one_pool),
        ("Fair", 10, &[USUAL; 3], |group| {
            group.objective = Objective::Fair
        }),
        ("Cars and bikes", 10, &[USUAL; 3], mixed),
        (
            "40 members, six bars, fair, cars and bikes",
            40,
            &[USUAL; 6],
            |group| {
                mixed(group);
                one_pool(group);
                group.objective = Objective::Fair;
            },
        ),
    ];
    let row = |(name, members, venues, twist): (&str, usize, &[usize], Twist)| {
        let mut groups = lab.groups(members, &lab.stops(venues)?)?;
        groups.iter_mut().for_each(twist);
        let (times, proofs) = lab.guide.with_planner(Context::None, |planner| {
            planner.choose(&groups[0]);
            lab.timed(&groups, |group| {
                planner.solve(group, None).is_ok_and(|plan| plan.is_optimal)
            })
        })?;
        let proved = format!(
            "{} of {}",
            proofs.iter().filter(|is_proved| **is_proved).count(),
            proofs.len()
        );
        Ok(vec![
            name.into(),
            times.percentile(50),
            times.percentile(100),
            proved,
        ])
    };
    Ok(Report {
        title: "One plan on one thread, once its venues are loaded. Each row changes one thing from the first.".into(),
        headings: &["Case", "Median", "Slowest", "Proved optimal"],
        rows: cases.into_iter().map(row).collect::<Result<_>>()?,
    })
}
