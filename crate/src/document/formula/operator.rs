//! The arithmetic that formulas can use, on one number or across many runs.

/// The inverse of the logit.
#[doc(hidden)]
pub fn logistic(logit: f64) -> f64 {
    1.0 / (1.0 + (-logit).exp())
}

/// One step of arithmetic.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[doc(hidden)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Min,
    Max,
    Negate,
    Exp,
    Ln,
    Sqrt,
    Abs,
    Logistic,
    Logit,
    If,
}

impl Operator {
    /// The functions, by the names that formulas call them.
    pub const FUNCTIONS: [(&str, Self); 9] = [
        ("min", Self::Min),
        ("max", Self::Max),
        ("exp", Self::Exp),
        ("ln", Self::Ln),
        ("sqrt", Self::Sqrt),
        ("abs", Self::Abs),
        ("logistic", Self::Logistic),
        ("logit", Self::Logit),
        ("if", Self::If),
    ];

    /// How many operands it takes.
    pub fn arity(self) -> usize {
        match self {
            Self::If => 3,
            Self::Negate | Self::Exp | Self::Ln | Self::Sqrt | Self::Abs | Self::Logistic | Self::Logit => 1,
            _ => 2,
        }
    }

    /// Applies it to single numbers.
    pub fn apply(self, [first, second, third]: [f64; 3]) -> f64 {
        let mut result = [0.0];
        self.apply_across(&mut result, &[first], &[second], &[third]);
        result[0]
    }

    /// Applies it to every run. Each arm is its own loop, which the compiler turns into SIMD.
    #[inline]
    pub fn apply_across<const RUNS: usize>(
        self,
        result: &mut [f64; RUNS],
        first: &[f64; RUNS],
        second: &[f64; RUNS],
        third: &[f64; RUNS],
    ) {
        macro_rules! each {
            ($arithmetic:expr) => {
                for run in 0..RUNS {
                    result[run] = $arithmetic(first[run], second[run]);
                }
            };
        }
        let truth = |holds| if holds { 1.0 } else { 0.0 };
        match self {
            Self::Add => each!(|a, b| a + b),
            Self::Subtract => each!(|a, b| a - b),
            Self::Multiply => each!(|a, b| a * b),
            Self::Divide => each!(|a, b| a / b),
            Self::Power => each!(f64::powf),
            Self::Less => each!(|a, b| truth(a < b)),
            Self::LessOrEqual => each!(|a, b| truth(a <= b)),
            Self::Greater => each!(|a, b| truth(a > b)),
            Self::GreaterOrEqual => each!(|a, b| truth(a >= b)),
            // Unlike f64::min and max, these keep a NaN in the first operand, so that it is reported.
            Self::Min => each!(|a, b| if b < a { b } else { a }),
            Self::Max => each!(|a, b| if a < b { b } else { a }),
            Self::Negate => each!(|a: f64, _| -a),
            Self::Exp => each!(|a: f64, _| a.exp()),
            Self::Ln => each!(|a: f64, _| a.ln()),
            Self::Sqrt => each!(|a: f64, _| a.sqrt()),
            Self::Abs => each!(|a: f64, _| a.abs()),
            Self::Logistic => each!(|a, _| logistic(a)),
            Self::Logit => each!(|a: f64, _| (a / (1.0 - a)).ln()),
            Self::If => {
                for run in 0..RUNS {
                    result[run] = if first[run] != 0.0 { second[run] } else { third[run] };
                }
            }
        }
    }
}
