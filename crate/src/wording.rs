//! Numbers and lists as people read them. Every sentence, chart and table goes through here.

/// A number with `decimals` places and thousands separators.
pub fn fixed(value: f64, decimals: usize) -> String {
    let digits = format!("{:.decimals$}", value.abs());
    let (whole, fraction) = digits.split_at(digits.find('.').unwrap_or(digits.len()));
    let mut text = String::new();
    if value < 0.0 && digits.bytes().any(|digit| matches!(digit, b'1'..=b'9')) {
        text.push('\u{2212}');
    }
    for (index, digit) in whole.chars().enumerate() {
        if index > 0 && (whole.len() - index) % 3 == 0 {
            text.push(',');
        }
        text.push(digit);
    }
    text + fraction
}

/// A whole number with thousands separators.
pub fn whole(value: f64) -> String {
    fixed(value, 0)
}

/// A number rounded to `digits` significant digits, without trailing zeros after the point.
pub fn significant(value: f64, digits: i32) -> String {
    if value == 0.0 || !value.is_finite() {
        return value.abs().to_string();
    }
    let decimals = digits - 1 - value.abs().log10().floor() as i32;
    if decimals <= 0 {
        let step = 10f64.powi(-decimals);
        return whole((value / step).round() * step);
    }
    let text = fixed(value, decimals.min(15) as usize);
    text.trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// A projected count: whole, to three significant digits, in words from a million up.
pub fn count(value: f64) -> String {
    let names = [(1e12, " trillion"), (1e9, " billion"), (1e6, " million")];
    match names.iter().find(|(size, _)| value.abs() >= size * 0.9995) {
        Some((size, name)) => significant(value / size, 3) + name,
        None => significant(value.round(), 3),
    }
}

/// A share as a percentage.
pub fn percent(share: f64, decimals: usize) -> String {
    fixed(share * 100.0, decimals) + "%"
}

/// A probability estimated from runs, which never claims a certainty that the runs lack.
pub fn chance(share: f64) -> String {
    match share {
        _ if share > 0.0 && share < 0.01 => "under 1%".into(),
        _ if share > 0.99 && share < 1.0 => "over 99%".into(),
        _ => percent(share, 0),
    }
}

/// A yearly multiplier as a signed percentage.
pub fn trend(lambda: f64) -> String {
    let sign = if lambda >= 1.0005 { "+" } else { "" };
    format!("{sign}{}", percent(lambda - 1.0, 1))
}

/// An amount of money with its currency label.
pub fn money(currency: &str, amount: f64) -> String {
    let space = if currency.ends_with(char::is_alphabetic) { " " } else { "" };
    let amount = if amount.abs() < 10.0 && amount != 0.0 { fixed(amount, 2) } else { count(amount) };
    format!("{currency}{space}{amount}")
}

/// A count with its noun: "1 year", "22 years".
pub fn counted(value: f64, noun: &str) -> String {
    let number = count(value);
    let ending = if number == "1" { "" } else { "s" };
    format!("{number} {noun}{ending}")
}

/// Items joined as "a, b and c".
pub fn list<Item: AsRef<str>>(items: impl IntoIterator<Item = Item>) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.as_ref().to_owned()).collect();
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} and {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// Text with its first letter in upper case.
pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// The mend for a name that is not among `known`: the nearest one, or the choices.
pub fn suggestion<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let known: Vec<&str> = known.into_iter().collect();
    let name: String = name.chars().take(80).collect::<String>().to_lowercase();
    let distance = |other: &&&str| strsim::damerau_levenshtein(&name, other);
    match known.iter().min_by_key(distance) {
        Some(nearest) if distance(&nearest) <= 1 + name.len() / 5 => format!("Did you mean \"{nearest}\"?"),
        Some(_) if known.len() > 24 => format!("Use one of: {}, ...", known[..24].join(", ")),
        Some(_) => format!("Use one of: {}.", known.join(", ")),
        None => "There are none yet: add one first.".into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_rounded_and_grouped() {
        assert_eq!(fixed(1234567.891, 1), "1,234,567.9");
        assert_eq!(fixed(-0.004, 1), "0.0");
        assert_eq!(significant(0.0000485, 3), "0.0000485");
        assert_eq!(significant(99.96, 3), "100");
        assert_eq!(count(17462.0), "17,500");
        assert_eq!(count(999_700.0), "1 million");
        assert_eq!(trend(0.9054), "\u{2212}9.5%");
        assert_eq!(money("EUR", 10_980_000.0), "EUR 11 million");
        assert_eq!(chance(0.999), "over 99%");
        assert_eq!(list(["a", "b", "c"]), "a, b and c");
    }
}
