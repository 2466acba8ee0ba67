"""ANBIMA's Metodologia de Precificação, §9 to §20, in `decimal` and scipy, written from the text apart from the product.

Each `worked-*.py` prints the figures of the tests of the same topic: `python3 -B worked-federal.py`.
Every table is made up. The history is the same as in made-up.ts.
"""

import sys
from datetime import date, timedelta
from functools import cache
from pathlib import Path
from statistics import mean, median, stdev

import numpy as np
from scipy import optimize, stats

sys.path.append(str(Path(__file__).parents[2] / "rulebooks/anbima/testing"))
from criteria import A, D, T, is_business, show

TODAY = "2023-06-15"
EVERY_DAY = (date(2020, 1, 1) + timedelta(n) for n in range(15000))
DAYS = np.array([day.isoformat() for day in EVERY_DAY if is_business(day)])


def du(start, end):
    return int(DAYS.searchsorted(end) - DAYS.searchsorted(start))


def ago(days):
    return str(DAYS[DAYS.searchsorted(TODAY) - days])


def rates(text):
    return [D(rate) for rate in text.split()]


def limits(sample):
    ordered, half = sorted(sample), len(sample) // 2
    q1, q3 = median(ordered[:half]), median(ordered[-half:])
    return q1 - D("1.5") * (q3 - q1), q3 + D("1.5") * (q3 - q1)


def box_plot(sample):
    low, high = limits(sample)
    return [rate for rate in sample if low <= rate <= high]


def student(count):
    return D(stats.t.ppf(0.995, count - 1))


def zero_rate(betas, lambdas, t):
    """Equation 1.4."""
    e1, e2 = np.exp(-lambdas[0] * t), np.exp(-lambdas[1] * t)
    l1, l2 = (1 - e1) / (lambdas[0] * t), (1 - e2) / (lambdas[1] * t)
    return betas[0] + betas[1] * l1 + betas[2] * (l1 - e1) + betas[3] * (l2 - e2)


@cache
def flows(bond, maturity, on):
    """Terms in years, and amounts: per 1000 for a fixed-rate bond, per 100 of VNA for the others."""
    face = 1000 if bond in ("LTN", "NTN-F") else 100
    coupon = {"NTN-F": 48.80885, "NTN-B": 2.956301, "NTN-C": 2.956301}.get(bond, 0)
    coupon = 5.830052 if (bond, maturity) == ("NTN-C", "2031-01-01") else coupon
    last = int(maturity[:4]) * 12 + int(maturity[5:7]) - 1
    dates = [f"{m // 12}-{m % 12 + 1:02}{maturity[7:]}" for m in range(last, 2020 * 12, -6)] if coupon else [maturity]
    dates = [day for day in dates if day > on]
    return np.array([du(on, day) / 252 for day in dates]), np.array([coupon + face * (d == maturity) for d in dates])


def price(paid, rate):
    return (paid[1] * (1 + rate) ** -paid[0]).sum()


def root(function):
    return optimize.brentq(function, -0.5, 1, xtol=1e-15)


def yield_of(paid, value):
    return root(lambda rate: price(paid, rate) - value)


def fit(quotes, lambdas, on=TODAY):
    """Equation 1.5. `quotes` are (bond, maturity, rate in percent)."""
    bonds = [(flows(bond, maturity, on), float(rate) / 100) for bond, maturity, rate in quotes]
    prices = np.array([price(paid, rate) for paid, rate in bonds])
    durations = np.array([price((t, t * amounts), rate) for (t, amounts), rate in bonds]) / prices

    def errors(betas):
        return (prices - [price(paid, zero_rate(betas, lambdas, paid[0])) for paid, _ in bonds]) / np.sqrt(durations)

    return optimize.least_squares(errors, [bonds[-1][1], 0, 0, 0], "3-point", xtol=1e-15, ftol=1e-15, gtol=1e-15).x


# Bond, maturity and today's rate before the day's movement.
BONDS = {
    "pre": [("LTN", "2023-10-01", 13.55), ("LTN", "2024-07-01", 12.2), ("LTN", "2025-07-01", 10.95),
            ("LTN", "2026-07-01", 10.8), ("NTN-F", "2029-01-01", 11.05), ("NTN-F", "2033-01-01", 11.3)],
    "ipca": [("NTN-B", "2024-08-15", 6.6), ("NTN-B", "2026-08-15", 5.5), ("NTN-B", "2028-08-15", 5.3),
             ("NTN-B", "2035-05-15", 5.45), ("NTN-B", "2045-05-15", 5.65)],
    "igpm": [("NTN-C", "2024-07-01", 6.9), ("NTN-C", "2026-01-01", 6.1), ("NTN-C", "2028-07-01", 5.8),
             ("NTN-C", "2031-01-01", 5.85), ("NTN-C", "2036-01-01", 6.05)],
    "lft": [("LFT", "2023-09-01", -0.02), ("LFT", "2024-03-01", 0.01), ("LFT", "2024-06-01", 0.03),
            ("LFT", "2026-03-01", 0.1), ("LFT", "2029-03-01", 0.17)],
}
LAMBDAS = (1.2, 0.4)


def quotes_of(curve, k=0):
    """The rates of `k` business days ago. Level and slope move unevenly, those of the LFT a hundred times less."""
    level, slope = 7 * k * k % 1009 - 504, 11 * k * k * k % 211 - 105
    moved = (lambda n: (level + n * slope) // 100) if curve == "lft" else (lambda n: level + n * slope)
    return [(b, maturity, D(round(rate * 10000) + moved(n)) / 10000) for n, (b, maturity, rate) in enumerate(BONDS[curve])]
