//! Colours. Series follow Okabe and Ito's colour-blind-safe hues, darkened or lightened until they
//! can be read as text on the page.

/// Red, green and blue, with an opacity.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Colour(pub [u8; 3], pub f64);

const fn hex(code: u32) -> Colour {
    Colour([(code >> 16) as u8, (code >> 8) as u8, code as u8], 1.0)
}

impl Colour {
    #[must_use]
    pub fn faded(self, opacity: f64) -> Self {
        Self(self.0, opacity)
    }

    /// This colour moved a share of the way to another.
    #[must_use]
    pub fn towards(self, other: Self, share: f64) -> Self {
        Self(
            [0, 1, 2].map(|part| {
                (f64::from(self.0[part]) * (1.0 - share) + f64::from(other.0[part]) * share).round() as u8
            }),
            1.0,
        )
    }

    pub fn css(self) -> String {
        format!("#{:02x}{:02x}{:02x}", self.0[0], self.0[1], self.0[2])
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Theme {
    pub paper: Colour,
    pub ink: Colour,
    pub muted: Colour,
    pub grid: Colour,
    pub falling: Colour,
    pub rising: Colour,
    pub series: [Colour; 10],
}

const LIGHT: Theme = Theme {
    paper: hex(0xffffff),
    ink: hex(0x1b2b34),
    muted: hex(0x56656e),
    grid: hex(0xe4e9ec),
    falling: hex(0xd9782d),
    rising: hex(0x2f86b8),
    series: [
        hex(0x5b6770),
        hex(0xbf4f00),
        hex(0x0068ad),
        hex(0x007c5b),
        hex(0xa8447f),
        hex(0x8a6d00),
        hex(0x5b4bb7),
        hex(0x00778a),
        hex(0xb02a37),
        hex(0x55701c),
    ],
};

const DARK: Theme = Theme {
    paper: hex(0x17222a),
    ink: hex(0xe8eef1),
    muted: hex(0xa3b2bb),
    grid: hex(0x2b3a44),
    falling: hex(0xd9822b),
    rising: hex(0x3f9fd6),
    series: [
        hex(0xaab7c0),
        hex(0xff9a52),
        hex(0x62b8f5),
        hex(0x3fd0a4),
        hex(0xee98c8),
        hex(0xe5c84c),
        hex(0xb0a4ff),
        hex(0x55d3e3),
        hex(0xff8f98),
        hex(0xb0d065),
    ],
};

impl Theme {
    pub fn new(dark: bool) -> Self {
        if dark { DARK } else { LIGHT }
    }

    pub fn series(&self, index: usize) -> Colour {
        self.series[index % self.series.len()]
    }
}
