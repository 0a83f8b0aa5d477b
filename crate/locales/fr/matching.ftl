match-needs-counts = Le calage nécessite des comptages sur au moins deux années, distantes de 1 000 ans au plus, ou une tendance avec son intervalle.
match-bad-trend = Une tendance nécessite un multiplicateur annuel proche de 1, et une erreur type supérieure à zéro.
match-no-fit = Aucune tendance ne peut être ajustée à ces comptages. Vérifiez qu’il n’y a pas de faute de frappe.
match-nothing-uncertain = Aucun des taux qui influent sur la tendance n’a d’erreur ni de plage : aucun ne peut donc être calé. Donnez-en d’abord une à la survie et au succès reproducteur.

evidence-counts = les { WHOLE($counts) } comptages de { YEAR($first) } à { YEAR($last) }
evidence-trend = une tendance de { TREND($lambda) } par an

match-done = Calés sur { $evidence }, les taux donnent { TREND($lambda) } par an (intervalle à 95 % : de { TREND($low) } à { TREND($high) }).
match-before = Avant, ils donnaient { TREND($lambda) } (de { TREND($low) } à { TREND($high) }).
match-start = La projection part du dernier comptage : { EXACT_PAIRS($pairs) } en { YEAR($year) }.

match-unexplained = Aucun jeu de taux crédible ne peut expliquer { $evidence } : la colonie a varié de { TREND($seen) } par an, et les taux permettent de { TREND($low) } à { TREND($high) }. Ils restent inchangés.
match-immigrants =
    { $birds ->
        [none] Des immigrants ne pourraient l’expliquer qu’en nombre supérieur à celui de la colonie. Vérifiez les comptages, et que la même zone a été prospectée chaque fois.
       *[some] Des immigrants pourraient l’expliquer : environ { BIRDS($birds) } par an, en âge de se reproduire. Une prospection qui s’est élargie, ou des taux moins certains qu’indiqué, le pourraient aussi.
    }
match-unseen-kill =
    { $birds ->
        [none] Aucun nombre d’oiseaux tués ne pourrait l’expliquer. Vérifiez les comptages, et que la même zone a été prospectée chaque fois.
       *[some] Des morts non observées pourraient l’expliquer : environ { BIRDS($birds) } par an, de tous âges et des deux sexes. Des oiseaux qui partent ou sautent une reproduction, ou des taux moins certains qu’indiqué, le pourraient aussi.
    }

match-strained = Les comptages sont à la limite de ce que ces taux permettent. La vraie cause peut être des immigrants, des morts non observées ou un changement de méthode de comptage.
match-scattered = Les comptages sont si dispersés qu’ils renseignent peu sur la tendance. Vérifiez qu’il n’y a pas de faute de frappe, et que chacun porte sur toute la colonie.
match-held =
    { $labels_count ->
        [one] Un paramètre sans erreur ni plage est resté fixe ({ $labels }) : les autres taux portent donc tout le changement.
       *[other] Des paramètres sans erreur ni plage sont restés fixes ({ $labels }) : les autres taux portent donc tout le changement.
    }
match-years-alike = L’étude n’a pas de bonnes et mauvaises années : la tendance est donc prise comme la tendance durable de la colonie. Si les années diffèrent, indiquez un écart type interannuel : la bande s’élargira.
match-usual-span = La tendance est supposée porter sur { SPAN($years) }. Sinon, précisez sa durée en anglais, comme dans « over 20 years » (sur 20 ans).
match-old-counts = Les comptages antérieurs à { YEAR($first) } ont été écartés, car trop anciens pour refléter les taux actuels.
match-other-size = Le dernier comptage est de { EXACT_PAIRS($counted) }, mais la projection part de { EXACT_PAIRS($pairs) }. Seule la tendance des comptages est utilisée.

match-source =
    { $given ->
        [yes] { $source } ; puis calage sur les comptages
       *[no] Calage sur les comptages
    }
match-count-source =
    { $named ->
        [yes] Le dernier comptage dans { $file }
       *[no] Votre dernier comptage
    }
