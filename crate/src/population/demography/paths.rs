//! Which stages lead to which: the shape of a life cycle, apart from its numbers.

use nalgebra::DMatrix;

/// The fewest years from any of `starts` to each stage, or `None` where there is no path.
pub fn distances(matrix: &DMatrix<f64>, starts: &[usize]) -> Vec<Option<usize>> {
    let mut distance = vec![None; matrix.nrows()];
    let mut queue = std::collections::VecDeque::new();
    for &start in starts {
        distance[start] = Some(0);
        queue.push_back((start, 0));
    }
    while let Some((from, years)) = queue.pop_front() {
        for to in 0..matrix.nrows() {
            if matrix[(to, from)] > 0.0 && distance[to].is_none() {
                distance[to] = Some(years + 1);
                queue.push_back((to, years + 1));
            }
        }
    }
    distance
}

/// The stages that can be reached from `starts`, these included.
pub fn reachable(matrix: &DMatrix<f64>, starts: &[usize]) -> Vec<usize> {
    let distance = distances(matrix, starts);
    (0..matrix.nrows()).filter(|&stage| distance[stage].is_some()).collect()
}

/// The stages from which one of `ends` can be reached, these included.
pub fn leading_to(matrix: &DMatrix<f64>, ends: &[usize]) -> Vec<usize> {
    reachable(&matrix.transpose(), ends)
}

/// The matrix among some of its stages.
pub fn among(matrix: &DMatrix<f64>, stages: &[usize]) -> DMatrix<f64> {
    DMatrix::from_fn(stages.len(), stages.len(), |to, from| matrix[(stages[to], stages[from])])
}

/// The stages in which a column has anything.
pub fn sources(matrix: &DMatrix<f64>) -> Vec<usize> {
    (0..matrix.ncols()).filter(|&from| matrix.column(from).sum() > 0.0).collect()
}

/// The greatest common divisor of the lengths of the loops through `stage`; 0 if there are none.
pub fn period(matrix: &DMatrix<f64>, stage: usize) -> usize {
    let distance = distances(matrix, &[stage]);
    let looping: Vec<(usize, usize)> = leading_to(matrix, &[stage])
        .into_iter()
        .filter_map(|other| Some((other, distance[other]?)))
        .collect();
    let mut period = 0;
    for &(from, before) in &looping {
        for &(_, after) in looping.iter().filter(|&&(to, _)| matrix[(to, from)] > 0.0) {
            let mut other = before + 1 - after;
            while other != 0 {
                (period, other) = (other, period % other);
            }
        }
    }
    period
}
