//! What stops a reading: a refusal, or a question that an option answers.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::Error;

/// A result whose failure may be a question.
pub type Outcome<T> = Result<T, Problem>;

/// A fault in a table. With answers it is a question.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Problem {
    /// The place, such as "cell B7" or "line 12".
    pub place: Option<String>,
    pub message: String,
    pub answers: Vec<Answer>,
}

/// One answer to a question: setting `option` to `value`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Answer {
    pub label: String,
    /// The option's key, which with hyphens for underscores is also its flag.
    pub option: String,
    pub value: String,
}

impl Problem {
    /// A fault of the table as a whole.
    pub fn new(message: impl Into<String>) -> Self {
        Error::new(message).into()
    }

    /// A fault in one place.
    pub fn at(place: impl Into<String>, message: impl Into<String>) -> Self {
        Error::at(place, message).into()
    }

    /// Offers an answer.
    #[must_use]
    pub fn answer(mut self, label: impl Into<String>, option: &str, value: impl ToString) -> Self {
        self.answers.push(Answer { label: label.into(), option: option.into(), value: value.to_string() });
        self
    }
}

impl From<Error> for Problem {
    fn from(error: Error) -> Self {
        Self { place: error.field, message: error.message, answers: Vec::new() }
    }
}

impl From<Problem> for Error {
    /// Spells each answer out as a flag of the command line.
    fn from(problem: Problem) -> Self {
        let mut message = problem.message;
        for Answer { label, option, value } in problem.answers {
            let quote = if value.chars().all(char::is_alphanumeric) { "" } else { "\"" };
            message += &format!("\n  --{} {quote}{value}{quote}   {label}", option.replace('_', "-"));
        }
        Self { field: problem.place, message }
    }
}
