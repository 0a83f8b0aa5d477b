### The embed, and its story.

embed-made-with = Made with Skerry
embed-explore = Explore in Skerry
embed-start-again = Start again

story-steps = Steps of the story
story-step = Step { $step } of { $steps }
story-back = Back
story-next = Next
story-colony =
    { $origin ->
        [none] The colony today
       *[other] The colony in { YEAR($origin) }
    }
story-nesting = Breeding here: about { PAIRS($pairs) }.
story-nothing = If nothing changes
story-threats-on-land = Threats on land: { $names }.
story-threats-at-sea = Threats at sea: { $names }.
story-name = { LOWER($label) }
story-yours = Now it is in your hands
story-at-start = About { PAIRS($pairs) } at the start
story-at-end = { $label }: about { PAIRS($pairs) } { AFTER($years, $origin) }
story-key = Each bird stands for up to { PAIRS($pairs) }. Outlines are pairs that have gone.
story-overflow = There are more than the picture can hold.
