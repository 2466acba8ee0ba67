"""The caderno's arithmetic in Python's `decimal`, written from the text apart from the product.

Each `worked-*.py` prints the figures of the test file of the same topic: `python3 -B worked-annual.py`.
Event dates and index months are spelt out there, so that no scheduling logic is shared with the product.
"""

from datetime import date, timedelta
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal as D, getcontext

getcontext().prec = 60

FACE = D(1000)


def T(places, x):
    return D(x).quantize(D(10) ** -places, ROUND_DOWN)


def A(places, x):
    return D(x).quantize(D(10) ** -places, ROUND_HALF_UP)


EASTER = {2019: (4, 21), 2020: (4, 12), 2021: (4, 4), 2022: (4, 17), 2023: (4, 9)}
FIXED_HOLIDAYS = {(1, 1), (4, 21), (5, 1), (9, 7), (10, 12), (11, 2), (11, 15), (12, 25)}


def is_business(day):
    from_easter = (day - date(day.year, *EASTER[day.year])).days
    return day.weekday() < 5 and (day.month, day.day) not in FIXED_HOLIDAYS and from_easter not in (-48, -47, -2, 60)


def dc(start, end):
    return (date.fromisoformat(end) - date.fromisoformat(start)).days


def du(start, end):
    return sum(is_business(date.fromisoformat(start) + timedelta(n)) for n in range(dc(start, end)))


def NI(month):
    """Made-up index numbers that rise unevenly; the same as in market.ts."""
    k = (int(month[:4]) - 2019) * 12 + int(month[5:]) - 1
    return D(500000 + 2137 * k + 97 * (k * k % 17)) / 100


def ratio(month, base):
    """§2.3 a."""
    return T(8, NI(month) / NI(base))


def pro_rata(m0, m1, mn, dp, dt):
    """§2.3 c."""
    return T(8, T(8, (NI(m1) / NI(m0)) ** T(9, D(dp) / dt)) * ratio(mn, m1))


def piece(rate, length, basis, dp, dt):
    """§4.5 and §4.6."""
    return A(9, A(9, T(6, 1 + D(rate) / 100) ** T(9, D(length) / basis)) ** T(9, D(dp) / dt))


def by_252(rate, start, end, on=None):
    return piece(rate, du(start, end), 252, du(start, on or end), du(start, end))


def by_360(rate, start, end, on=None):
    return piece(rate, dc(start, end), 360, dc(start, on or end), dc(start, end))


def linear(rate, days):
    """§4.5.5."""
    return A(9, 1 + D(rate) * days / 36000)


def overnight(rates, percent=100):
    """§5.1.2."""
    product = D(1)
    for rate in rates:
        daily = A(8, (1 + D(rate) / 100) ** (D(1) / 252) - 1)
        product = T(16, product * T(16, 1 + daily * D(percent) / 100))
    return A(8, product)


def times(value, factor):
    return T(8, value * factor)


def interest(vna, factor):
    return T(8, vna * (factor - 1))


def part(value, percent, factor=1):
    """§6.1 and §7.1."""
    return T(8, value * D(percent) / 100 * factor)


def show(name, *figures):
    print(f"{name}:", *(f"{figure:f}" for figure in figures))
