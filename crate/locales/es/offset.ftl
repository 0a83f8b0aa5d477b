harm-impact = «{ $label }»
harm-threat = { LOWER($label) }
harms-counted = los { $count } daños juntos
offset-on = { $action } en { $colonies }
offset-on-many = { $action } en { $count } islas
offsets-counted = el paquete de { $count } acciones
term-placed = { $label } ({ $colony })
the-lone-colony = la colonia
the-species = toda la población de { $species }
all-colonies = toda la población

impact-none = No hay ningún impacto ni captura incidental que evaluar.
impact-range =
    { $low ->
        [none] { "" }
       *[other] , y de { THOUSANDTHS($low) } a { THOUSANDTHS($high) } en el 95 % de los futuros
    }
impact-when =
    { $since ->
        [none] a { SPAN($years) } del inicio de las pérdidas por { $harms }
       *[other] a { SPAN($since) } del fin de las pérdidas por { $harms }
    }
impact-ratio =
    { $change ->
        [smaller] En { $year }, { impact-when }, el tamaño de { $subject } es un { PERCENT($share) } menor de lo que habría sido (un cociente de { THOUSANDTHS($ratio) }{ impact-range }).
        [larger] En { $year }, { impact-when }, el tamaño de { $subject } es un { PERCENT($share) } mayor de lo que habría sido (un cociente de { THOUSANDTHS($ratio) }{ impact-range }).
       *[same] En { $year }, { impact-when }, el tamaño de { $subject } es más o menos el que habría sido (un cociente de { THOUSANDTHS($ratio) }{ impact-range }).
    }
impact-lost-anyway = Para { $year } ya no quedan aves en { $subject }, incluso sin { $harms }, así que un cociente dice poco. Mire los años anteriores.
impact-sizes =
    { $unit ->
        [adults] Sus adultos reproductores son entonces { COUNT($harmed) }, frente a { COUNT($unharmed) } sin daño y { COUNT($start) } en el primer censo.
        [birds] Sus aves de todas las edades son entonces { COUNT($harmed) }, frente a { COUNT($unharmed) } sin daño y { COUNT($start) } en el primer censo.
       *[pairs] Tiene entonces { PAIRS($harmed) }, frente a { COUNT($unharmed) } sin daño y { COUNT($start) } en el primer censo.
    }
impact-ratio-is-paired = Cada uno de esos tamaños es la mediana de muchos futuros. El cociente compara cada futuro consigo mismo sin daño, y es el que conviene citar.
impact-leaves-out-extinct = El cociente deja fuera los futuros en que se ha extinguido incluso sin daño, que son el { CHANCE($share) }.

ledger-no-harm = No hay pérdida que reponer, pues no se evalúa ningún impacto ni captura incidental.
ledger-unharmed = Ninguno de los daños evaluados afecta a estas aves.
ledger-no-loss = Aún no se debe nada: hasta { $end }, las pérdidas por { $harms } no han costado ningún adulto reproductor. Los jóvenes que se pierdan pueden notarse más tarde.
ledger-no-offset = No se ofrece nada para reponer las pérdidas por { $harms }, que suman { COUNT($debit) } años-adulto hasta { $end }.
ledger-no-help =
    { $birds ->
        [yes] { UPPER($offsets) } suma aves, pero hasta { $end } no repone nada de las pérdidas por { $harms }, pues para entonces no han criado más adultos.
       *[no] { UPPER($offsets) } no repone nada de las pérdidas por { $harms } hasta { $end }.
    }
ledger-repaid =
    { $chance ->
        [none] { UPPER($offsets) } repone las pérdidas por { $harms } en { $year }.
       *[other] { UPPER($offsets) } repone las pérdidas por { $harms } en { $year } en el futuro típico, y para { $end } las ha repuesto en el { CHANCE($chance) } de los futuros.
    }
ledger-never-owed =
    { $chance ->
        [none] { UPPER($offsets) } va por delante de las pérdidas por { $harms } desde el inicio.
       *[other] { UPPER($offsets) } va por delante de las pérdidas por { $harms } desde el inicio en el futuro típico, y para { $end } va por delante en el { CHANCE($chance) } de los futuros.
    }
ledger-unpaid =
    { $chance ->
        [none] Para { $end }, { $offsets } deja sin reponer el { SHARE($share) } de las pérdidas por { $harms }.
       *[other] Para { $end }, { $offsets } deja sin reponer el { SHARE($share) } de las pérdidas por { $harms } en el futuro típico, y las repone todas en el { CHANCE($chance) } de los futuros.
    }
ledger-mostly-fails = En la mayoría de los futuros, { $offsets } no repone nada de las pérdidas por { $harms }. Para { $end } las ha repuesto todas en el { CHANCE($chance) } de los futuros.
ledger-ratio-chance =
    { $chance ->
        [none] { "" }
       *[other] { " " }Alcanza ese cociente en el { CHANCE($chance) } de los futuros.
    }
ledger-against-ratio =
    { $met ->
        [yes] { UPPER($offsets) } cumple el cociente exigido de { SHORT($ratio) }: para { $end } ha repuesto { SHORT($reached) } veces las pérdidas por { $harms }.{ ledger-ratio-chance }
       *[no] { UPPER($offsets) } no llega al cociente exigido de { SHORT($ratio) }: para { $end } ha repuesto solo { SHORT($reached) } veces las pérdidas por { $harms }.{ ledger-ratio-chance }
    }
ledger-unhelped =
    { $unhelped_count ->
        [0] { "" }
       *[other] { " " }No aporta nada para { $unhelped }.
    }
ledger-of-species =
    { $offered ->
        [no] No se ofrece nada para reponer las pérdidas de { $unhelped } por { $harms }.
       *[yes]
            { $repaid ->
                [0] Para { $end }, { $offsets } no ha repuesto las pérdidas por { $harms } en ninguna especie.{ ledger-unhelped }
               *[other] Para { $end }, { $offsets } ha repuesto las pérdidas por { $harms } en { $repaid } de las { $all } especies dañadas.{ ledger-unhelped }
            }
    }
ledger-about = { UPPER($species) }. { $sentence }

ledger-not-safe = Reponer significa que esta pérdida queda reparada, no que alguna colonia esté a salvo.
ledger-still-shrinks = Reponer no significa poner a salvo: para { $end }, { $subject } cae aun así de { COUNT($start) } a { PAIRS($pairs) }.
ledger-left-short =
    { $others ->
        [0] En { $colony } queda un déficit: { PAIRS($pairs) } en { $end }, frente a { COUNT($unharmed) } sin daño.
        [one] En { $colony } queda un déficit: { PAIRS($pairs) } en { $end }, frente a { COUNT($unharmed) } sin daño. También lo hay en otra colonia.
       *[other] En { $colony } queda un déficit: { PAIRS($pairs) } en { $end }, frente a { COUNT($unharmed) } sin daño. También lo hay en otras { $others } colonias.
    }
ledger-slipping = En { $end } el saldo está bajando, así que la deuda puede volver más tarde.
ledger-unlimited = El crédito depende de que el tamaño de { $subject } se multiplique por { ROUGH($times) } para { $end }, sin nada en el modelo que lo frene. Póngale un tope antes de confiar en esto.
ledger-uncrowded = El crédito supone que en { $subject } hay espacio para { PAIRS($pairs) }, pues su modelo no tiene tope ni efecto de la densidad.
ranges-too-narrow =
    { $years ->
        [yes] Los rangos y las probabilidades parecen más seguros de lo que son, pues ninguna tasa tiene incertidumbre declarada.
       *[no] Los rangos y las probabilidades parecen mucho más seguros de lo que son, pues ninguna tasa tiene incertidumbre declarada ni varía entre años.
    }
ledger-taken-as-sure = Se da por seguro que la acción tiene éxito y perdura, pues no se indica ninguna probabilidad de fracaso ni de reinvasión.

size-aim =
    { $ratio ->
        [1] reponer la pérdida
       *[other] reponer { SHORT($ratio) } veces la pérdida
    }
size-confidence =
    { $confidence ->
        [none] { "" }
       *[other] { " " }en el { CHANCE($confidence) } de los futuros
    }
size-repaid =
    { $year ->
        [none] { "" }
       *[other] { " " }Con el tamaño necesario, la pérdida se repondría en { $year } en el futuro típico.
    }
size-needed =
    { $helped_count ->
        [0] Para { size-aim }{ size-confidence }, la colonia tendría que empezar con alrededor de { PAIRS($pairs) }. Tiene { COUNT($now) }.{ size-repaid }
        [one] Para { size-aim }{ size-confidence }, { $helped } tendría que empezar con alrededor de { PAIRS($pairs) }. Tiene { COUNT($now) }.{ size-repaid }
       *[other] Para { size-aim }{ size-confidence }, { $helped } tendrían que empezar con alrededor de { PAIRS($pairs) } en total. Tienen { COUNT($now) }.{ size-repaid }
    }
size-none =
    { $enough ->
        [yes] Una colonia beneficiada de casi cualquier tamaño lograría { size-aim }{ size-confidence }.
       *[no] No se halló ningún tamaño de la colonia beneficiada que lograra { size-aim }{ size-confidence }: sus pérdidas crecen con ella, o se le acaba el espacio.
    }
size-out-of-reach = Ningún tamaño de colonia ni ninguna reducción parcial de las muertes alcanza una confianza del { CHANCE($confidence) }, pues la acción no gana nada en el { CHANCE($share) } de los futuros. Hágala más segura o acepte una confianza menor.
cut-needed =
    { $deaths ->
        [none] Con su tamaño actual, la compensación lograría { size-aim }{ size-confidence } si el daño se redujera en un { SHARE($cut) }.
       *[other] Con su tamaño actual, la compensación lograría { size-aim }{ size-confidence } si las muertes se redujeran en un { SHARE($cut) }, hasta alrededor de { BIRDS($deaths) } al año.
    }
cut-not-needed = Con su tamaño actual, la compensación basta para { size-aim }{ size-confidence }, sin reducir las muertes.
rule-of-thumb = La regla práctica habitual da { PAIRS($pairs) }. Divide las muertes de un año entre los reclutas que gana cada pareja, e ignora la demora, la tendencia y el fracaso.
late-start = Si se empezara { SPAN($years) } más tarde, se perdería el { SHARE($share) } del crédito.
late-start-delays =
    { $year ->
        [none] Si se empezara { SPAN($years) } más tarde, se perdería el { SHARE($share) } del crédito y, con tasas medias, la pérdida seguiría sin reponerse en { $end }.
       *[other] Si se empezara { SPAN($years) } más tarde, se perdería el { SHARE($share) } del crédito y, con tasas medias, la reposición se aplazaría hasta { $year }.
    }
price-of-adult =
    { $illustrative ->
        [yes] Con precios ilustrativos, la compensación cuesta { MONEY($cost, $currency) }, o { MONEY($each, $currency) } por cada adulto repuesto.
       *[no] La compensación cuesta { MONEY($cost, $currency) }, o { MONEY($each, $currency) } por cada adulto repuesto.
    }

islands-best-buy = La opción más rentable es: { $island }. Indique un presupuesto para hallar el mejor conjunto.
islands-for-budget = Lo máximo que se consigue con { MONEY($budget, $currency) } son { COUNT($credit) } años-adulto, por { MONEY($cost, $currency) }: { $islands }.
islands-none-affordable = Con { MONEY($budget, $currency) } no se consigue nada que ayude.
islands-no-gain = Ninguna de las acciones en tierra con costo indicado gana nada.
islands-uncosted = Se omite por no tener costo indicado: { $islands }.
currencies-differ = No se pueden ordenar las islas, pues sus costos están en { $currencies }. Indíquelos todos en una sola moneda.

region-shrinking =
    { $all ->
        [one] Sin más acciones, { $colonies } es menor en { $end }.
       *[other] Sin más acciones, { $colonies_count } de las { $all } colonias { $colonies_count ->
            [one] es menor
           *[other] son menores
        } en { $end }: { $colonies }.
    }
region-holding = Sin más acciones, ninguna colonia es menor en { $end }.
region-hidden-loss = El total de la especie se mantiene, lo que oculta las pérdidas de { $colonies }.
region-movement = Los jóvenes que se asientan en otro lugar cambian el panorama: con tasas medias y solo por eso, { $colony } tiene { PAIRS($open) } en { $end }, frente a { COUNT($closed) } si todos se quedaran donde nacieron.
region-closed = Se supone que todos los jóvenes crían donde nacieron.
region-unnamed-species =
    { $others ->
        [yes] No se indica especie para { $colonies }, así que esas aves se cuentan aparte de las especies indicadas.
       *[no] No se indica ninguna especie, así que se supone que todas las colonias son de la misma.
    }
region-longest-horizon = Los horizontes de las colonias difieren, así que todas se proyectan con el más largo, { SPAN($years) }.
region-first-discount-rate = Las tasas de descuento de las colonias difieren, así que todas toman la de { $colony }, el { PERCENT($rate) }.
region-undated = No se indica año de inicio para { $colonies }, así que se toma { YEAR($year) }, como en las demás.
region-shared-action = «{ $action }» es una acción compartida, así que todas las colonias toman de { $colony } su calendario, su magnitud y sus riesgos.
region-start-years = Las colonias se censaron en años distintos: { $years }. ¿En cuál debe empezar la región? Los demás censos se toman entonces como de ese año, y los impactos y las acciones conservan sus fechas.
region-take-start-year = Empezar en { YEAR($year) }
region-redated = El censo de { $colony } es de { YEAR($from) }, y se toma como de { YEAR($to) }.
region-title = { $colonies }
region-title-many = { $first } y otras { $more } colonias

example-title = Ejemplo ficticio: cuatro islas y una pesquería
example-introduction = Todas las islas, aves y cifras son ficticias, para mostrar cómo funciona una región. Una pesquería mata pardelas de tres islas y albatros de una cuarta, y ofrece librar de ratas dos de las islas.
example-note = Esta región es ficticia. Ninguno de sus valores procede de una fuente, y ninguno debe citarse.
example-shearwater = Pardela
example-albatross = Albatros
example-rats = ratas
