"""ANBIMA's arithmetic in Python's `decimal`, written from the texts apart from the product.

Each `worked-*.py` prints the figures of the test file of the same topic: `python3 -B worked-federal.py`.
Event dates and index months are spelt out there, so that no scheduling logic is shared with the product.
The market values here are made up, and are the same as in market.ts.
"""

from datetime import date, timedelta
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal as D, getcontext
from math import prod

getcontext().prec = 60


def T(places, x):
    return D(x).quantize(D(10) ** -places, ROUND_DOWN)


def A(places, x):
    return D(x).quantize(D(10) ** -places, ROUND_HALF_UP)


def easter(year):
    """Gauss's rule, which has no exception from 2000 to 2048."""
    moon = (19 * (year % 19) + 24) % 30
    return date(year, 3, 22) + timedelta(moon + (2 * (year % 4) + 4 * (year % 7) + 6 * moon + 5) % 7)


# Every calculation date is before 2023-12-26, so 20 November is a business day.
FIXED_HOLIDAYS = {(1, 1), (4, 21), (5, 1), (9, 7), (10, 12), (11, 2), (11, 15), (12, 25)}


def is_business(day):
    from_easter = (day - easter(day.year)).days
    return day.weekday() < 5 and (day.month, day.day) not in FIXED_HOLIDAYS and from_easter not in (-48, -47, -2, 60)


def dc(start, end):
    return (date.fromisoformat(end) - date.fromisoformat(start)).days


def business_days(start, end):
    days = (date.fromisoformat(start) + timedelta(n) for n in range(dc(start, end)))
    return [day.isoformat() for day in days if is_business(day)]


def du(start, end):
    return len(business_days(start, end))


def NI(month):
    """Index numbers that rise unevenly."""
    k = (int(month[:4]) - 2019) * 12 + int(month[5:]) - 1
    return D(500000 + 2137 * k + 97 * (k * k % 17)) / 100


def overnight_rate(day):
    """A DI or Selic that changes every day, so that a wrong lag shows."""
    return D(1000 + 7 * int(day[8:]) + 11 * int(day[5:7])) / 100


CURVE = {"2022-04-01": "11.652", "2022-07-01": "12.418", "2023-01-02": "13.047", "2024-01-02": "12.683"}


def one_plus(percent):
    return 1 + D(percent) / 100


def compound(rate, days):
    return one_plus(rate) ** (D(days) / 252)


def factor(rate, start, end):
    """§2.7: the fixed or spread factor."""
    return A(9, compound(rate, du(start, end)))


def di_factor(rates, percent=100):
    """§2.3."""
    product = D(1)
    for rate in rates:
        product = T(16, product * T(16, 1 + A(8, compound(rate, 1) - 1) * D(percent) / 100))
    return A(8, product)


def di_rates(start, end, lag=0):
    days = business_days("2020-01-01", end)
    return [overnight_rate(day) for day in days[len(days) - du(start, end) - lag : len(days) - lag]]


def interpolated(on, day):
    """The futures' rate to `day`, flat-forward between them and flat outside."""
    n = du(on, day)
    vertices = [(du(on, maturity), D(rate)) for maturity, rate in CURVE.items() if maturity > on]
    before = [vertex for vertex in vertices if vertex[0] <= n]
    after = [vertex for vertex in vertices if vertex[0] >= n]
    if not before or not after or before[-1] == after[0]:
        return (after[0] if after else before[-1])[1]
    (n1, r1), (n2, r2) = before[-1], after[0]
    growth = compound(r1, n1) * (compound(r2, n2) / compound(r1, n1)) ** (D(n - n1) / (n2 - n1))
    return (growth ** (D(252) / n) - 1) * 100


def with_spread(spread):
    """A day's growth at a DI rate."""
    return lambda rate: compound(rate, 1) * compound(spread, 1)


def at_percent(percent):
    return lambda rate: (compound(rate, 1) - 1) * D(percent) / 100 + 1


def growth(daily, on, day):
    return daily(T(2, interpolated(on, day))) ** du(on, day)


def month_factor(change, start, end, since=None, on=None, days=du):
    """§2.5: an index month's T8 factor, for its days from `since` to `on`."""
    return T(8, change ** (D(days(since or start, on or end)) / days(start, end)))


def change(month):
    year, number = int(month[:4]), int(month[5:])
    return NI(month) / NI(f"{year - (number == 1)}-{(number - 2) % 12 + 1:02}")


def months(first, last):
    every = (f"{year}-{number:02}" for year in range(2019, 2025) for number in range(1, 13))
    return [month for month in every if first <= month <= last]


def chained(factors):
    """Newest month first."""
    product = D(1)
    for monthly in reversed(factors):
        product = T(16, product * monthly)
    return T(8, product)


def closed(first, last):
    return chained([T(8, change(month)) for month in months(first, last)])


def show(name, *figures):
    print(f"{name}:", *(f"{D(figure):f}" for figure in figures))


def show_price(name, places, on, vna, F, flows, discount, cuts_present_values=True):
    """`flows` are (date, interest, amortization); `discount` gives a date's factor."""
    present = [(interest + principal) / discount(day) for day, interest, principal in flows]
    present = [T(places, value) if cuts_present_values else value for value in present]
    pu, par = T(places, sum(present)), T(places, vna * F)
    of_par = (A if places == 6 else T)(4, pu / par * 100)
    duration = T(2, sum(value * du(on, flow[0]) for value, flow in zip(present, flows)) / pu)
    show(name, T(places, vna), F, par, pu, of_par, duration)
    show("  flows", *(amount and T(places, amount) for _, *amounts in flows for amount in amounts))


def at_rate(rate, on):
    return lambda day: compound(rate, du(on, day))


def coupons(places, rate, start, vna, instalments):
    """Flows with no DI. `instalments` maps each coupon date to its amortization; the last pays the balance."""
    flows = []
    for day, paid in instalments.items():
        paid = vna if day == max(instalments) else paid
        flows.append((day, T(places, vna * (factor(rate, start, day) - 1)), paid))
        vna, start = vna - paid, day
    return flows


def di_coupons(places, daily, on, vna, F, instalments):
    """The same with DI."""
    flows, previous = [], None
    for day, paid in instalments.items():
        paid = vna if day == max(instalments) else paid
        grown = growth(daily, on, day)
        interest = vna * (grown / previous - 1) if flows else T(places, vna * F) * grown - vna
        flows.append((day, T(places, interest), paid))
        vna, previous = vna - paid, grown
    return flows
