//! Finds the square of numbers in a sheet, among its titles, labels and notes.

use super::{Cells, Written};
use crate::import::{Cell, Grid, Outcome, Problem, Row, is_missing, is_number, shortened};

fn is_word(cell: &Cell) -> bool {
    !is_number(&cell.text) && !is_missing(&cell.text)
}

/// Whether the cells count up by one from 0 or 1, as ages and stage numbers do.
fn counts_up<'a>(cells: impl Iterator<Item = &'a Cell>) -> bool {
    let numbers: Option<Vec<usize>> =
        cells.map(|cell| cell.text.trim_end_matches('+').parse().ok()).collect();
    numbers.is_some_and(|numbers| {
        numbers.len() > 1 && numbers[0] <= 1 && numbers.windows(2).all(|pair| pair[1] == pair[0] + 1)
    })
}

fn holds_rates(row: &Row) -> bool {
    let numbers = row.filled().filter(|cell| is_number(&cell.text)).count();
    numbers > 0 && numbers >= row.filled().skip(1).filter(|cell| is_word(cell)).count()
}

pub fn read(grid: &Grid) -> Outcome<Written> {
    let is_comment =
        |row: &&Row| row.filled().next().is_some_and(|cell| cell.text.starts_with('#') && is_word(cell));
    let rows: Vec<&Row> = grid.rows.iter().filter(|row| !is_comment(row)).collect();
    let (Some(first), Some(last)) =
        (rows.iter().position(|row| holds_rates(row)), rows.iter().rposition(|row| holds_rates(row)))
    else {
        return Err(Problem::new(
            "There are no numbers here. Give a square of them, such as [0 0.3; 0.5 0.9].",
        ));
    };
    let (mut above, mut body) = (&rows[..first], &rows[first..=last]);
    let left = |body: &[&Row]| {
        body.iter().filter_map(|row| row.filled().next()).map(|cell| cell.column).min().unwrap_or(0)
    };
    let right = |body: &[&Row]| {
        body.iter().filter_map(|row| row.filled().last()).map(|cell| cell.column + 1).max().unwrap_or(0)
    };
    let at = |row: &Row, column: usize| {
        row.cells.get(column).cloned().unwrap_or(Cell { row: row.number - 1, column, ..Cell::default() })
    };
    let labelled = |body: &[&Row]| {
        let column: Vec<Cell> = body.iter().map(|row| at(row, left(body))).collect();
        // One word in a column of rates is a slip, not a label.
        let words = column.iter().filter(|cell| is_word(cell)).count();
        let spare = right(body) - left(body) == body.len() + 1;
        2 * words > body.len() || spare && (words > 0 || counts_up(column.iter()))
    };
    // Ages along the top look like rates, but leave a row too many, or a corner that is no number.
    if let [top, rest @ ..] = body
        && !rest.is_empty()
        && counts_up(top.filled().skip_while(|cell| is_word(cell)))
        && top.filled().skip_while(|cell| is_word(cell)).count() == rest.len()
        && right(rest) - left(rest) == rest.len() + usize::from(labelled(rest))
    {
        (above, body) = (&rows[..=first], rest);
    }
    let has_labels = labelled(body);
    let from = left(body) + usize::from(has_labels);
    let to = right(body).max(from);
    let square = |row: &&Row| -> Vec<Cell> {
        // Only a row that is cut short of the square is ragged: blanks that were written out are cells.
        let written = if grid.separator.is_none() || row.cells.len() >= from + body.len() {
            from + body.len()
        } else {
            0
        };
        let end = row.filled().last().map_or(0, |cell| cell.column + 1).max(written.min(to + 1));
        (from..end).map(|column| at(row, column)).collect()
    };
    crate::limits::check("", "stages", body.len().min(to - from), crate::limits::STAGES)?;
    let cells = Cells::new(body.iter().map(square).collect(), Some(grid))?;
    let heading = above.last().map(|row| row.filled().map(|cell| cell.text.clone()).collect::<Vec<_>>());
    let heading = heading.filter(|texts| texts.len() == cells.size || texts.len() == cells.size + 1);
    let mut labels = if has_labels && body.len() == cells.size {
        body.iter().map(|row| at(row, from - 1).text).collect()
    } else {
        heading.clone().map_or(Vec::new(), |texts| texts[texts.len() - cells.size..].to_vec())
    };
    if let Some(heading) = &heading {
        same_order(&labels, &heading[heading.len() - cells.size..])?;
    }
    labels.retain(|label| !label.starts_with('['));
    let title =
        above[..above.len() - usize::from(heading.is_some())].first().filter(|row| row.filled().count() == 1);
    let title = title.and_then(|row| row.filled().next()).map_or(String::new(), |cell| shortened(&cell.text));
    Ok(Written { title, labels, whole: Some(cells), ..Written::default() })
}

/// Refuses a matrix whose rows were sorted without its columns.
fn same_order(rows: &[String], columns: &[String]) -> Outcome<()> {
    if rows != columns
        && rows.iter().all(|label| columns.contains(label))
        && columns.iter().all(|label| rows.contains(label))
    {
        return Err(Problem::new(
            "The rows and the columns name the same stages in different orders. Put them in one order.",
        ));
    }
    Ok(())
}
