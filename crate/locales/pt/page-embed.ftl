embed-made-with = Feito com o Skerry
embed-explore = Explorar no Skerry
embed-start-again = Recomeçar

story-steps = Passos da história
story-step = Passo { $step } de { $steps }
story-back = Voltar
story-next = Avançar
story-colony =
    { $origin ->
        [none] A colônia hoje
       *[other] A colônia em { YEAR($origin) }
    }
story-nesting = Em reprodução aqui: cerca de { PAIRS($pairs) }.
story-nothing = Se nada mudar
story-threats-on-land = Ameaças em terra: { $names }.
story-threats-at-sea = Ameaças no mar: { $names }.
story-name = { LOWER($label) }
story-yours = Agora está nas suas mãos
story-at-start = Cerca de { PAIRS($pairs) } no início
story-at-end = { $label }: cerca de { PAIRS($pairs) } { AFTER($years, $origin) }
story-key = Cada ave representa até { PAIRS($pairs) }. Os contornos são casais que desapareceram.
story-overflow = Há mais do que cabe na imagem.
