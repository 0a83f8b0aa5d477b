//! Labels that keep clear of each other.

use super::{Anchor, Area, Colour, Picture, Point};
use crate::order::sorted;

/// A line's name, and the height at which the line ends.
pub struct EndLabel {
    pub lines: Vec<String>,
    pub end: f64,
    pub colour: Colour,
}

impl Picture {
    /// Writes a label at the place that hides fewest of `avoid`, among those that are inside the axes
    /// and clear of other text. With no such place it is left to the tooltip.
    pub(super) fn place(
        &mut self,
        text: &str,
        places: impl Iterator<Item = (Point, Anchor)>,
        avoid: &[Point],
        bold: bool,
        colour: Colour,
    ) {
        let Some(text) = self.wrap(text, (self.area.right - self.area.left) * 0.8, self.size, bold, 1).pop()
        else {
            return;
        };
        let area = self.area;
        let free = places.map(|(at, anchor)| (at, anchor, self.bounds(&text, at, anchor, bold))).filter(
            |(.., bounds)| {
                let inside = bounds.left >= area.left
                    && bounds.right <= self.width
                    && bounds.top >= (area.top - 20.0).max(0.0)
                    && bounds.bottom <= area.bottom;
                inside && !self.taken.iter().any(|other| other.overlaps(bounds))
            },
        );
        let hidden = |bounds: &Area| {
            avoid
                .iter()
                .filter(|(x, y)| {
                    (bounds.left..bounds.right).contains(x)
                        && (bounds.top - 2.0..bounds.bottom + 2.0).contains(y)
                })
                .count()
        };
        if let Some((at, anchor, bounds)) = free.min_by_key(|(.., bounds)| hidden(bounds)) {
            // Paper behind a label keeps the grid, and any line that it could not avoid, from striking it through.
            let crossed = hidden(&bounds) > 0;
            if crossed
                || (bold && self.grid.is_empty())
                || self.grid.iter().any(|y| (bounds.top..bounds.bottom).contains(y))
            {
                let backing = Area { left: bounds.left - 2.0, right: bounds.right + 2.0, ..bounds };
                self.fill(backing.corners(), self.theme.paper.faded(if crossed { 1.0 } else { 0.85 }));
            }
            self.text(&text, at, anchor, bold, colour);
        }
    }

    /// Names each line to the right of its end, spreading the names apart and joining each to its line.
    pub(super) fn end_labels(&mut self, labels: Vec<EndLabel>) {
        let Area { top, right, bottom, .. } = self.area;
        let (top, bottom, leading) = (top - 8.0, bottom + 6.0, self.size + 1.0);
        let mut labels = sorted(labels, |label| label.end);
        let height = |label: &EndLabel| label.lines.len() as f64 * leading + 3.0;
        if labels.iter().map(height).sum::<f64>() > bottom - top {
            labels.iter_mut().filter(|label| label.lines.len() > 1).for_each(|label| {
                label.lines =
                    self.wrap(&label.lines.join(" "), self.width - right - 14.0, self.size, true, 1);
            });
            labels.truncate(((bottom - top) / (leading + 3.0)) as usize);
        }
        let mut edge = top;
        let mut tops: Vec<f64> = labels
            .iter()
            .map(|label| {
                edge = edge.max(label.end - height(label) / 2.0) + height(label);
                edge - height(label)
            })
            .collect();
        edge = bottom;
        for (label, top) in labels.iter().zip(&mut tops).rev() {
            edge = top.min(edge - height(label));
            *top = edge;
        }
        for (label, top) in labels.iter().zip(tops) {
            let middle = top + height(label) / 2.0;
            self.line(
                vec![
                    (right + 2.0, label.end),
                    (right + 5.0, label.end),
                    (right + 9.0, middle),
                    (right + 11.0, middle),
                ],
                label.colour.faded(0.55),
                1.0,
            );
            for (row, text) in label.lines.iter().enumerate() {
                self.text(
                    text,
                    (right + 14.0, top + 1.5 + leading * (row as f64 + 0.5)),
                    Anchor::Start,
                    true,
                    label.colour,
                );
            }
        }
    }
}
