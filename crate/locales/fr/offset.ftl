harm-impact = « { $label } »
harm-threat = la menace « { LOWER($label) } »
harms-counted = l’ensemble des { $count } atteintes
offset-on = { $action } ({ $colonies })
offset-on-many = { $action } sur { $count } îles
offsets-counted = l’ensemble des { $count } actions
term-placed = { $label } ({ $colony })
the-lone-colony = la colonie
the-species = toute la population ({ $species })
all-colonies = toute la population

impact-none = Il n’y a ni impact ni captures accidentelles à évaluer.
impact-range =
    { $low ->
        [none] { "" }
       *[other] , et de { THOUSANDTHS($low) } à { THOUSANDTHS($high) } dans 95 % des futurs
    }
impact-when =
    { $since ->
        [none] { SPAN($years) } après le début des pertes dues à { $harms }
       *[other] { SPAN($since) } après la fin des pertes dues à { $harms }
    }
impact-ratio =
    { $change ->
        [smaller] En { $year }, { impact-when }, pour { $subject }, l’effectif est inférieur de { PERCENT($share) } à ce qu’il aurait été (rapport de { THOUSANDTHS($ratio) }{ impact-range }).
        [larger] En { $year }, { impact-when }, pour { $subject }, l’effectif est supérieur de { PERCENT($share) } à ce qu’il aurait été (rapport de { THOUSANDTHS($ratio) }{ impact-range }).
       *[same] En { $year }, { impact-when }, pour { $subject }, l’effectif est à peu près ce qu’il aurait été (rapport de { THOUSANDTHS($ratio) }{ impact-range }).
    }
impact-lost-anyway = En { $year }, il ne reste plus d’oiseaux pour { $subject }, même sans { $harms } : un rapport n’apprend donc pas grand-chose. Regardez les années antérieures.
impact-sizes =
    { $unit ->
        [adults] Le nombre d’adultes reproducteurs est alors de { COUNT($harmed) }, contre { COUNT($unharmed) } sans atteinte et { COUNT($start) } au premier comptage.
        [birds] Le nombre d’oiseaux de tous âges est alors de { COUNT($harmed) }, contre { COUNT($unharmed) } sans atteinte et { COUNT($start) } au premier comptage.
       *[pairs] Il est alors de { PAIRS($harmed) }, contre { COUNT($unharmed) } sans atteinte et { COUNT($start) } au premier comptage.
    }
impact-ratio-is-paired = Chacun de ces effectifs est la médiane de nombreux futurs. Le rapport compare chaque futur à lui-même sans atteinte : c’est lui qu’il faut citer.
impact-leaves-out-extinct = Le rapport exclut les futurs ({ CHANCE($share) }) où il y a eu extinction même sans atteinte.

ledger-no-harm = Il n’y a pas de perte à rembourser, car l’évaluation ne porte sur aucun impact ni aucune capture accidentelle.
ledger-unharmed = Aucune des atteintes évaluées ne touche ces oiseaux.
ledger-no-loss = Rien n’est encore dû : jusqu’en { $end }, les pertes dues à { $harms } n’ont coûté aucun adulte reproducteur. D’éventuelles pertes de jeunes peuvent peser plus tard.
ledger-no-offset = Rien n’est proposé pour rembourser les pertes dues à { $harms }, dont le total en années-adultes atteint { COUNT($debit) } en { $end }.
ledger-no-help =
    { $birds ->
        [yes] { UPPER($offsets) } augmente le nombre d’oiseaux, mais n’a rien remboursé en { $end } des pertes dues à { $harms }, car aucun adulte de plus n’a niché d’ici là.
       *[no] { UPPER($offsets) } n’a rien remboursé en { $end } des pertes dues à { $harms }.
    }
ledger-repaid =
    { $chance ->
        [none] { UPPER($offsets) } rembourse en { $year } les pertes dues à { $harms }.
       *[other] Dans le futur typique, { $offsets } rembourse en { $year } les pertes dues à { $harms }. C’est chose faite en { $end } dans { CHANCE($chance) } des futurs.
    }
ledger-never-owed =
    { $chance ->
        [none] { UPPER($offsets) } garde dès le départ une avance sur les pertes dues à { $harms }.
       *[other] Dans le futur typique, { $offsets } garde dès le départ une avance sur les pertes dues à { $harms }. Il y a une avance en { $end } dans { CHANCE($chance) } des futurs.
    }
ledger-unpaid =
    { $chance ->
        [none] { UPPER($offsets) } laisse à rembourser, en { $end }, { SHARE($share) } des pertes dues à { $harms }.
       *[other] Dans le futur typique, { $offsets } laisse à rembourser, en { $end }, { SHARE($share) } des pertes dues à { $harms }. Tout est remboursé dans { CHANCE($chance) } des futurs.
    }
ledger-mostly-fails = Dans la majorité des futurs, { $offsets } ne rembourse rien des pertes dues à { $harms }. Tout est remboursé en { $end } dans { CHANCE($chance) } des futurs.
ledger-ratio-chance =
    { $chance ->
        [none] { "" }
       *[other] { " " }Ce ratio est atteint dans { CHANCE($chance) } des futurs.
    }
ledger-against-ratio =
    { $met ->
        [yes] { UPPER($offsets) } atteint le ratio demandé de { SHORT($ratio) } : en { $end }, les pertes dues à { $harms } sont remboursées { SHORT($reached) } fois.{ ledger-ratio-chance }
       *[no] { UPPER($offsets) } n’atteint pas le ratio demandé de { SHORT($ratio) } : en { $end }, les pertes dues à { $harms } ne sont remboursées que { SHORT($reached) } fois.{ ledger-ratio-chance }
    }
ledger-unhelped =
    { $unhelped_count ->
        [0] { "" }
        [one] { " " }Cela n’apporte rien à cette espèce : { $unhelped }.
       *[other] { " " }Cela n’apporte rien à ces espèces : { $unhelped }.
    }
ledger-of-species =
    { $offered ->
        [no] Rien n’est proposé pour rembourser les pertes dues à { $harms } ({ $unhelped }).
       *[yes]
            { $repaid ->
                [0] En { $end }, { $offsets } n’a remboursé les pertes dues à { $harms } pour aucune espèce.{ ledger-unhelped }
               *[other] En { $end }, { $offsets } a remboursé les pertes dues à { $harms } pour { $repaid } des { $all } espèces touchées.{ ledger-unhelped }
            }
    }
ledger-about = { UPPER($species) } : { $sentence }

ledger-not-safe = « Remboursé » signifie que cette perte est réparée, et non qu’une colonie, quelle qu’elle soit, est hors de danger.
ledger-still-shrinks = Remboursé ne veut pas dire hors de danger : pour { $subject }, l’effectif tombe quand même de { COUNT($start) } à { PAIRS($pairs) } en { $end }.
ledger-left-short =
    { $others ->
        [0] Sur place, un déficit demeure pour { $colony } : { PAIRS($pairs) } en { $end }, contre { COUNT($unharmed) } sans atteinte.
        [one] Sur place, un déficit demeure pour { $colony } : { PAIRS($pairs) } en { $end }, contre { COUNT($unharmed) } sans atteinte. Une autre colonie reste aussi en déficit.
       *[other] Sur place, un déficit demeure pour { $colony } : { PAIRS($pairs) } en { $end }, contre { COUNT($unharmed) } sans atteinte. Il en va de même de { $others } autres colonies.
    }
ledger-slipping = En { $end }, le solde est en baisse : la dette pourrait donc revenir plus tard.
ledger-unlimited = Le crédit suppose que, pour { $subject }, l’effectif ait été multiplié par { ROUGH($times) } en { $end }, sans rien dans le modèle pour le freiner. Fixez un plafond avant de vous y fier.
ledger-uncrowded = Le crédit suppose que { $subject } peut accueillir { PAIRS($pairs) }, car son modèle n’a ni plafond ni effet de densité.
ranges-too-narrow =
    { $years ->
        [yes] Les plages et les probabilités paraissent plus sûres qu’elles ne le sont, car aucun taux n’a d’incertitude indiquée.
       *[no] Les plages et les probabilités paraissent bien plus sûres qu’elles ne le sont, car aucun taux n’a d’incertitude indiquée ni ne varie d’une année à l’autre.
    }
ledger-taken-as-sure = On tient pour certain que l’opération réussit et dure, car aucune probabilité d’échec ou de réinvasion n’est indiquée.

size-aim =
    { $ratio ->
        [1] rembourser la perte
       *[other] rembourser { SHORT($ratio) } fois la perte
    }
size-confidence =
    { $confidence ->
        [none] { "" }
       *[other] { " " }dans { CHANCE($confidence) } des futurs
    }
size-repaid =
    { $year ->
        [none] { "" }
       *[other] { " " }À la taille requise, la perte serait remboursée en { $year } dans le futur typique.
    }
size-needed =
    { $helped_count ->
        [0] Pour { size-aim }{ size-confidence }, la colonie devrait compter au départ environ { PAIRS($pairs) }. Elle en a { COUNT($now) }.{ size-repaid }
        [one] Pour { size-aim }{ size-confidence }, il faudrait au départ environ { PAIRS($pairs) } pour { $helped }. Il y en a { COUNT($now) }.{ size-repaid }
       *[other] Pour { size-aim }{ size-confidence }, il faudrait au départ environ { PAIRS($pairs) } au total pour { $helped }. Il y en a { COUNT($now) }.{ size-repaid }
    }
size-none =
    { $enough ->
        [yes] Une colonie aidée de presque n’importe quelle taille permettrait de { size-aim }{ size-confidence }.
       *[no] Aucune taille de la colonie aidée n’a été trouvée qui permette de { size-aim }{ size-confidence } : ses pertes croissent avec elle, ou la place vient à manquer.
    }
size-out-of-reach = Aucune taille de colonie ni aucune réduction partielle du nombre d’oiseaux tués n’atteint un niveau de confiance de { CHANCE($confidence) }, car l’opération ne rapporte rien dans { CHANCE($share) } des futurs. Rendez-la plus sûre, ou acceptez un niveau de confiance plus bas.
cut-needed =
    { $deaths ->
        [none] À sa taille actuelle, la compensation permettrait de { size-aim }{ size-confidence } si l’atteinte était réduite de { SHARE($cut) }.
       *[other] À sa taille actuelle, la compensation permettrait de { size-aim }{ size-confidence } si les morts étaient réduites de { SHARE($cut) }, à environ { BIRDS($deaths) } par an.
    }
cut-not-needed = À sa taille actuelle, la compensation suffit à { size-aim }{ size-confidence }, sans réduire le nombre d’oiseaux tués.
rule-of-thumb = La règle empirique habituelle donne { PAIRS($pairs) }. Elle divise les morts d’une année par les recrues que gagne chaque couple, et ignore le délai, la tendance et les échecs.
late-start = Commencer { SPAN($years) } plus tard ferait perdre { SHARE($share) } du crédit.
late-start-delays =
    { $year ->
        [none] Commencer { SPAN($years) } plus tard ferait perdre { SHARE($share) } du crédit et, aux taux moyens, la perte ne serait pas remboursée en { $end }.
       *[other] Commencer { SPAN($years) } plus tard ferait perdre { SHARE($share) } du crédit et, aux taux moyens, le remboursement n’aurait lieu qu’en { $year }.
    }
price-of-adult =
    { $illustrative ->
        [yes] À des prix illustratifs, la compensation coûte { MONEY($cost, $currency) }, soit { MONEY($each, $currency) } par adulte remboursé.
       *[no] La compensation coûte { MONEY($cost, $currency) }, soit { MONEY($each, $currency) } par adulte remboursé.
    }

islands-best-buy = Meilleur rapport coût-efficacité : { $island }. Indiquez un budget pour trouver la meilleure combinaison.
islands-for-budget = Avec { MONEY($budget, $currency) }, le gain en années-adultes est au plus de { COUNT($credit) }, pour { MONEY($cost, $currency) } : { $islands }.
islands-none-affordable = On ne peut rien obtenir d’utile pour { MONEY($budget, $currency) }.
islands-no-gain = Aucune des actions à terre chiffrées n’apporte de gain.
islands-uncosted = Non pris en compte, faute de coût : { $islands }.
currencies-differ = Les îles ne peuvent pas être classées, car leurs coûts sont en { $currencies }. Indiquez-les tous dans une même monnaie.

region-shrinking =
    { $all ->
        [one] Sans autre action, la colonie ({ $colonies }) est plus petite en { $end }.
       *[other] Sans autre action, { $colonies_count } des { $all } colonies { $colonies_count ->
            [one] est plus petite
           *[other] sont plus petites
        } en { $end } : { $colonies }.
    }
region-holding = Sans autre action, aucune colonie n’est plus petite en { $end }.
region-hidden-loss = Le total de l’espèce se maintient, ce qui masque les pertes pour { $colonies }.
region-movement = Les jeunes qui s’installent ailleurs changent la donne : aux taux moyens et de ce seul fait, la colonie « { $colony } » compte { PAIRS($open) } en { $end }, contre { COUNT($closed) } si tous restaient sur place.
region-closed = On suppose que tous les jeunes nichent là où ils sont nés.
region-unnamed-species =
    { $others ->
        [yes] Aucune espèce n’est indiquée pour { $colonies } : ces oiseaux sont donc comptés à part des espèces nommées.
       *[no] Aucune espèce n’est indiquée : on suppose donc que toutes les colonies sont de la même.
    }
region-longest-horizon = Les horizons des colonies diffèrent : toutes sont donc projetées sur le plus long, { SPAN($years) }.
region-first-discount-rate = Les taux d’actualisation des colonies diffèrent : toutes prennent donc celui de la colonie « { $colony } », { PERCENT($rate) }.
region-undated = Aucune année de départ n’est indiquée pour { $colonies } : on retient donc { YEAR($year) }, comme pour les autres.
region-shared-action = L’action « { $action } » est commune : son calendrier, son ampleur et ses risques sont donc partout ceux de la colonie « { $colony } ».
region-start-years = Les colonies n’ont pas été comptées la même année : { $years }. En quelle année la région doit-elle commencer ? Les autres comptages seront alors tenus pour ceux de cette année-là, et les impacts et les actions garderont leurs dates.
region-take-start-year = Commencer en { YEAR($year) }
region-redated = Le comptage de la colonie « { $colony } » date de { YEAR($from) }, et est tenu pour celui de { YEAR($to) }.
region-title = { $colonies }
region-title-many = { $first } et { $more } autres colonies

## L’exemple inventé.

example-title = Exemple inventé : quatre îles et une pêcherie
example-introduction = Îles, oiseaux et chiffres sont tous inventés, pour montrer comment fonctionne une région. Une pêcherie tue des puffins de trois îles et des albatros d’une quatrième, et propose de dératiser deux de ces îles.
example-note = Cette région est inventée. Aucune de ses valeurs ne provient d’une source, et aucune ne doit être citée.
example-shearwater = Puffin
example-albatross = Albatros
example-rats = rats
