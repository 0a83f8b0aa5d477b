//! Whatever the file, the answer is an estimate with finite numbers or a problem in words.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};
use skerry::estimation::{analyse, examples, offers, recruitment_example};
use skerry::import::{DataKind, FieldOptions};
use skerry::{model::Model, study::built_in};

const KINDS: [DataKind; 4] = [DataKind::Counts, DataKind::Nests, DataKind::Rings, DataKind::Observers];
const CELL: &str = "[0-3]|[0-3]|[0-9]{1,3}|200[0-5]|200[0-5]|1e[0-9]{1,2}|1e-[0-9]{1,3}|[0-9]\\.[0-9]{3}|NA||-1|yes|[01.]{4}|é|\"|9%";
const HEADING: &str = "Year|Site|Species|Pairs|Nest|Nests|Fate|Fledged|Failed|Success|Freq|Ring|ch|H:|S:|Hooks|Birds|Set|Sets|Hooks per set|% observed|Effort|Chicks|Burrows|Adults|Unit|Gull|x||200[0-3]";

fn check(file: &[u8], kind: Option<DataKind>) -> Result<(), TestCaseError> {
    check_with(file, &FieldOptions { kind, ..serde_json::from_value(json!({"repeats": "sum"})).unwrap() })
}

fn check_with(file: &[u8], options: &FieldOptions) -> Result<(), TestCaseError> {
    let analysis = analyse(file, options);
    let written =
        format!("{:?}", (&analysis.estimate, &analysis.summary, &analysis.doubts, &analysis.problem));
    prop_assert!(
        !written.contains("NaN") && !written.contains(": inf") && !written.contains("-inf"),
        "{written}"
    );
    prop_assert_ne!(analysis.estimate.is_some(), analysis.problem.is_some());
    Ok(())
}

#[test]
fn an_interval_without_an_upper_end_is_refused() {
    for rows in ["1,1e-6", "900000,0\n3000,20"] {
        let options = serde_json::from_value(json!({"kind": "observers", "birds_as": "birds"})).unwrap();
        let problem = analyse(format!("Hooks,Birds\n{rows}").as_bytes(), &options).problem.unwrap();
        assert!(problem.message.contains("too few or too scattered"), "{}", problem.message);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 2000, failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_text(text in "([0-9]{1,4}|[-,;\t\n\r\"/*.: %]|Year|Ring|é|年|e){0,40}", kind in 0..5usize) {
        check(text.as_bytes(), KINDS.get(kind).copied())?;
    }

    #[test]
    fn odd_cells_under_good_headings(kind in 0..4usize, cells in prop::collection::vec(CELL, 0..30)) {
        let headings = examples(KINDS[kind]).template.lines().last().unwrap();
        let rows: Vec<String> = cells.chunks(headings.split(',').count()).map(|row| row.join(",")).collect();
        check(format!("{headings}\n{}", rows.join("\n")).as_bytes(), Some(KINDS[kind]))?;
    }

    #[test]
    fn an_example_cut_short_with_a_cell_changed(kind in 0..4usize, rows in 3..30usize, place in 0..200usize, cell in CELL) {
        let text = examples(KINDS[kind]).example.lines().take(rows).collect::<Vec<_>>().join(",\n");
        let mut cells: Vec<&str> = text.split(',').collect();
        let place = place % cells.len();
        cells[place] = &cell;
        check(cells.join(",").as_bytes(), Some(KINDS[kind]))?;
    }

    #[test]
    fn odd_cells_under_odd_headings(kind in 0..5usize, headings in prop::collection::vec(HEADING, 1..6), cells in prop::collection::vec(CELL, 0..40)) {
        let rows: Vec<String> = cells.chunks(headings.len()).map(|row| row.join(",")).collect();
        check(format!("{}\n{}", headings.join(","), rows.join("\n")).as_bytes(), KINDS.get(kind).copied())?;
    }

    #[test]
    fn odd_weights_and_coverage(is_counts: bool, option in "weight|coverage", cells in prop::collection::vec(CELL, 9..30)) {
        let rows = cells.chunks_exact(3).zip(2000..).map(|(row, year)| format!("{year},{}\n", row.join(",")));
        let (kind, headings) = if is_counts { ("counts", "Pairs,Note") } else { ("observers", "Hooks,Birds") };
        let file = format!("Year,{headings},x\n{}", rows.collect::<String>());
        check_with(file.as_bytes(), &serde_json::from_value(json!({"kind": kind, option: "x"})).unwrap())?;
    }

    #[test]
    fn odd_statements(text in "([01]{4} [0-9];\n|[0-9] |[012.]{2,6} |;|\n|time interval |nest survival group=|glabel=|/\\*|\\*/|é){0,20}", kind in 0..5usize) {
        check(text.as_bytes(), KINDS.get(kind).copied())?;
    }

    #[test]
    fn sparse_histories(records in prop::collection::vec("[0011.]{5} -?[0-9]{1,2};", 1..9)) {
        check(records.join("\n").as_bytes(), None)?;
    }

    #[test]
    fn a_damaged_workbook(format in 0..3usize, place in 0..12000usize, byte: u8) {
        let mut book = crate::formats::BOOKS[format].to_vec();
        let place = place % book.len();
        book[place] = byte;
        check(&book, None)?;
    }
}

/// Also puts any estimate into a study, which may refuse it but must not panic.
fn check_ringing(file: &str, options: Value) -> Result<(), TestCaseError> {
    let options = serde_json::from_value(options).unwrap();
    if let Some(estimate) = analyse(file.as_bytes(), &options).estimate {
        let offers =
            offers(&Model::new(built_in("corys-shearwater").unwrap()).unwrap(), &estimate, "ours.csv");
        prop_assert!(offers.is_ok_and(|found| found.offers.iter().all(|offer| !offer.text.contains("NaN"))));
    }
    check_with(file.as_bytes(), &options)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 150, failure_persistence: None, ..Default::default() })]

    #[test]
    fn sparse_events(
        records in prop::collection::vec("(0{0,2}1[00012.]{4},chick|0{0,2}2[0012]{3}[0-4],adult),[FM],-?[0-9]{1,2}", 2..14),
        estimate in "survival|recruitment",
        ages in prop::option::weighted(0.2, (0..5u8, 0..9u8)),
    ) {
        let padded = |record: &String| record.replacen(',', &format!("{},", "0".repeat(7 - record.find(',').unwrap())), 1) + "\n";
        let file = "history,age,sex,birds\n".to_owned() + &records.iter().map(padded).collect::<String>();
        let (first, full) = ages.unzip();
        let dead: Vec<&str> = ["3", "4"].into_iter().filter(|mark| records.iter().any(|own| own.contains(&format!("{mark},a")))).collect();
        let dead = if dead.is_empty() { "none".into() } else { dead.join("|") };
        check_ringing(&file, json!({"estimate": estimate, "dead": dead, "first_return": first, "full_recruitment": full}))?;
    }

    #[test]
    fn a_list_of_states_cut_short_with_cells_changed(
        rows in 20..250usize,
        changes in prop::collection::vec((0..750usize, "chick|seen|breeding|dead|dead in fishing gear|B00[1-9]|20[0-3][0-9]|1950||é"), 0..6),
        estimate in "survival|recruitment",
    ) {
        let mut cells: Vec<&str> = recruitment_example().example.lines().skip(2).take(rows).flat_map(|row| row.split(',')).collect();
        changes.iter().for_each(|(place, cell)| cells[place % (3 * rows)] = cell);
        let rows: Vec<String> = cells.chunks(3).map(|row| row.join(",")).collect();
        check_ringing(&format!("Ring,Year,Status\n{}", rows.join("\n")), json!({"estimate": estimate}))?;
    }

    #[test]
    fn nests_that_recur(records in prop::collection::vec("N[0-9],201[0-9],[0-2],[00112]", 10..60), brood in "one|several") {
        let options = json!({"kind": "nests", "repeats": "sum", "brood": brood});
        let records = records.iter().map(|record| if brood == "one" && record.ends_with('2') { record[..record.len() - 1].to_owned() + "1" } else { record.clone() });
        check_ringing(&format!("Nest,Year,Rats,Fledged\n{}", records.collect::<Vec<_>>().join("\n")), options)?;
    }
}
