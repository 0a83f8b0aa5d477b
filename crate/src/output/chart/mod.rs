//! Charts: a description of what to show, laid out into marks, then painted on any plotters backend.

mod bars;
mod frame;
mod gap;
mod heat_map;
mod labels;
mod marks;
mod paint;
mod plot;
mod scale;
mod spec;
mod theme;

pub use self::{
    marks::{Anchor, Area, Mark, Picture, Point, Stop},
    paint::{SUBPIXELS, paint, svg},
    spec::*,
    theme::{Colour, Theme},
};

/// Lays a chart out in CSS pixels.
pub fn layout(chart: &Chart, surface: &Surface) -> Picture {
    let mut picture = Picture::new(surface);
    let top = picture.heading(surface);
    match chart {
        Chart::Plot(plot) => plot::draw(&mut picture, plot, top),
        Chart::Bars(bars) => bars::draw(&mut picture, bars, top),
        Chart::HeatMap(map) => heat_map::draw(&mut picture, map, top),
    }
    picture
}
