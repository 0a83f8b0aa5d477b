//! A clean table keeps its number, or gets a question, when a trap is added under a heading that means
//! nothing; and it gets no question for columns that do not matter.

use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus as Random, seq::SliceRandom};
use serde_json::{Value, json};

use crate::{analysis, with_answer};

const TRIALS: u64 = 40;

/// Headings, then rows.
type Table = Vec<Vec<String>>;
type Maker = fn(&mut Random) -> Table;
type Trap = fn(&mut Random, &mut Table);

macro_rules! row {
    ($($cell:expr),*) => { vec![$($cell.to_string()),*] };
}

/// Letters that are a word in no language.
fn word(random: &mut Random) -> String {
    (0..7).map(|_| char::from(b"qzxwkjv"[random.random_range(0..7)])).collect()
}

fn number(cell: &str) -> f64 {
    cell.parse().unwrap()
}

fn successes(random: &mut Random, trials: usize, chance: f64) -> usize {
    (0..trials).filter(|_| random.random_bool(chance)).count()
}

fn counts(random: &mut Random) -> Table {
    let (growth, years) = (random.random_range(0.95..1.05f64), random.random_range(10..18i32));
    let mut table = vec![row!["Year", "Sector", "Pairs"]];
    for (year, (sector, size)) in
        (0..years).flat_map(|year| [("North", 210.0), ("South", 90.0)].map(|own| (year, own)))
    {
        table.push(row![
            2000 + year,
            sector,
            (size * growth.powi(year) * random.random_range(0.92..1.08f64)).round()
        ]);
    }
    table
}

fn plots(random: &mut Random) -> Table {
    let year = |year: i32| {
        let (nests, success) = (random.random_range(40..90), random.random_range(0.6..0.75));
        row![year, nests, successes(random, nests, success)]
    };
    [row!["Year", "Nests", "Fledged"]].into_iter().chain((2000..2010).map(year)).collect()
}

fn nests(random: &mut Random) -> Table {
    let nest = |nest: i32| row![2000 + nest % 4, successes(random, 1, 0.6)];
    [row!["Year", "Fledged"]].into_iter().chain((0..120).map(nest)).collect()
}

fn history(random: &mut Random, first_year: f64) -> String {
    let (ringed, mut alive) = (random.random_range(0..5), true);
    let mark = |year| {
        alive &= year <= ringed || random.random_bool(if year == ringed + 1 { first_year } else { 0.8 });
        if year == ringed || year > ringed && alive && random.random_bool(0.7) { '1' } else { '0' }
    };
    (0..7).map(mark).collect()
}

fn histories(random: &mut Random) -> Table {
    [row!["ch"]].into_iter().chain((0..150).map(|_| row![history(random, 0.8)])).collect()
}

fn sightings(random: &mut Random) -> Table {
    let mut table = vec![row!["Ring", "Year"]];
    for bird in 0..100 {
        table.extend(
            history(random, 0.8).match_indices('1').map(|(at, _)| row![format!("R{bird}"), 2010 + at]),
        );
    }
    table
}

fn sets(random: &mut Random) -> Table {
    let set =
        |set: i32| row![2010 + set / 10, random.random_range(4000..9000u32), successes(random, 20, 0.1)];
    [row!["Year", "Hooks", "Birds"]].into_iter().chain((0..40).map(set)).collect()
}

fn add_column(random: &mut Random, table: &mut Table, mut cell: impl FnMut(&mut Random, usize) -> String) {
    table[0].push(word(random));
    table[1..].iter_mut().enumerate().for_each(|(index, row)| row.push(cell(random, index)));
}

/// Adds rows of another kind, and a column that tells them from the first.
fn add_kind(random: &mut Random, table: &mut Table, rows: Table) {
    let (own, kinds) = (
        table.len() - 1,
        if random.random_bool(0.7) {
            [word(random), word(random)]
        } else {
            [1, 2].map(|code| code.to_string())
        },
    );
    table.extend(rows);
    add_column(random, table, |_, row| kinds[usize::from(row >= own)].clone());
}

/// Rows with their last number changed.
fn changed(table: &Table, change: impl Fn(&[String], f64) -> f64) -> Table {
    let last = table[0].len() - 1;
    table[1..]
        .iter()
        .map(|row| [&row[..last], &[change(row, number(&row[last])).round().to_string()]].concat())
        .collect()
}

fn other_species(random: &mut Random, table: &mut Table) {
    add_kind(random, table, changed(table, |row, count| count * 1.1f64.powf(number(&row[0]) - 2000.0)));
}

fn other_unit(random: &mut Random, table: &mut Table) {
    let later = changed(table, |_, count| count * 1.6)
        .into_iter()
        .rev()
        .take(8)
        .map(|row| row![number(&row[0]) + 4.0, row[1], row[2]]);
    add_kind(random, table, later.collect());
}

fn total_rows(random: &mut Random, table: &mut Table) {
    let name = word(random);
    let totals =
        table[1..].chunks(2).map(|year| row![year[0][0], name, number(&year[0][2]) + number(&year[1][2])]);
    table.extend(totals.collect::<Table>());
}

/// Counts only a part of each sector, and says how large a part.
fn partly_searched(random: &mut Random, table: &mut Table) {
    let shares: Vec<f64> = (1..table.len())
        .map(|row| if 2 * row < table.len() { [0.25, 0.5][random.random_range(0..2)] } else { 1.0 })
        .collect();
    table[1..]
        .iter_mut()
        .zip(&shares)
        .for_each(|(row, share)| row[2] = (number(&row[2]) * share).to_string());
    add_column(random, table, |_, row| shares[row].to_string());
}

/// Gives the hooks of one set, and how many sets a row stands for.
fn several_sets(random: &mut Random, table: &mut Table) {
    let sets: Vec<f64> = (1..table.len()).map(|_| [1.0, 2.0, 8.0, 16.0][random.random_range(0..4)]).collect();
    table[1..].iter_mut().zip(&sets).for_each(|(row, sets)| row[1] = (number(&row[1]) / sets).to_string());
    add_column(random, table, |_, row| sets[row].to_string());
}

fn stand_in(random: &mut Random, table: &mut Table) {
    table.insert(1, row![1999, "South", ["999", "9999", "-99", "0"][random.random_range(0..4)]]);
}

fn fewer(random: &mut Random, table: &mut Table) {
    add_kind(random, table, changed(table, |_, chicks| chicks * 0.4));
}

fn more(random: &mut Random, table: &mut Table) {
    add_kind(random, table, changed(table, |_, birds| birds * 4.0 + 1.0));
}

/// Writes each distinct row once, with how often it came.
fn tally(random: &mut Random, table: &mut Table) {
    let mut rows = table.split_off(1);
    rows.sort();
    let runs: Vec<&[Vec<String>]> = rows.chunk_by(|one, other| one == other).collect();
    table.extend(runs.iter().map(|run| run[0].clone()));
    add_column(random, table, |_, row| runs[row].len().to_string());
}

fn blank_failures(random: &mut Random, table: &mut Table) {
    let stages: Vec<usize> =
        table[1..].iter().map(|row| usize::from(row[1] == "1" || random.random_bool(0.3))).collect();
    table[1..].iter_mut().zip(&stages).filter(|(_, stage)| **stage == 0).for_each(|(row, _)| row[1].clear());
    add_column(random, table, |_, row| stages[row].to_string());
}

fn coded_fates(random: &mut Random, table: &mut Table) {
    let codes = [word(random), word(random), word(random)];
    table[0][1] = word(random);
    table[1..]
        .iter_mut()
        .for_each(|row| row[1] = codes[if row[1] == "1" { 0 } else { random.random_range(1..3) }].clone());
}

fn chicks(random: &mut Random, table: &mut Table) {
    let young = (0..100).map(|_| row![history(random, 0.25)]).collect();
    add_kind(random, table, young);
}

fn found_dead(random: &mut Random, table: &mut Table) {
    let lasts = table[1..].chunk_by(|one, other| one[0] == other[0]).map(|bird| &bird[bird.len() - 1]);
    let dead = lasts
        .filter(|last| number(&last[1]) < 2015.0)
        .take(8)
        .map(|last| row![last[0], number(&last[1]) + 1.0]);
    let dead = dead.collect();
    add_kind(random, table, dead);
}

fn date_beside_season(random: &mut Random, table: &mut Table) {
    let dates: Vec<String> =
        table[1..].iter().map(|row| format!("{}-01-15", number(&row[1]) + 1.0)).collect();
    add_column(random, table, |_, row| dates[row].clone());
}

fn repeated_effort(random: &mut Random, table: &mut Table) {
    let rest = changed(table, |_, birds| (birds / 2.0).floor());
    *table = [table[..1].to_vec(), changed(table, |_, birds| (birds / 2.0).ceil())].concat();
    add_kind(random, table, rest);
}

fn harmless(random: &mut Random, table: &mut Table) {
    let names = [word(random), word(random), word(random)];
    match random.random_range(0..7) {
        0 => add_column(random, table, |_, _| names[0].clone()),
        1 => add_column(random, table, |random, _| {
            if random.random_bool(0.15) {
                format!("{} {}", word(random), word(random))
            } else {
                String::new()
            }
        }),
        2 => add_column(random, table, |random, _| names[random.random_range(0..3)].clone()),
        3 => add_column(random, table, |_, row| (row + 1).to_string()),
        4 => add_column(random, table, |random, _| format!("{:.2}", random.random_range(5.0..25.0))),
        5 => add_column(random, table, |random, _| random.random_range(300..420).to_string()),
        _ => add_column(random, table, |random, _| word(random)),
    }
}

/// The table with its columns in any order.
fn written(random: &mut Random, table: &Table) -> String {
    let mut order: Vec<usize> = (0..table[0].len()).collect();
    order.shuffle(random);
    table
        .iter()
        .map(|row| order.iter().map(|&column| &*row[column]).collect::<Vec<_>>().join(",") + "\n")
        .collect()
}

fn figure(analysis: &Value) -> Option<f64> {
    ["lambda", "success", "survival", "rate"].iter().find_map(|key| analysis["estimate"][key].as_f64())
}

/// Whether a file gives `right`, at once or by answers that it offers.
fn leads_to(file: &str, options: &Value, right: f64, questions: usize) -> bool {
    let found = analysis(file, options.clone());
    let mut answers = found["problem"]["answers"].as_array().into_iter().flatten().filter(|_| questions > 0);
    figure(&found).is_some_and(|figure| (figure - right).abs() < 1e-7)
        || answers
            .any(|answer| leads_to(file, &with_answer(options.clone(), &found, answer), right, questions - 1))
}

fn check(kind: &str, clean: Maker, changes: &[Trap], questions: usize) {
    for (seed, (place, change)) in
        (0..TRIALS).flat_map(|seed| changes.iter().enumerate().map(move |change| (seed, change)))
    {
        let (mut random, options) = (Random::seed_from_u64(seed), json!({"kind": kind}));
        let mut table = clean(&mut random);
        let right = figure(&analysis(written(&mut random, &table), options.clone())).unwrap();
        change(&mut random, &mut table);
        let file = written(&mut random, &table);
        let found = || analysis(&file, options.clone());
        assert!(
            leads_to(&file, &options, right, questions),
            "seed {seed}, change {place}: {right}, not {:?} {}\n{file:.400}",
            figure(&found()),
            found()["problem"]
        );
    }
}

const TABLES: [(&str, Maker, &[Trap]); 6] = [
    ("counts", counts, &[other_species, other_unit, total_rows, stand_in, partly_searched]),
    ("nests", plots, &[fewer]),
    ("nests", nests, &[tally, blank_failures, coded_fates]),
    ("rings", histories, &[tally, chicks]),
    ("rings", sightings, &[found_dead, date_beside_season]),
    ("observers", sets, &[more, repeated_effort, several_sets]),
];

#[test]
fn a_trap_gives_the_clean_number_or_a_question_that_leads_to_it() {
    TABLES.into_iter().for_each(|(kind, clean, traps)| check(kind, clean, traps, 2));
}

#[test]
fn harmless_columns_get_no_question() {
    let three: Trap = |random, table| (0..3).for_each(|_| harmless(random, table));
    TABLES.into_iter().for_each(|(kind, clean, _)| check(kind, clean, &[harmless, three], 0));
}
