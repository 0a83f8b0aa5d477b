//! The two threats, two actions and four scenarios that every new study starts with.

use crate::{
    study::{Action, ActionKind, Change, Effect, Place, Roles, Scenario, Study, Threat},
    wording,
};

/// Adds them to a study whose formulas use `bycatch` and `predators`, and names its roles.
/// The first action cuts bycatch, and the second removes the predators.
pub fn manage(study: &mut Study, predators: &str) {
    let (name, inside) = (wording::capitalised(predators), wording::uncapitalised(predators));
    let threat =
        |id: &str, label: &str, place| Threat { id: id.into(), label: label.into(), place, intensity: 1.0 };
    study.threats = vec![threat("bycatch", "Bycatch", Place::Sea), threat("predators", &name, Place::Land)];
    let lever = |id: &str, label: &str, kind, target: &str, help: &str| {
        let cut = Effect { target: target.into(), change: Change::Cut, amount: 1.0.into() };
        Action { kind, lever: true, help: help.into(), ..Action::new(id, label, vec![cut]) }
    };
    study.actions = vec![
        lever(
            "cut-bycatch",
            "Cut bycatch",
            ActionKind::Gear,
            "bycatch",
            "Keep birds off the hooks and out of the nets.",
        ),
        lever(
            "eradication",
            &format!("Remove the {inside}"),
            ActionKind::Eradication,
            "predators",
            "Clear the island, and keep it clear.",
        ),
    ];
    let scenario = |id: &str, label: &str, actions: &[&str]| Scenario {
        id: id.into(),
        label: label.into(),
        actions: actions.iter().map(|action| (*action).into()).collect(),
        ..Scenario::default()
    };
    study.scenarios = vec![
        scenario("current", "No action", &[]),
        scenario("eradication", &format!("{name} removed"), &["eradication"]),
        scenario("no-bycatch", "Bycatch cut", &["cut-bycatch"]),
        scenario("both", "Both", &["cut-bycatch", "eradication"]),
    ];
    study.roles = Roles {
        adult_survival: Some("adult_survival".into()),
        overall_survival: Some("survival".into()),
        breeding_success: Some("success".into()),
    };
}
