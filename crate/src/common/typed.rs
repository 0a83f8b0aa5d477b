//! The one reader of numbers as people write them: 0,91 and 91%, 1 234 and 1.234,5.
//!
//! Only one mark before exactly three digits can be read two ways. A table settles that from its other
//! cells; a number typed alone is settled by the [`Size`] of what it stands for, or becomes a question.

/// Words in the name or the unit of something that is counted.
const COUNTED: [&str; 9] =
    ["pairs", "birds", "killed", "hooks", "cost", "budget", "runs", "seed", "threshold"];

/// As results print it, in each language.
const MILLION: [&str; 6] = ["million", "millions", "mill\u{f3}n", "millones", "milh\u{e3}o", "milh\u{f5}es"];

/// How large a quantity tends to be.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Size {
    /// A rate or a ratio: 1.200 has decimals, and 1,200 is a question.
    Few,
    /// Birds, runs or money: 1,200 is in thousands, and 1.200 is a question.
    Many,
}

impl Size {
    /// Judges by a quantity's id or unit, and by the value that it has now.
    pub fn of(about: &str, present: Option<f64>) -> Self {
        let counted = about.split(|mark: char| !mark.is_alphabetic()).any(|word| COUNTED.contains(&word));
        if counted || present.is_some_and(|value| value.abs() >= 10.0) { Self::Many } else { Self::Few }
    }
}

/// What typed text comes to.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Typed {
    Number(f64),
    /// The two numbers that it could be, each spelt so that it can be read only one way.
    Either([String; 2]),
    NotANumber,
}

/// Reads a number that was typed alone.
pub(crate) fn read(text: &str, size: Size) -> Typed {
    let is_million = |word: &&str| text.trim_end().ends_with(*word) && !text.contains('%');
    let Some(word) = MILLION.into_iter().find(is_million) else { return digits(text, size) };
    match digits(text.trim_end().strip_suffix(word).unwrap_or_default(), Size::Few) {
        Typed::Number(millions) if millions.abs() < 1e9 => Typed::Number((millions * 1e6).round()),
        Typed::Either(spellings) => Typed::Either(spellings.map(|spelling| format!("{spelling} {word}"))),
        _ => Typed::NotANumber,
    }
}

fn digits(text: &str, size: Size) -> Typed {
    match readings(&plain(text)) {
        [Some(point), Some(comma)] if point != comma => {
            let (small, large) = if text.contains('.') { (point, comma) } else { (comma, point) };
            match (size, text.contains('.')) {
                _ if text.contains('%') => Typed::Number(small),
                (Size::Few, true) => Typed::Number(small),
                (Size::Many, false) => Typed::Number(large),
                _ if small.to_string().split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3) => {
                    Typed::Either([large.to_string(), format!("{small}0")])
                }
                _ => Typed::Either([large.to_string(), small.to_string()]),
            }
        }
        [point, comma] => point.or(comma).map_or(Typed::NotANumber, Typed::Number),
    }
}

/// As [`read`], with the question as a refusal. `None` if the text is no number.
pub(crate) fn number(text: &str, size: Size) -> crate::Result<Option<f64>> {
    match read(text, size) {
        Typed::Number(value) => Ok(Some(value)),
        Typed::NotANumber => Ok(None),
        Typed::Either([large, small]) => Err(crate::Error::new(format!(
            "Does \"{}\" mean {large} or {small}? Write it in one of those ways.",
            text.trim()
        ))),
    }
}

/// The English reading, without a question.
pub(crate) fn english(text: &str) -> Option<f64> {
    let [point, comma] = readings(&plain(text));
    point.or(comma)
}

fn plain(text: &str) -> String {
    text.trim().replace('\u{2212}', "-").replace(['\u{a0}', '\u{202f}'], " ")
}

/// The value with a decimal point, and with a decimal comma.
pub(crate) fn readings(text: &str) -> [Option<f64>; 2] {
    if !text.is_empty() && text.len() < 16 && text.bytes().all(|digit| digit.is_ascii_digit()) {
        return [text.parse().ok(); 2];
    }
    if !text.starts_with(|first: char| first.is_ascii_digit() || "+-.,".contains(first)) {
        return [None; 2];
    }
    let (text, shift) = text.strip_suffix('%').map_or((text, 0), |rest| (rest.trim_end(), -2));
    [('.', ','), (',', '.')].map(|(decimal, thousands)| parse(text, decimal, thousands, shift))
}

/// Shifting the point in the text keeps 91.1% exactly 0.911.
fn parse(text: &str, decimal: char, thousands: char, shift: i32) -> Option<f64> {
    let (sign, text) =
        text.strip_prefix('-').map_or(("", text.strip_prefix('+').unwrap_or(text)), |rest| ("-", rest));
    if !text.starts_with(|first: char| first.is_ascii_digit() || first == decimal) {
        return None;
    }
    if (decimal, sign, shift) == ('.', "", 0)
        && text.len() < 20
        && text.bytes().all(|mark| mark.is_ascii_digit() || mark == b'.')
    {
        return text.parse().ok();
    }
    let (digits, exponent) = text.split_once(['e', 'E']).map_or((text, None), |(a, b)| (a, Some(b)));
    let (whole, fraction) = digits.split_once(decimal).unwrap_or((digits, ""));
    let separators = [thousands, ' ', '\'', '\u{2019}'];
    let mut groups = whole.split(separators);
    let first = groups.next()?;
    let grouped = first.len() == whole.len()
        || exponent.is_none()
            && (1..=3).contains(&first.len())
            && !first.starts_with('0')
            && groups.all(|group| group.len() == 3);
    if !grouped {
        return None;
    }
    let whole = whole.replace(separators, "");
    if !whole.bytes().chain(fraction.bytes()).all(|digit| digit.is_ascii_digit()) {
        return None;
    }
    let exponent = exponent.map_or(Some(0), |exponent| exponent.parse::<i32>().ok())?.checked_add(shift)?;
    let value: f64 = format!("{sign}{whole}.{fraction}e{exponent}").parse().ok()?;
    value.is_finite().then_some(value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn three_digits_after_a_mark_go_by_the_size_or_are_asked() {
        assert_eq!(read("1,200", Size::Many), Typed::Number(1200.0));
        assert_eq!(read("1.200", Size::Few), Typed::Number(1.2));
        assert_eq!(read("1,200%", Size::Many), Typed::Number(0.012));
        for (text, size, spellings) in
            [("1.200", Size::Many, ["1200", "1.2"]), ("1,125", Size::Few, ["1125", "1.1250"])]
        {
            assert_eq!(read(text, size), Typed::Either(spellings.map(String::from)));
            for spelling in spellings {
                assert_eq!(read(spelling, size), Typed::Number(spelling.parse().unwrap()));
            }
        }
    }

    #[test]
    fn other_spellings_need_no_size() {
        for (text, value) in [("0,913", 0.913), ("1.200,5", 1200.5), ("1.200.000", 1.2e6), ("91.1 %", 0.911)]
        {
            assert_eq!(
                [Size::Few, Size::Many].map(|size| number(text, size)),
                [Ok(Some(value)), Ok(Some(value))]
            );
        }
    }
}
