//! Lines with bands, and dots.

use super::{
    Area, Line, Picture, Plot, Point,
    frame::{Frame, TICK_SPACING, crisp},
    labels::EndLabel,
    scale::Scale,
};

pub(super) fn draw(picture: &mut Picture, plot: &Plot, top: f64) {
    let widest = (picture.width * 0.21).clamp(66.0, 150.0);
    let names: Vec<Vec<String>> =
        plot.lines.iter().map(|line| picture.wrap(&line.label, widest, picture.size, true, 3)).collect();
    let right = names.iter().flatten().map(|text| picture.width_of(text, true) + 16.0).fold(0.0, f64::max);
    let across =
        plot.lines.iter().flat_map(|line| line.x.iter().copied()).chain(plot.dots.iter().map(|dot| dot.x));
    let x = Scale::new(&plot.x, across, (picture.width - right - 40.0) / TICK_SPACING + 2.0);
    let y = Scale::new(&plot.y, heights(plot).into_iter(), picture.ticks_up());
    let frame = picture.frame([(&plot.x, x), (&plot.y, y)], top, right);
    let area = picture.area;
    for y in frame.y.ticks.iter().map(|(tick, _)| crisp(frame.y.at(*tick))).filter(|y| *y < area.bottom - 1.0)
    {
        picture.line(vec![(area.left, y), (area.right, y)], picture.theme.grid, 1.0);
    }
    let opacity = if plot.lines.len() > 2 { 0.085 } else { 0.15 };
    for line in plot.lines.iter().filter(|line| !line.low.is_empty()) {
        let edge = |values: &[f64]| -> Vec<Point> {
            line.x.iter().zip(values).map(|(x, y)| (frame.x.at(*x), frame.y.at(*y))).collect()
        };
        let outline: Vec<Point> =
            edge(&line.high).into_iter().chain(edge(&line.low).into_iter().rev()).collect();
        let held =
            cut_at_edges(&outline, &area).into_iter().map(|(x, y)| (x, y.clamp(area.top, area.bottom)));
        picture.fill(held.collect(), picture.theme.series(line.colour).faded(opacity));
    }
    let (mut covered, mut labels) = (Vec::new(), Vec::new());
    // The baseline comes first in the list, and is drawn last so that it stays in view.
    for (line, lines) in plot.lines.iter().zip(names).rev() {
        let colour = picture.theme.series(line.colour);
        for piece in pieces(line, &frame, &area) {
            covered.extend(
                piece
                    .windows(2)
                    .flat_map(|ends| [0.0, 0.33, 0.67].map(|share| between(ends[0], ends[1], share))),
            );
            picture.line(piece, colour, 2.25);
        }
        let end = line.y.iter().rev().flatten().next().filter(|_| !lines.is_empty());
        labels.extend(end.map(|end| EndLabel { lines, end: frame.y.within(*end), colour }));
    }
    picture.columns =
        plot.lines.first().map_or(Vec::new(), |line| line.x.iter().map(|x| frame.x.at(*x)).collect());
    picture.end_labels(labels);
    picture.dots(&frame, &plot.dots, &covered);
    picture.rules(&frame, &plot.x_rules, &plot.y_rules, &covered);
}

/// The values that the y axis must cover. A band may run off the top, or it would flatten the lines.
fn heights(plot: &Plot) -> Vec<f64> {
    let lines = plot.lines.iter().flat_map(|line| line.y.iter().flatten().copied());
    let dots = plot.dots.iter().flat_map(|dot| {
        [dot.y, dot.range.map_or(dot.y, |range| range.0), dot.range.map_or(dot.y, |range| range.1)]
    });
    let mut values: Vec<f64> = lines.chain(dots).collect();
    let highest = values.iter().copied().fold(0.0, f64::max);
    let bands = plot.lines.iter().flat_map(|line| line.low.iter().chain(&line.high));
    values.extend(bands.map(|edge| edge.min(highest * 1.25)).filter(|_| plot.y.min.is_none()));
    values.extend(
        plot.y_rules
            .iter()
            .map(|rule| rule.at)
            .chain([highest * if plot.y.min.is_some() { 1.05 } else { 1.0 }])
            .filter(|value| *value > 0.0),
    );
    values
}

fn between(from: Point, to: Point, share: f64) -> Point {
    (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1))
}

/// The same path, with a point added wherever it crosses the top or the bottom.
fn cut_at_edges(path: &[Point], area: &Area) -> Vec<Point> {
    let mut cut: Vec<Point> = path.first().copied().into_iter().collect();
    for ends in path.windows(2) {
        let edges = if ends[0].1 < ends[1].1 { [area.top, area.bottom] } else { [area.bottom, area.top] };
        let shares = edges.map(|edge| (edge - ends[0].1) / (ends[1].1 - ends[0].1));
        cut.extend(
            shares
                .into_iter()
                .filter(|share| *share > 0.0 && *share < 1.0)
                .map(|share| between(ends[0], ends[1], share)),
        );
        cut.push(ends[1]);
    }
    cut
}

/// The stretches of a line that have values and lie inside the axes.
fn pieces(line: &Line, frame: &Frame, area: &Area) -> Vec<Vec<Point>> {
    let points: Vec<Option<Point>> =
        line.x.iter().zip(&line.y).map(|(x, y)| y.map(|y| (frame.x.at(*x), frame.y.at(y)))).collect();
    let mut pieces = Vec::new();
    for stretch in points.split(Option::is_none) {
        let mut path: Vec<Point> = Vec::new();
        for &(x, y) in stretch.iter().flatten() {
            path.extend(path.last().filter(|_| line.stepped).map(|last| (x, last.1)));
            path.push((x, y));
        }
        let path = cut_at_edges(&path, area);
        pieces.extend(
            path.split(|(_, y)| *y < area.top - 0.01 || *y > area.bottom + 0.01)
                .filter(|piece| piece.len() > 1)
                .map(<[Point]>::to_vec),
        );
    }
    pieces
}
