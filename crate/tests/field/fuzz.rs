//! Whatever the file, the answer is an estimate with finite numbers or a problem in words.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::json;
use skerry::estimation::{analyse, examples};
use skerry::import::{DataKind, FieldOptions};

const KINDS: [DataKind; 4] = [DataKind::Counts, DataKind::Nests, DataKind::Rings, DataKind::Observers];
const CELL: &str = "[0-3]|[0-3]|[0-9]{1,3}|200[0-5]|200[0-5]|1e[0-9]{1,2}|1e-[0-9]{1,3}|[0-9]\\.[0-9]{3}|NA||-1|yes|[01.]{4}|é|\"|9%";

fn check(file: &[u8], kind: Option<DataKind>) -> Result<(), TestCaseError> {
    let analysis =
        analyse(file, &FieldOptions { kind, ..serde_json::from_value(json!({"repeats": "sum"})).unwrap() });
    let written = format!("{:?}{:?}", analysis.estimate, analysis.summary);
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
        let options = FieldOptions { kind: Some(DataKind::Observers), ..FieldOptions::default() };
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
    fn sparse_histories(records in prop::collection::vec("[0011.]{5} -?[0-9]{1,2};", 1..9)) {
        check(records.join("\n").as_bytes(), None)?;
    }

    #[test]
    fn a_damaged_workbook(place in 0..8000usize, byte: u8) {
        let mut book = include_bytes!("fixtures/counts.xlsx").to_vec();
        let place = place % book.len();
        book[place] = byte;
        check(&book, None)?;
    }
}
