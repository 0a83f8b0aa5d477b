//! Numbers as people write them: 0,91 and 91%, 1 234 and 1.234,5, and the many ways to say "none".

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{Cell, Grid, Outcome, Problem};

/// The mark before the decimals. The other one separates thousands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Decimal {
    Point,
    Comma,
}

#[rustfmt::skip]
const MISSING: &[&str] = &[
    "na", "n/a", "n.a.", "n.a", "#n/a", "<na>", "nan", "null", "nd", "n/d", "n.d.", "n.d", "nc", "n/c",
    "s/d", "k.a.", "missing", "unknown", "no data", "no count", "no census", "no survey",
    "no visit", "not visited", "not counted", "not surveyed", "not recorded", "sin datos",
];

/// Whether a cell says that there is no value: blank, NA, n/a, a dash and the like.
pub fn is_missing(text: &str) -> bool {
    text.chars().all(|mark| "-.?*".contains(mark))
        || !text.starts_with(|first: char| first.is_ascii_digit())
            && MISSING.iter().any(|word| word.eq_ignore_ascii_case(text))
}

/// Whether a cell is a number under either decimal mark.
pub fn is_number(text: &str) -> bool {
    readings(text) != [None, None]
}

/// The value with a decimal point, and with a decimal comma.
fn readings(text: &str) -> [Option<f64>; 2] {
    if !text.is_empty() && text.len() < 16 && text.bytes().all(|digit| digit.is_ascii_digit()) {
        return [text.parse().ok(); 2];
    }
    if !text.starts_with(|first: char| first.is_ascii_digit() || "+-.,".contains(first)) {
        return [None; 2];
    }
    let (text, divisor) = text.strip_suffix('%').map_or((text, 1.0), |rest| (rest.trim_end(), 100.0));
    [('.', ','), (',', '.')].map(|(decimal, thousands)| Some(parse(text, decimal, thousands)? / divisor))
}

fn parse(text: &str, decimal: char, thousands: char) -> Option<f64> {
    let (sign, text) =
        text.strip_prefix('-').map_or(("", text.strip_prefix('+').unwrap_or(text)), |rest| ("-", rest));
    if !text.starts_with(|first: char| first.is_ascii_digit() || first == decimal) {
        return None;
    }
    if decimal == '.'
        && sign.is_empty()
        && text.len() < 20
        && text.bytes().all(|mark| mark.is_ascii_digit() || mark == b'.')
    {
        return text.parse().ok();
    }
    let (digits, exponent) = text.split_once(['e', 'E']).map_or((text, None), |(a, b)| (a, Some(b)));
    let (whole, fraction) = digits.split_once(decimal).unwrap_or((digits, ""));
    let groups: Vec<&str> = whole.split([thousands, ' ', '\'', '\u{2019}']).collect();
    let grouped = groups.len() == 1
        || exponent.is_none()
            && (1..=3).contains(&groups[0].len())
            && !groups[0].starts_with('0')
            && groups[1..].iter().all(|group| group.len() == 3);
    let whole = groups.concat();
    if !grouped || !whole.bytes().chain(fraction.bytes()).all(|digit| digit.is_ascii_digit()) {
        return None;
    }
    let value: f64 = [sign, &whole, ".", fraction, "e", exponent.unwrap_or("0")].concat().parse().ok()?;
    value.is_finite().then_some(value)
}

/// Which marks the cells that can be read only one way use: none, one or both.
fn evidence<'a>(cells: impl Iterator<Item = &'a Cell>) -> Vec<Decimal> {
    let mut marks = Vec::new();
    for cell in cells.filter(|cell| !cell.exact && cell.text.contains(['.', ','])) {
        match readings(&cell.text) {
            [Some(_), None] if !marks.contains(&Decimal::Point) => marks.push(Decimal::Point),
            [None, Some(_)] if !marks.contains(&Decimal::Comma) => marks.push(Decimal::Comma),
            _ => {}
        }
    }
    marks
}

/// Reads the numbers of a column or a matrix. "1,234" can be read two ways; its neighbours, then
/// the rest of the file, decide, and if they do not it becomes a question.
#[derive(Debug, Clone)]
pub struct Numbers {
    chosen: Option<Decimal>,
    marks: Vec<Decimal>,
    separator: Option<char>,
    /// The geometric mean of the neighbours that can be read only one way.
    typical: Option<f64>,
    counts: bool,
}

impl Numbers {
    /// A reader for `cells`, which lie in `grid`. `chosen` is the user's answer to the question.
    pub fn new<'a>(
        grid: &Grid,
        cells: impl Iterator<Item = &'a Cell> + Clone,
        chosen: Option<Decimal>,
    ) -> Self {
        let mut reader =
            Self { chosen, marks: Vec::new(), separator: grid.separator, typical: None, counts: false };
        if cells.clone().any(|cell| !cell.exact && cell.text.contains(['.', ','])) {
            reader.marks = evidence(cells.clone());
            if reader.marks.is_empty() {
                reader.marks = evidence(grid.cells());
            }
            let plain = cells.filter_map(|cell| match readings(&cell.text) {
                [Some(point), Some(comma)] if point != comma && !cell.exact => None,
                [point, comma] => point.or(comma).filter(|value| *value > 0.0),
            });
            let (sum, count) = plain.fold((0.0, 0.0), |(sum, count), value| (sum + value.ln(), count + 1.0));
            reader.typical = (count > 0.0).then(|| f64::exp(sum / count));
        }
        reader
    }

    /// Says that the cells count things, so that 1,234 is unlikely to have decimals.
    #[must_use]
    pub fn counting(self) -> Self {
        Self { counts: true, ..self }
    }

    /// The cell's number, or `None` if it is missing. A percentage is divided by 100.
    pub fn read(&self, cell: &Cell) -> Outcome<Option<f64>> {
        match readings(&cell.text) {
            [Some(point), Some(comma)] if point != comma && !cell.exact => {
                self.choose(cell, point, comma).map(Some)
            }
            [Some(value), _] | [_, Some(value)] => Ok(Some(value)),
            _ if is_missing(&cell.text) => Ok(None),
            _ => {
                let mend = "Write the number alone, or leave the cell blank if it is not known.";
                Err(Problem::at(cell.place(), format!("{} is not a number. {mend}", cell.quoted())))
            }
        }
    }

    fn choose(&self, cell: &Cell, point: f64, comma: f64) -> Outcome<f64> {
        let value = |mark| if mark == Decimal::Point { point } else { comma };
        let has_point = cell.text.contains('.');
        let (small, large) = if has_point { (point, comma) } else { (comma, point) };
        let near_large = self.typical.map(|typical| typical * typical > small * large);
        let in_comma_file = self.separator == Some(',');
        let guess = match (self.chosen, &self.marks[..]) {
            (Some(mark), _) => Some(value(mark)),
            // A stray decimal elsewhere must not turn 1.200 pairs, beside 950, into 1.2.
            (_, &[mark]) => {
                Some(value(mark)).filter(|&read| !(self.counts && near_large == Some(read == small)))
            }
            (_, [_, _]) => None,
            _ if cell.text.ends_with('%') => Some(small),
            _ if self.counts && near_large.unwrap_or(!(has_point && in_comma_file)) => Some(large),
            _ if has_point && in_comma_file => Some(small),
            _ if has_point && self.separator != Some(';') && near_large != Some(true) => Some(small),
            _ if in_comma_file && near_large == Some(true) => Some(large),
            _ => None,
        };
        guess.ok_or_else(|| {
            let question = format!("{} could be {large} or {small}. Which is it?", cell.quoted());
            Problem::at(cell.place(), question)
                .answer(format!("{point}: decimals follow a point"), "decimal", "point")
                .answer(format!("{comma}: decimals follow a comma"), "decimal", "comma")
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn column(text: &str, counts: bool, chosen: Option<Decimal>) -> Outcome<Vec<f64>> {
        let grid = Grid::from_text(text)?;
        let cells = grid.rows.iter().map(|row| &row.cells[1]);
        let numbers = Numbers { counts, ..Numbers::new(&grid, cells.clone(), chosen) };
        cells.map(|cell| Ok(numbers.read(cell)?.unwrap_or(-1.0))).collect()
    }

    #[test]
    fn plain_spellings_need_no_context() {
        let spellings = "0,91|.91|91%|91,0 %|9.1E-1|+0.910|9,100e-1".split('|').map(|text| (text, 0.91));
        let grouped = "1,234.5|1.234,5|1 234,5|1'234.5".split('|').map(|text| (text, 1234.5));
        for (text, value) in spellings.chain(grouped) {
            assert_eq!(column(&format!("1\t{text}"), false, None), Ok(vec![value]), "{text}");
        }
    }

    #[test]
    fn missing_is_never_zero_and_words_are_refused() {
        assert_eq!(
            column("1;NA\n2;n/a\n3;\u{2013}\n4;\n5;0", true, None),
            Ok(vec![-1.0, -1.0, -1.0, -1.0, 0.0])
        );
        for text in ["inf", "1e999", "c. 40", "12-15", "1,2,3", "#DIV/0!", "1 2", "--5"] {
            let problem = column(&format!("1\t5\n2\t{text}"), false, None).unwrap_err();
            assert_eq!(problem.place.as_deref(), Some("cell B2"), "{text}");
        }
    }

    #[test]
    fn neighbours_settle_three_digits_after_a_mark() {
        assert_eq!(column("1;1,234\n2;0,5", false, None), Ok(vec![1.234, 0.5]));
        assert_eq!(column("1;1.234\n2;950", true, None), Ok(vec![1234.0, 950.0]));
        assert_eq!(column("1,\"1,234\"\n2,\"2,000\"", true, None), Ok(vec![1234.0, 2000.0]));
        assert_eq!(column("1,33.047\n2,38", true, None), Ok(vec![33.047, 38.0]));
    }

    #[test]
    fn what_stays_ambiguous_is_asked() {
        let question = column("1;2\n2;1,234", false, None).unwrap_err();
        assert_eq!((question.place.as_deref(), question.answers.len()), (Some("cell B2"), 2));
        assert_eq!(column("1;2\n2;1,234", false, Some(Decimal::Comma)), Ok(vec![2.0, 1.234]));
        assert!(column("1;1.200;0.5\n2;950;1", true, None).is_err());
    }
}
