//! Whatever is typed or pasted gives a result or a reason, and never a panic.

use proptest::{prelude::*, sample::select, test_runner::RngSeed};
use skerry::matrix::{self, MatrixOptions};

use super::*;

fn pieces(list: &'static str, most: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(select(list.split('|').collect::<Vec<_>>()), 1..most)
        .prop_map(|pieces| pieces.concat())
}

fn answer() -> impl Strategy<Value = String> {
    let whole = "0|1|2|7.5|40|0.001|0.3|0.99|100%|1e12|1e-300|yes|no|number|0.2; 0.5|0-40: 0.9 (0.1)|0.1 to 0.95|6 ± 2|0.5 ± 0.4|2001: 9, 2005: 0, 2009: 7|-5% to 1%|counted|typical";
    let parts = "0|1|9|.|,|%|-|;|:|(|)| |e|over |years|to|±|é|\u{2013}|4294967295| to first breeding";
    prop_oneof![3 => pieces(whole, 2), 1 => pieces(parts, 7)]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 600, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_answers_make_a_study_or_a_problem(
        changes in prop::collection::vec((select(colony::GROUPS.iter().flat_map(|group| group.questions).map(|question| question.id).collect::<Vec<_>>()), answer()), 1..4),
        threats in select(vec!["", "birds-killed=80|bycatch-included=no", "birds-killed=80|bycatch-included=yes|bycatch-as=number", "species=manx|predators-2=Cats|success-without-predators-2=0.7|bycatch-rate-2=0.02|bycatch-included-2=no|impact-adults=9"]),
    ) {
        let mut typed = answers(&format!("{BASIC}|years=5|{threats}"));
        typed.extend(changes.into_iter().map(|(id, text)| (id.to_owned(), text)));
        let draft = colony::draft(&typed);
        prop_assert_eq!(draft.study.is_some(), draft.problems.is_empty());
        let words = draft.problems.iter().fold(draft.summary, |words, problem| words + &problem.message);
        prop_assert!(!["NaN", "inf ", "no parameter", "no stage"].iter().any(|fault| words.contains(fault)), "{words}");
        // The same answers, as a change to another colony.
        let revised = colony::revise(&study("years=5|adult-survival-se=0.01"), &typed);
        prop_assert_eq!(revised.study.is_some(), revised.problems.is_empty());
        prop_assert_eq!(revised.lost, [""; 0]);
    }

    #[test]
    fn any_text_makes_a_matrix_or_a_problem(text in pieces("0|1|.5|0,9|1e9|-1|NA|a|é|[|]|;|,|\t| | |\n|\n|\"|=|U|F|matA|#", 24)) {
        let reading = matrix::read(text.as_bytes(), &MatrixOptions::default());
        prop_assert!(reading.problem.is_some() || reading.study.is_some() || !reading.matrices.is_empty());
        prop_assert!(reading.matrix.is_none_or(|matrix| matrix.demography.lambda.is_finite()));
    }

    #[test]
    fn a_square_of_numbers_is_read_back_exactly(
        cells in (2..6usize).prop_flat_map(|size| prop::collection::vec(prop::collection::vec(select(vec![0.0, 0.0, 1.0, 2.0, 0.25, 0.875]), size), size)),
        separator in select(vec![",", "\t", " "]),
        labelled: bool,
    ) {
        let row = |(index, row): (usize, &Vec<f64>)| labelled.then(|| format!("s{index}")).into_iter().chain(row.iter().map(f64::to_string)).collect::<Vec<_>>().join(separator);
        let text = cells.iter().enumerate().map(row).collect::<Vec<_>>().join("\n");
        let reading = matrix::read(text.as_bytes(), &MatrixOptions::default());
        prop_assert_eq!(reading.matrix.map(|matrix| matrix.demography.matrix), Some(cells), "{} {:?}", text, reading.problem);
    }
}
