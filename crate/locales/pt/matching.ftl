match-needs-counts = O ajuste precisa de contagens de dois anos ou mais, separados por até 1{ "\u00A0" }000 anos, ou de uma tendência com seu intervalo.
match-bad-trend = Uma tendência precisa de um multiplicador anual próximo de 1 e de um erro-padrão acima de zero.
match-no-fit = Não é possível ajustar uma tendência a estas contagens. Verifique se há erros de digitação.
match-nothing-uncertain = Nenhuma taxa que influi na tendência tem erro ou intervalo, por isso nenhuma pode ser ajustada. Indique primeiro um para a sobrevivência e para o sucesso reprodutivo.

evidence-counts = as { WHOLE($counts) } contagens de { YEAR($first) } a { YEAR($last) }
evidence-trend = uma tendência de { TREND($lambda) } ao ano

match-done = Ajustadas de acordo com { $evidence }, as taxas dão { TREND($lambda) } ao ano (intervalo de 95%: { TREND($low) } a { TREND($high) }).
match-before = Antes, davam { TREND($lambda) } ({ TREND($low) } a { TREND($high) }).
match-start = A projeção parte da última contagem: { EXACT_PAIRS($pairs) } em { YEAR($year) }.

match-unexplained = Não há taxas plausíveis que expliquem { $evidence }: a colônia variou { TREND($seen) } ao ano, e as taxas permitem de { TREND($low) } a { TREND($high) }. Elas ficam como estavam.
match-immigrants =
    { $birds ->
        [none] Imigrantes só poderiam explicar isso em número maior que a colônia. Verifique as contagens, e se a área percorrida foi sempre a mesma.
       *[some] Imigrantes poderiam explicar isso: cerca de { BIRDS($birds) } por ano, em idade reprodutiva. Também poderiam explicá-lo uma área de busca que foi aumentando, ou taxas menos certas do que foi declarado.
    }
match-unseen-kill =
    { $birds ->
        [none] Nenhum número de mortes poderia explicar isso. Verifique as contagens, e se a área percorrida foi sempre a mesma.
       *[some] Mortes não observadas poderiam explicar isso: cerca de { BIRDS($birds) } por ano, de todas as idades e ambos os sexos. Também poderiam explicá-lo aves que emigram ou deixam de se reproduzir em alguns anos, ou taxas menos certas do que foi declarado.
    }

match-strained = As contagens estão no limite do que estas taxas permitem. A verdadeira causa pode estar em imigrantes, em mortes não observadas ou em uma mudança no modo de contar as aves.
match-scattered = As contagens são tão dispersas que dizem pouco sobre a tendência. Verifique se há erros de digitação e se cada uma abrange a colônia inteira.
match-held =
    { $labels_count ->
        [1] Um parâmetro ({ $labels }) não tem erro nem intervalo e ficou fixo, por isso as outras taxas absorvem toda a mudança.
       *[other] Alguns parâmetros ({ $labels }) não têm erro nem intervalo e ficaram fixos, por isso as outras taxas absorvem toda a mudança.
    }
match-years-alike = O estudo não tem anos bons e ruins, por isso a tendência é tratada como a tendência duradoura da colônia. Se os anos diferem, indique um DP anual: a faixa ficará mais larga.
match-usual-span = Supõe-se que a tendência abrange { SPAN($years) }. Se o período for outro, indique-o em inglês, como em “over 20 years”.
match-old-counts = As contagens anteriores a { YEAR($first) } ficaram de fora, por serem antigas demais para mostrar as taxas atuais.
match-other-size = A última contagem é de { EXACT_PAIRS($counted) }, mas a projeção parte de { EXACT_PAIRS($pairs) }. Só a tendência das contagens é usada.

match-source =
    { $given ->
        [yes] { $source }; depois ajustado às contagens
       *[no] Ajustado às contagens
    }
match-count-source =
    { $named ->
        [yes] A última contagem em { $file }
       *[no] Sua última contagem
    }
