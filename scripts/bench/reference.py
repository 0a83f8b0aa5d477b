"""The benchmark's three models in vectorised NumPy. Prints seconds and a median to check against.

Each advances all runs at once, keeps only the present year, and takes the same yearly quantiles
and threshold checks that Skerry does.
"""

import json
import sys
import time
from collections.abc import Callable

import numpy as np

LEVELS = [0.025, 0.5, 0.975]
Step = Callable[[np.ndarray], np.ndarray]
random = np.random.default_rng(1)


def beta(mean: float, sd: float, runs: int) -> np.ndarray:
    size = mean * (1 - mean) / sd**2 - 1
    return random.beta(mean * size, (1 - mean) * size, runs)


def simulate(start: np.ndarray, breeders: int, runs: int, years: int, step: Step) -> float:
    birds = np.repeat(start[:, None], runs, axis=1)
    lost = np.zeros(runs, dtype=bool)
    bands = []
    for _ in range(years):
        birds = step(birds)
        lost |= birds[breeders] < 10
        bands.append(np.quantile(np.stack([birds[breeders], birds.sum(axis=0)]), LEVELS, axis=1))
    return float(bands[-1][1, 0])


def balearic(starts: list[float], runs: int, years: int) -> float:
    def scenario(adult: tuple[float, float], young: tuple[float, float], success: tuple[float, float]) -> float:
        def step(now: np.ndarray) -> np.ndarray:
            survival, immature, fledged, skip = (beta(*rate, runs) for rate in (adult, young, success, (0.261, 0.063)))
            alive = now[1:] * survival
            return np.stack([
                0.5 * fledged * immature * now[5],
                now[0] * immature,
                alive[0] * 0.963,
                alive[1] * 0.705,
                alive[2] * 0.274,
                alive[0] * 0.037 + alive[1] * 0.295 + alive[2] * 0.726 + alive[3] + alive[4] * (1 - skip) + alive[5],
                alive[4] * skip,
            ])

        return simulate(np.array(starts, float), 5, runs, years, step)

    survivals = [((0.813, 0.013), (0.436, 0.044)), ((0.9, 0.013), (0.52, 0.044)), ((0.917, 0.014), (0.853, 0.043))]
    return [scenario(*survival, success) for survival in survivals for success in ((0.665, 0.134), (0.433, 0.137))][0]


def colony(starts: list[float], runs: int, years: int, rates: list[list[float]], whole: bool) -> float:
    """First breeding at 5, young survival 0.9. `rates` holds each scenario's adult survival and success."""

    def scenario(adult: float, success: float) -> float:
        def step(now: np.ndarray) -> np.ndarray:
            survival, daughters = beta(adult, 0.03, runs), 0.5 * 0.9 * beta(success, 0.1, runs)
            take = random.binomial if whole else np.multiply
            following = np.empty_like(now)
            following[0] = take(now[4], daughters)
            following[1:] = take(now[:4], 0.9)
            following[4] += take(now[4], survival)
            return following

        return simulate(np.rint(starts).astype(np.int64) if whole else np.array(starts, float), 4, runs, years, step)

    return [scenario(*rate) for rate in rates][0]


job = json.loads(sys.argv[1])
model = {"balearic": balearic, "colony": colony}[job.pop("model")]
seconds = []
for _ in range(job.pop("repeats")):
    began = time.perf_counter()
    median = model(**job)
    seconds.append(time.perf_counter() - began)
print(json.dumps({"milliseconds": 1000 * float(np.median(seconds)), "median": median, "version": np.__version__}))
