//! Matrices in every form, and the ones that trip up other tools.

use skerry::{
    RunOptions,
    matrix::{self, MatrixAnalysis, MatrixOptions, MatrixReading},
};

use super::*;

fn read(text: &str, options: &str) -> MatrixReading {
    let options: MatrixOptions = serde_json::from_str(&format!("{{{options}}}")).unwrap();
    matrix::read(text.as_bytes(), &options)
}

fn analysis(text: &str, options: &str) -> MatrixAnalysis {
    let reading = read(text, options);
    reading.matrix.unwrap_or_else(|| panic!("{text}: {:?}", reading.problem))
}

fn says(analysis: &MatrixAnalysis, words: &str) -> bool {
    analysis.demography.notes.iter().chain(&analysis.warnings).any(|note| note.contains(words))
}

#[test]
fn every_way_of_writing_a_matrix_gives_the_same_one() {
    for text in [
        "[0 .3; .5 .9]",
        "0 .3; .5 .9",
        "A = [0, 0.3;\n 0.5, 0.9];",
        "[0 0,3; 0,5 0,9]",
        "[0 0.3\n0.5 0.9]",
        "[[0,0.3],[0.5,0.9]]",
        "np.array([[0. , 0.3],\n [0.5, 0.9]])",
        "[0 0.3]\n[0.5 0.9]",
        "[0 0.3 0.5 0.9]",
        "0 0.3 0.5 0.9",
        "0,0.3\n0.5,0.9\n",
        "0\t0,3\r\n0,5\t90%\r\n",
        "0;0,3\n0,5;0,9",
        "young,adult\n0,0.3\n0.5,0.9",
        "young,0,0.3\nadult,0.5,0.9",
        "\u{feff}Terns 2004,,\n\n,young,adult\nyoung,0,0.3\nadult,0.5,0.9\n,,\nFrom our own counts,,",
        ",,\n,0,0.3,\n,0.5,0.9,",
        ",1,2\n1,0,0.3\n2,0.5,0.9",
        "age,0,1+\n0,0,0.3\n1+,0.5,0.9",
        ",a,b,notes\na,0,0.3,poor year\nb,0.5,0.9,",
        ",a,b,Total\na,0,0.3,0.3\nb,0.5,0.9,1.4\nTotal,0.5,1.2,1.7",
        "# 2 stages\n0,0.3\n0.5,0.9",
        "1,2\n0,0.3\n0.5,0.9",
        "     [,1] [,2]\n[1,]  0.0  0.3\n[2,]  0.5  0.9",
        "U = [0 0; .5 .9]\nF = [0 .3; 0 0]",
        "species,matA\nTern,[0 0.3 0.5 0.9]",
    ] {
        assert_eq!(analysis(text, "").demography.matrix, [[0.0, 0.3], [0.5, 0.9]], "{text}");
    }
    assert_eq!(analysis("Terns\n,young,adult\nyoung,0,0.3\nadult,0.5,0.9", "").stages, ["young", "adult"]);
    assert_eq!(
        analysis(",0.5\n0.3,", r#""blanks": "zero", "transpose": true"#).demography.matrix,
        [[0.0, 0.3], [0.5, 0.0]]
    );
    assert_eq!(analysis("0,1\n1,0", "").demography.matrix, [[0.0, 1.0], [1.0, 0.0]]);
}

#[test]
fn cycles_return_at_once_with_a_note() {
    let cycle = analysis("[0 0 2; .3 0 0; 0 .6 0]", "");
    near(cycle.demography.lambda, 0.7113787, 5e-8);
    [(0, 2), (1, 0), (2, 1)]
        .iter()
        .for_each(|&(to, from)| near(cycle.demography.elasticity[to][from], 1.0 / 3.0, 1e-9));
    assert!(says(&cycle, "never settles"));
    for size in [2, 6, 40] {
        let cells =
            (0..size * size).map(|cell| if cell / size == (cell % size + 1) % size { "1 " } else { "0 " });
        let ones = analysis(&format!("[{}]", cells.collect::<String>()), "");
        near(ones.demography.lambda, 1.0, 1e-12);
        assert!(says(&ones, "never settles"));
    }
}

#[test]
fn dead_ends_immortals_and_empty_matrices_are_explained() {
    let post_breeding = analysis("[0 1.2 0; .4 .7 0; 0 .1 .9]", "").demography;
    near(post_breeding.lambda, 1.1262087, 5e-8);
    near(post_breeding.elasticity.concat().iter().sum(), 1.0, 1e-9);
    let fading = analysis("[0 .3 0; .5 .6 0; 0 .2 .95]", "");
    near(fading.demography.lambda, 0.95, 1e-12);
    assert!(says(&fading, "non-breeding stage fading"));
    let steady = analysis("[0 .25; .5 .875]", "").demography;
    near(steady.generation_time.unwrap(), 9.0, 1e-9);
    assert!(steady.generation_time_definition.contains("ln R0"));
    let immortal = analysis("[0 .3; .5 1]", "");
    assert!(says(&immortal, "unbounded") && immortal.demography.net_reproductive_rate.is_none());
    for text in ["[0 0; 0 0]", "[0 .5; 0 .9]"] {
        let barren = analysis(text, "");
        assert!(says(&barren, "no path") && barren.demography.age_at_first_breeding.is_none(), "{text}");
    }
}

#[test]
fn the_split_is_stated_and_can_be_changed() {
    for (options, rate) in
        [("", 1.3), (r#""births": "first-row-after-first-cell""#, 1.6), (r#""births": "1:2""#, 1.6)]
    {
        let result = analysis("[.5 2; .4 0]", options);
        near(result.demography.net_reproductive_rate.unwrap(), rate, 1e-12);
        assert!(result.assumption.contains("assumed"));
    }
    let given = analysis("A = [.5 2; .4 0] U = [.25 0; .4 0]", "");
    near(given.demography.net_reproductive_rate.unwrap(), 1.05 / 0.75, 1e-12);
    assert!(says(&analysis("A=[0 .3; .5 .9] U=[0 0; .5 .9] F=[0 .8; 0 0]", ""), "row 1, column 2 is 0.3"));
}

#[test]
fn faults_name_their_cell_or_stage() {
    for (text, words) in [
        ("[0 .3; -.5 .9]", "row 2, column 1: \"-.5\" is negative"),
        ("[0 NA; .5 .9]", "row 1, column 2: This cell is missing"),
        (",a,b\na,0,\nb,0.5,0.9", "row 1, column 2 (cell C2): This cell is blank"),
        ("0,0.3\nx,0.9", "row 2, column 1 (cell A2): \"x\" is not a number"),
        ("0,0.3,1\n0.5,0.9\n0,1,0", "row 2 has 2 cells"),
        ("#DIV/0!,0.3\n0.5,0.9", "row 1, column 1 (cell A1)"),
        ("0,0.3,x\n0.5,0.9,y\n0,1,z", "row 1, column 3 (cell C1)"),
        (&"a,1,2\n".repeat(100_000), "200 stages"),
        ("[0 .3 .5]", "does not fold into a square"),
        ("[0 .3; .5 .9", "never closed"),
        ("[0 .3; .5 .9]'", "would be ignored"),
        (",a,b\nb,0.5,0.9\na,0,0.3", "different orders"),
        (",age 5,age 5+\nage 5+,0.5,0.9\nage 5,0,0.3", "different orders"),
        ("Adult,Chick,Stage\n0.3,0,chick\n0.9,0.5,adult", "different orders"),
        (&format!("[{}]", "0 ".repeat(201 * 201)), "200 stages"),
    ] {
        let reading = read(text, "");
        let message = skerry::Error::from(reading.problem.unwrap()).to_string();
        assert!(reading.matrix.is_none() && message.contains(words), "{message}");
    }
    let surplus = read("a,0,0,1\nb,0.5,0.6,0\nc,0,0.6,0.9", "");
    assert!(says(&surplus.matrix.unwrap(), "\"b\" (column 2) sums to 1.2") && surplus.study.is_none());
}

#[test]
fn a_table_of_matrices_lists_them_and_gives_one() {
    let table = "id;species;matA\n7;Sterna_a;[0 0.25 0.5 0.875]\n1;Sterna_b;[0 NA 1 0]";
    let all = read(table, "");
    near(all.matrices[0].lambda.unwrap(), 1.0, 1e-12);
    assert!(all.matrix.is_none() && all.matrices[1].problem.as_ref().unwrap().contains("row 1, column 2"));
    assert_eq!(analysis(table, r#""row": "7""#).title, "Sterna a");
    assert!(read(table, r#""row": "1""#).matrix.is_none());
}

#[test]
fn the_study_is_the_matrix_and_its_levers_work() {
    let study = read("[0 .3; .5 .8]", "").study.unwrap();
    let model = Model::new(study.clone()).unwrap();
    let root = |births: f64, adult: f64| (adult + (adult * adult + 2.0 * births).sqrt()) / 2.0;
    for (scenario, births, adult) in
        [("current", 0.3, 0.8), ("eradication", 0.375, 0.8), ("no-bycatch", 0.3, 0.84)]
    {
        near(lambda(&model, scenario), root(births, adult), 1e-11);
    }
    skerry::run(study, &RunOptions::default()).unwrap();
    for text in [
        "[0 0 2; .3 0 0; 0 .6 0]",
        "[0 .3 0; .5 .6 0; 0 .2 .95]",
        "[0 .3 .2; .5 0 0; 0 .5 1]",
        "[.5 2; .4 0]",
    ] {
        let MatrixReading { matrix, study, .. } = read(text, "");
        let model = Model::new(study.unwrap()).unwrap();
        near(lambda(&model, "current"), matrix.unwrap().demography.lambda, 1e-11);
        near(model.start_census().1, 1000.0, 1e-9);
    }
}
