//! The form's questions. The page's fields and the flags of `skerry new` are both made from these.

use serde::Serialize;
use tsify::Tsify;

/// How an answer is read.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// Words, a choice, or an answer with a notation of its own.
    Text,
    /// A whole number in this range.
    Whole(f64, f64),
    /// Birds, pairs or money.
    Count,
    /// From none to all.
    Share,
    /// A share that is always short of all, so that "1" may mean 1%.
    Loss,
    /// From 0 to 10 times.
    Multiple,
}

/// One of the answers that a question offers.
#[derive(Debug, Serialize, Tsify)]
pub struct FormChoice {
    pub id: &'static str,
    pub label: &'static str,
}

#[derive(Debug, Serialize, Tsify)]
pub struct FormQuestion {
    /// The flag, and the key in a study's `form`.
    pub id: &'static str,
    pub label: &'static str,
    pub unit: &'static str,
    pub help: &'static str,
    /// What a blank stands for, where the species says nothing.
    pub blank: &'static str,
    pub choices: &'static [FormChoice],
    /// It matters only once one of these has an answer.
    pub follows: &'static [&'static str],
    #[serde(skip)]
    pub(super) kind: Kind,
}

#[derive(Debug, Serialize, Tsify)]
pub struct FormGroup {
    pub label: &'static str,
    pub folded: bool,
    pub questions: &'static [FormQuestion],
}

type Text = &'static str;

const fn ask(id: Text, kind: Kind, [label, unit, blank]: [Text; 3], help: Text) -> FormQuestion {
    FormQuestion { id, label, unit, help, blank, choices: &[], follows: &[], kind }
}

impl FormQuestion {
    const fn among(self, choices: &'static [FormChoice]) -> Self {
        Self { choices, ..self }
    }

    const fn after(self, follows: &'static [Text]) -> Self {
        Self { follows, ..self }
    }
}

const BYCATCH: &[Text] = &["birds-killed", "bycatch-rate"];
const INCLUDED: &[FormChoice] = &[
    FormChoice { id: "yes", label: "Yes, they were measured while it went on" },
    FormChoice { id: "no", label: "No, add these deaths on top" },
];
const YEARLY: Text = "Standard deviation between years.";
const ERROR: Text = "A standard error, or a 95% interval such as 0.88 to 0.93.";

/// Every question, in the order asked.
#[rustfmt::skip]
pub const GROUPS: &[FormGroup] = &[
    FormGroup { label: "The colony", folded: false, questions: &[
        ask("name", Kind::Text, ["Name", "", "Your colony"], "Shown above the results."),
        ask("pairs", Kind::Count, ["Breeding pairs", "pairs", ""], "Pairs that nest in one year. Young birds are worked out from this."),
        ask("first-breeding", Kind::Text, ["Age at first breeding", "years", ""], "An average such as 7.5 will do."),
        ask("adult-survival", Kind::Text, ["Adult survival", "per year", ""], "Share of adults alive a year later: 0.91 or 91%."),
        ask("juvenile-survival", Kind::Text, ["Young birds\u{2019} survival", "per year", ""], "From fledging to first breeding. Also \u{201c}0.709 over 3 years\u{201d} or \u{201c}28% to first breeding\u{201d}."),
        ask("breeding-success", Kind::Text, ["Breeding success", "chicks per pair", ""], "Chicks fledged as things are now, with any predators."),
    ]},
    FormGroup { label: "Its threats", folded: false, questions: &[
        ask("birds-killed", Kind::Count, ["Killed by fisheries", "birds a year", "none"], "Birds of this colony, of both sexes."),
        ask("success-without-predators", Kind::Text, ["Success without predators", "chicks per pair", "no predators"], "As on a cleared island or in protected nests."),
        ask("bycatch-included", Kind::Text, ["Do the rates above already include this bycatch?", "", ""], "So that no death is counted twice.").among(INCLUDED).after(BYCATCH),
    ]},
    FormGroup { label: "More on bycatch and predators", folded: true, questions: &[
        ask("bycatch-rate", Kind::Loss, ["Bycatch as a rate", "per year", "none"], "In place of birds killed: the share of adults killed, of those that would have lived."),
        ask("bycatch-as", Kind::Text, ["As the colony changes, fisheries kill", "", "rate"], "A fixed number is harder on a shrinking colony.")
            .among(&[FormChoice { id: "rate", label: "The same share of birds" }, FormChoice { id: "number", label: "The same number of birds" }]).after(&["birds-killed"]),
        ask("young-bycatch", Kind::Multiple, ["Young birds\u{2019} risk of bycatch", "times an adult\u{2019}s", "1"], "From their first birthday. 0 if only adults are caught.").after(BYCATCH),
        ask("season-bycatch", Kind::Share, ["Bycatch in the breeding season", "share", "0"], "A parent killed then also costs its chicks.").after(BYCATCH),
        ask("predators", Kind::Text, ["Predators\u{2019} name", "", "Predators"], "Such as Rats, Mice or Cats."),
        ask("adult-predation", Kind::Loss, ["Adults taken by predators", "per year", "none"], "The share of adults killed on land, of those that would have lived."),
        ask("predation-included", Kind::Text, ["Do the rates above already include these adults?", "", ""], "So that no death is counted twice.").among(INCLUDED).after(&["adult-predation"]),
    ]},
    FormGroup { label: "Ages, broods and years off", folded: true, questions: &[
        ask("survival-by-age", Kind::Text, ["Survival by age", "per year", "none"], "Such as \u{201c}0-1: 0.56; 1-3: 0.79 (0.05)\u{201d}, with any yearly SD in brackets. Other ages take the young or the adult rate."),
        ask("recruitment", Kind::Text, ["Recruitment by age", "shares", "all at once"], "Of birds yet to breed, those that start at the age of first breeding and at each age after: \u{201c}0.1; 0.4; 1\u{201d}. The last holds from then on."),
        ask("brood", Kind::Whole(1.0, 12.0), ["Largest brood", "chicks", "1"], "The most chicks that a pair can fledge in a year."),
        ask("breeding-share", Kind::Share, ["Adults that breed in a year", "share", "all"], "The others skip it. For biennial breeders, leave out those resting after a success."),
        ask("biennial", Kind::Text, ["After raising a chick, a pair", "", "no"], "Great albatrosses breed every second year.")
            .among(&[FormChoice { id: "no", label: "Can breed the next year" }, FormChoice { id: "yes", label: "Takes a year off" }]),
    ]},
    FormGroup { label: "Good and bad years, and what is uncertain", folded: true, questions: &[
        ask("adult-survival-sd", Kind::Text, ["Adult survival", "yearly SD", "none"], YEARLY),
        ask("adult-survival-se", Kind::Text, ["Adult survival", "uncertainty", "none"], ERROR),
        ask("juvenile-survival-sd", Kind::Text, ["Young birds\u{2019} survival", "yearly SD", "none"], YEARLY),
        ask("juvenile-survival-se", Kind::Text, ["Young birds\u{2019} survival", "uncertainty", "none"], "The same, over the same period as the survival."),
        ask("breeding-success-sd", Kind::Text, ["Breeding success", "yearly SD", "none"], YEARLY),
        ask("breeding-success-se", Kind::Text, ["Breeding success", "uncertainty", "none"], ERROR),
        ask("breeding-share-se", Kind::Text, ["Adults that breed", "uncertainty", "none"], ERROR).after(&["breeding-share"]),
    ]},
    FormGroup { label: "Crowding, immigrants and catastrophes", folded: true, questions: &[
        ask("ceiling", Kind::Count, ["Room for at most", "pairs", "no limit"], "The colony cannot grow past this."),
        ask("immigrants", Kind::Count, ["Immigrants", "birds a year", "none"], "Adults of both sexes that join from elsewhere."),
        ask("crowding-success", Kind::Loss, ["Success lost to crowding today", "share", "none"], "Success falls smoothly as the colony grows, and recovers as it shrinks."),
        ask("crowding-survival", Kind::Loss, ["Young survival lost to crowding today", "share", "none"], "The same, for each year before first breeding."),
        ask("catastrophe-chance", Kind::Loss, ["Chance of a catastrophe", "per year", "none"], "Such as a spill, a storm or bird flu, on top of the rates above."),
        ask("catastrophe-deaths", Kind::Share, ["Birds that it kills", "share", "none"], "Of all birds aged one or more.").after(&["catastrophe-chance"]),
        ask("catastrophe-chicks", Kind::Share, ["Chicks that it kills", "share", "none"], "Of that year\u{2019}s young.").after(&["catastrophe-chance"]),
    ]},
    FormGroup { label: "Costs and years", folded: true, questions: &[
        ask("eradication-cost", Kind::Count, ["Removing the predators", "one-off cost", "not known"], "Paid when the work begins."),
        ask("biosecurity-cost", Kind::Count, ["Keeping them out", "cost a year", "not known"], "Paid every year after."),
        ask("gear-cost", Kind::Count, ["Cutting bycatch", "one-off cost", "not known"], "Such as new gear for the fleet."),
        ask("bycatch-cost", Kind::Count, ["Cutting bycatch", "cost a year", "not known"], "Such as lost catch and observers."),
        ask("currency", Kind::Text, ["Currency", "", "US$"], "A label only."),
        ask("start-year", Kind::Whole(1000.0, 9999.0), ["Year of the count", "", "year 0"], "The projection starts here."),
        ask("years", Kind::Whole(1.0, crate::limits::YEARS as f64), ["Years to project", "", "50"], "Three generations of a seabird can be 30 to 80 years."),
        ask("threshold", Kind::Count, ["Counts as lost below", "pairs", "10"], "Left blank, it is 1 for a colony of under 50 pairs."),
    ]},
];

pub(super) fn all() -> impl Iterator<Item = &'static FormQuestion> {
    GROUPS.iter().flat_map(|group| group.questions)
}

pub(super) fn question(id: &str) -> &'static FormQuestion {
    all().find(|question| question.id == id).expect("the form asks for its own questions only")
}
