match-needs-counts = El ajuste necesita censos de dos años o más, a no más de 1 000 años unos de otros, o una tendencia con su intervalo.
match-bad-trend = Una tendencia necesita un multiplicador anual cercano a 1 y un error estándar mayor que cero.
match-no-fit = No se puede ajustar ninguna tendencia a estos censos. Revise si hay errores de escritura.
match-nothing-uncertain = Ninguna tasa que mueva la tendencia tiene error o rango, así que no se puede ajustar ninguna. Indique primero uno para la supervivencia y el éxito reproductivo.

evidence-counts = los { WHOLE($counts) } censos de { YEAR($first) } a { YEAR($last) }
evidence-trend = una tendencia del { TREND($lambda) } al año

match-done = Ajustadas a { $evidence }, las tasas dan un { TREND($lambda) } al año (intervalo del 95 %: de { TREND($low) } a { TREND($high) }).
match-before = Antes daban un { TREND($lambda) } (de { TREND($low) } a { TREND($high) }).
match-start = La proyección parte del último censo: { EXACT_PAIRS($pairs) } en { YEAR($year) }.

match-unexplained = No hay tasas creíbles que expliquen { $evidence }: la colonia cambió un { TREND($seen) } al año, y las tasas permiten de { TREND($low) } a { TREND($high) }. Se dejan como estaban.
match-immigrants =
    { $birds ->
        [none] Los inmigrantes solo podrían explicarlo si fueran más que la propia colonia. Revise los censos, y si se recorrió el mismo terreno cada vez.
       *[some] Los inmigrantes podrían explicarlo: alrededor de { BIRDS($birds) } al año, en edad de criar. También una búsqueda cada vez más amplia, o unas tasas menos seguras de lo declarado.
    }
match-unseen-kill =
    { $birds ->
        [none] Ninguna mortalidad añadida podría explicarlo. Revise los censos, y si se recorrió el mismo terreno cada vez.
       *[some] Unas muertes no detectadas podrían explicarlo: alrededor de { BIRDS($birds) } al año, de toda edad y ambos sexos. También aves que se marchan o se saltan la cría, o unas tasas menos seguras de lo declarado.
    }

match-strained = Los censos están en el límite de lo que permiten estas tasas. La causa real puede estar en inmigrantes, muertes no detectadas o un cambio en la forma de contar las aves.
match-scattered = Los censos son tan dispersos que dicen poco de la tendencia. Revise si hay errores de escritura, y que cada uno sea de toda la colonia.
match-held =
    { $labels_count ->
        [one] Una tasa ({ $labels }) no tiene error ni rango y se mantuvo fija, así que las demás cargan con todo el cambio.
       *[other] Algunas tasas ({ $labels }) no tienen error ni rango y se mantuvieron fijas, así que las demás cargan con todo el cambio.
    }
match-years-alike = El estudio no tiene años buenos y malos, así que la tendencia se toma como la de la colonia a largo plazo. Si los años difieren, indique una DE anual: la banda se ensanchará.
match-usual-span = Se supone que la tendencia abarca { SPAN($years) }. Si abarca otro periodo, indíquelo en inglés, como en «over 20 years».
match-old-counts = Se omitieron los censos anteriores a { YEAR($first) }, demasiado antiguos para reflejar las tasas actuales.
match-other-size = El último censo es de { EXACT_PAIRS($counted) }, pero la proyección parte de { EXACT_PAIRS($pairs) }. Solo se usa la tendencia de los censos.

match-source =
    { $given ->
        [yes] { $source }; después, ajuste a los censos
       *[no] Ajuste a los censos
    }
match-count-source =
    { $named ->
        [yes] El último censo de { $file }
       *[no] Su último censo
    }
