embed-made-with = Hecho con Skerry
embed-explore = Explorar en Skerry
embed-start-again = Volver a empezar

story-steps = Pasos del relato
story-step = Paso { $step } de { $steps }
story-back = Atrás
story-next = Siguiente
story-colony =
    { $origin ->
        [none] La colonia hoy
       *[other] La colonia en { YEAR($origin) }
    }
story-nesting = Crían aquí: alrededor de { PAIRS($pairs) }.
story-nothing = Si nada cambia
story-threats-on-land = Amenazas en tierra: { $names }.
story-threats-at-sea = Amenazas en el mar: { $names }.
story-name = { LOWER($label) }
story-yours = Ahora está en sus manos
story-at-start = Alrededor de { PAIRS($pairs) } al inicio
story-at-end = { $label }: alrededor de { PAIRS($pairs) } { AFTER($years, $origin) }
story-key = Cada ave representa hasta { PAIRS($pairs) }. Los contornos son parejas desaparecidas.
story-overflow = Hay más de las que caben en la imagen.
