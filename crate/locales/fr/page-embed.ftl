embed-made-with = Réalisé avec Skerry
embed-explore = Explorer dans Skerry
embed-start-again = Recommencer

story-steps = Étapes du récit
story-step = Étape { $step } sur { $steps }
story-back = Retour
story-next = Suivant
story-colony =
    { $origin ->
        [none] La colonie aujourd’hui
       *[other] La colonie en { YEAR($origin) }
    }
story-nesting = Nicheurs ici : environ { PAIRS($pairs) }.
story-nothing = Si rien ne change
story-threats-on-land = Menaces à terre : { $names }.
story-threats-at-sea = Menaces en mer : { $names }.
story-name = { LOWER($label) }
story-yours = À vous de décider
story-at-start = Environ { PAIRS($pairs) } au départ
story-at-end = { $label } : environ { PAIRS($pairs) } { AFTER($years, $origin) }
story-key = Chaque oiseau représente jusqu’à { PAIRS($pairs) }. Les silhouettes vides sont les couples disparus.
story-overflow = Il y en a plus que l’image ne peut en contenir.
