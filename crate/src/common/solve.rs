//! Root finding on a bracket, with a bound on the work.

/// A point at which a function has been evaluated.
pub type Point = (f64, f64);

/// The root of `function` between two points whose values differ in sign, to within `tolerance`.
///
/// Chandrupatla (1997): inverse quadratic steps where they are safe, and halving otherwise, so it
/// also finds the place at which a function jumps across zero.
pub fn root(function: &mut dyn FnMut(f64) -> f64, from: Point, to: Point, tolerance: f64) -> f64 {
    let (mut newest, mut opposite) = (from, to);
    let mut step: f64 = (from.1 / (from.1 - to.1)).clamp(0.05, 0.95);
    for _ in 0..200 {
        if newest.1 == 0.0 || opposite.1 == 0.0 {
            break;
        }
        let place = newest.0 + if step.is_nan() { 0.5 } else { step } * (opposite.0 - newest.0);
        let trial = (place, function(place));
        let dropped = if (trial.1 > 0.0) == (newest.1 > 0.0) {
            newest
        } else {
            std::mem::replace(&mut opposite, newest)
        };
        newest = trial;
        let least = (tolerance + 2.0 * f64::EPSILON * place.abs()) / (opposite.0 - place).abs();
        if least > 0.5 {
            break;
        }
        let ((x1, f1), (x2, f2), (x3, f3)) = (newest, opposite, dropped);
        let (across, up) = ((x1 - x2) / (x3 - x2), (f1 - f2) / (f3 - f2));
        step = if up * up < across && (1.0 - up) * (1.0 - up) < 1.0 - across {
            f1 / (f2 - f1) * f3 / (f2 - f3) + (x3 - x1) / (x2 - x1) * f1 / (f3 - f1) * f2 / (f3 - f2)
        } else {
            0.5
        };
        step = step.clamp(least, 1.0 - least);
    }
    if newest.1.abs() <= opposite.1.abs() { newest.0 } else { opposite.0 }
}

/// The root between `from` and `to`, or `None` if the function has the same sign at both.
pub fn root_between(function: &mut dyn FnMut(f64) -> f64, from: f64, to: f64) -> Option<f64> {
    let (from, to) = ((from, function(from)), (to, function(to)));
    (from.1 * to.1 <= 0.0).then(|| root(function, from, to, 1e-12 * (to.0 - from.0).abs()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_smooth_roots_and_jumps() {
        assert!((root_between(&mut |x| x * x - 2.0, 0.0, 5.0).unwrap() - 2f64.sqrt()).abs() < 1e-11);
        let jump = root_between(&mut |x| if x < 0.3 { -1.0 } else { 4.0 }, 0.0, 1.0).unwrap();
        assert!((jump - 0.3).abs() < 1e-11);
        assert_eq!(root_between(&mut |x| x + 1.0, 0.0, 1.0), None);
    }
}
