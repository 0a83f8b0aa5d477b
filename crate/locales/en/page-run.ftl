### What `skerry run` prints around its findings.

run-id = Id
run-lambda = Lambda
run-lambda-note = at average rates
run-lambda-basis = Lambda: { $basis }
run-warning = Warning: { $warning }
run-steady = What would hold the colony steady
run-case = { $label }: { $text }
run-plan = Plan
run-lasting-cost = Lasting cost
run-per-bird = Per extra bird
run-outcome = Outcome
run-illustrative = { $cost } (illustrative)
