### Matching the rates to counts.

match-needs-counts = Matching needs counts from two years or more, within 1,000 years of each other, or a trend with its interval.
match-bad-trend = A trend needs a yearly multiplier near 1, and a standard error above zero.
match-no-fit = No trend can be fitted to these counts. Check them for typing errors.
match-nothing-uncertain = No rate that moves the trend has an error or a range, so none can be matched. Give survival and breeding success one first.

evidence-counts = the { WHOLE($counts) } counts from { YEAR($first) } to { YEAR($last) }
evidence-trend = a trend of { TREND($lambda) } a year

match-done = Matched to { $evidence }, the rates give { TREND($lambda) } a year (95% interval { TREND($low) } to { TREND($high) }).
match-before = Before, they gave { TREND($lambda) } ({ TREND($low) } to { TREND($high) }).
match-start = The projection starts from the last count: { EXACT_PAIRS($pairs) } in { YEAR($year) }.

match-unexplained = No believable rates can explain { $evidence }: the colony changed by { TREND($seen) } a year, and the rates allow { TREND($low) } to { TREND($high) }. They are left as they were.
match-immigrants =
    { $birds ->
        [none] Immigrants could explain it only in numbers larger than the colony. Check the counts, and whether the same ground was searched each time.
       *[some] Immigrants could explain it: about { BIRDS($birds) } a year, of breeding age. So could a search that grew wider, or rates that are less certain than was stated.
    }
match-unseen-kill =
    { $birds ->
        [none] No kill could explain it. Check the counts, and whether the same ground was searched each time.
       *[some] An unseen kill could explain it: about { BIRDS($birds) } a year, of all ages and both sexes. So could birds that move away or skip breeding, or rates that are less certain than was stated.
    }

match-strained = The counts are at the edge of what these rates allow. Immigrants, an unseen kill or a change in how birds were counted may be the real cause.
match-scattered = The counts scatter so widely that they say little about the trend. Check them for typing errors, and that each is of the whole colony.
match-held =
    { $labels_count ->
        [one] { $labels } has no error or range and was held fixed, so the other rates carry the whole change.
       *[other] { $labels } have no error or range and were held fixed, so the other rates carry the whole change.
    }
match-years-alike = The study has no good and bad years, so the trend is taken as the colony’s lasting one. If years differ, give a yearly SD: the band will widen.
match-usual-span = The trend is taken to span { SPAN($years) }. Say so if it spans another number, as in “over 20 years”.
match-old-counts = Counts from before { YEAR($first) } were left out, as too old to show the present rates.
match-other-size = The last count is { EXACT_PAIRS($counted) }, but the projection starts from { EXACT_PAIRS($pairs) }. Only the trend of the counts is used.

match-source =
    { $given ->
        [yes] { $source }; then matched to the counts
       *[no] Matched to the counts
    }
match-count-source =
    { $named ->
        [yes] The last count in { $file }
       *[no] Your last count
    }
