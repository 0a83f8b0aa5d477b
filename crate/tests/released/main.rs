//! A program written against the first release. It must go on compiling, unedited: its struct
//! literals name every field and its matches every variant, as a user's may.

use std::collections::BTreeMap;

use skerry::{
    Error, RunOptions, colony,
    comparison::compare,
    economics::{Appraisal, Appraiser, Costs, present_value},
    estimation::{self, FieldEstimate},
    formula::Formula,
    import::{DataKind, FieldOptions, Problem},
    influence::WhatMatters,
    matrix::{self, MatrixOptions},
    mitigation::{
        BreakEven, Bycatch, Choice, Course, Fate, Finding, MapRequest, SafeLimits, Tone, TradeOff, Verdict,
        certainty, choices, levers, map, solve_for,
    },
    model::{Conditions, Model, Plan, Planned},
    outlook::{Outlook, projection},
    simulation::{Interval, Simulated, simulate},
    study::{
        Action, ActionKind, Birth, Change, Effect, Parameter, Place, Removal, Scenario, Settings, Spread,
        Stage, Start, Study, Threat, Transition, built_in, listings,
    },
    wording::{self, Style},
};

fn near(value: f64, expected: f64) {
    assert!((value - expected).abs() < 1e-5, "{value} is not {expected}");
}

/// One stage, with lambda 0.85 + 0.1 with rats and 0.85 + 0.2 without.
fn written_by_hand() -> Study {
    let survival = Parameter {
        id: "survival".into(),
        label: "Survival".into(),
        value: Formula::Number(0.85),
        unit: String::new(),
        min: Some(0.0),
        max: Some(1.0),
        plausible: None,
        uncertainty: Some(Spread::Beta { sd: 0.005 }),
        variation: None,
        help: String::new(),
        source: String::new(),
        illustrative: false,
        illustrative_spread: false,
        advanced: false,
    };
    let clear = Action {
        id: "clear".into(),
        label: "Remove the rats".into(),
        kind: ActionKind::Eradication,
        lever: true,
        off: false,
        effects: vec![Effect { target: "rats".into(), change: Change::Cut, amount: 1.0.into() }],
        dials: Vec::new(),
        start: 0,
        phase_in: 0,
        duration: None,
        until: None,
        uptake: 1.0,
        success_chance: 1.0,
        reversal_chance: 0.0,
        one_off_cost: Some(1000.0.into()),
        yearly_cost: None,
        illustrative_costs: false,
        help: String::new(),
        source: String::new(),
    };
    let adult = || "adult".to_owned();
    Study {
        parameters: vec![survival],
        stages: vec![Stage { id: adult(), label: adult(), breeding: Some(1.0.into()), ..Stage::default() }],
        start: Some(Start::Pairs(1000.0.into())),
        transitions: vec![Transition { from: adult(), to: adult(), rate: "survival".into() }],
        births: vec![Birth { from: adult(), to: adult(), rate: "0.2 - 0.1 * rats".into(), brood: None }],
        removals: vec![Removal { birds: 0.0.into(), from: Vec::new() }],
        threats: vec![Threat { id: "rats".into(), label: "Rats".into(), place: Place::Land, intensity: 1.0 }],
        actions: vec![clear],
        scenarios: vec![
            Scenario { id: "current".into(), ..Scenario::default() },
            Scenario { id: "clear".into(), actions: vec!["clear".into()], ..Scenario::default() },
        ],
        settings: Settings { runs: 100, ..Settings::default() },
        ..Study::empty("mine", "Mine")
    }
}

#[test]
fn a_study_written_by_hand_goes_through_every_analysis() -> Result<(), Error> {
    let model = Model::new(written_by_hand())?;
    let plan: Plan = model.baseline().with(0, 0);
    assert_eq!(plan.actions(), [Planned { action: 0, start: 0 }]);
    near(model.under(&Conditions::in_force(&plan))?.lambda(), 1.05);
    near(projection(&model, 0)?.pairs[1], 950.0);
    near(solve_for(&model, &model.at_present(), model.quantity("survival")?)?.unwrap(), 0.9);

    let verdict = Verdict::of(&model)?;
    let (_, _): (&String, &Vec<String>) = (&verdict.headline, &verdict.details);
    assert!(match verdict.tone {
        Tone::Enough => true,
        Tone::NotEnough | Tone::Bad => false,
    });
    let fate = Fate::of(&model, &plan)?;
    assert!(match fate.course {
        Course::Grows => fate.stops_decline() && fate.describe(&model).contains("grows"),
        Course::Declines | Course::LevelsOff | Course::Steady => false,
    });
    let baseline = Fate::of(&model, &model.baseline())?;
    assert!(fate.years_bought(&baseline).is_none() && !fate.years_bought_text(&baseline).is_empty());
    assert!(certainty(&model)?.is_some_and(|sentence: String| sentence.contains('%')));
    assert_eq!(levers(&model)?[0].phrase, "removing the rats");
    let Choice { id, plan: chosen, .. } = choices(&model).remove(1);
    assert_eq!((id.as_str(), &chosen), ("clear", &plan));

    let runs: Vec<Simulated> = simulate(&model, &mut |_| {})?;
    let Interval { low, median, high } = runs[1].growth;
    assert!(low < median && median < high);
    near(Outlook::of(&model)?.scenarios[1].lambda, 1.05);
    near(present_value(&model, &plan)?, 1000.0);
    let appraisal: Appraisal = Appraiser::new(&model)?.appraise("id".into(), "Label".into(), &plan)?;
    assert!(appraisal.stops_decline);
    assert_eq!(Costs::of(&model)?.options[0].present_value, Some(1000.0));
    near(WhatMatters::of(&model, 0)?.parameters[0].sensitivity, 1.0);
    let request = MapRequest { x: Some("survival".into()), ..MapRequest::default() };
    near(map(&model, &request)?.today.lambda, 0.95);
    Ok(())
}

#[test]
fn a_published_study_runs() -> Result<(), Error> {
    assert_eq!(listings()[0].id, "corys-shearwater");
    let mut study = Study::from_link(&built_in("corys-shearwater")?.to_link()?)?;
    study.set("settings.runs", 50.0.into())?;
    let result = skerry::run(Study::from_json(&study.to_json())?, &RunOptions::default())?;
    near(result.scenarios[0].outlook.lambda, 0.9054);
    assert_eq!(compare(&study).len(), result.published.len());
    let model = Model::new(study)?;
    near(skerry::scenario_demography(&model, 1)?.lambda, 0.934499);
    let break_even = BreakEven::of(&model)?;
    near(break_even.adult_survival.unwrap(), 0.931719);
    assert!(
        break_even.findings.iter().all(|Finding { label, text, .. }| !label.is_empty() && !text.is_empty())
    );
    near(SafeLimits::of(&model)?.birds_killed, Bycatch::new(&model)?.killed);
    let [_, _, _]: [Option<f64>; 3] = SafeLimits::potential(&model)?;
    assert_eq!(TradeOff::of(&model)?.years_bought[0].id, "eradication");
    Ok(())
}

#[test]
fn the_form_and_the_readers_answer() {
    let answers: BTreeMap<String, String> = [
        ("pairs", "1000"),
        ("first-breeding", "5"),
        ("adult-survival", "0.9"),
        ("juvenile-survival", "0.9"),
        ("breeding-success", "0.6"),
    ]
    .map(|(id, text)| (id.into(), text.into()))
    .into();
    let model = Model::new(colony::draft(&answers).study.unwrap()).unwrap();
    near(skerry::scenario_demography(&model, 0).unwrap().lambda, 1.0472667);
    assert!(colony::library().iter().any(|species| species.name.contains("puffin")));
    assert!(colony::GROUPS.iter().flat_map(|group| group.questions).any(|question| question.id == "pairs"));
    let problems: Vec<Problem> = colony::draft(&BTreeMap::new()).problems;
    assert!(!problems[0].message.is_empty());

    let reading = matrix::read(b"0 0.25\n0.5 0.875", &MatrixOptions::default());
    near(reading.matrix.unwrap().demography.lambda, 1.0);
    let options = FieldOptions { kind: Some(DataKind::Counts), ..FieldOptions::default() };
    let counts = b"year,pairs\n2001,800\n2002,400\n2003,200\n2004,100\n";
    match estimation::analyse(counts, &options).estimate.unwrap() {
        FieldEstimate::Counts(trend) => near(trend.lambda, 0.5),
        FieldEstimate::Nests(_) | FieldEstimate::Rings(_) | FieldEstimate::Observers(_) => {
            panic!("not counts")
        }
    }
    assert_eq!((wording::typed_number("0,91"), &*Style::Count.show(17462.0, "")), (Some(0.91), "17,500"));
}
