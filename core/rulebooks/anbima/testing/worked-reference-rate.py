"""A TJ3 debenture (§2.4) of 1000 plus 0.85%, reset each quarter and paying each year, priced at 1.1234%."""

from criteria import *

FACE, ON = D(1000), "2022-03-21"
TJ = {"2020-10-15": "2.125", "2021-01-15": "2.431", "2021-04-15": "3.517", "2021-07-15": "5.204"}
TJ |= {"2021-10-15": "7.893", "2022-01-15": "10.462"}
RESETS = [*TJ, "2022-04-15", "2022-07-15", "2022-10-15", "2023-01-15", "2023-04-15", "2023-07-15", "2023-10-15"]


def added(rate, spread, days):
    return compound(D(rate) + D(spread), days)


def multiplied(rate, spread, days):
    return compound(rate, days) * compound(spread, days)


def future(day):
    return A(3, interpolated(ON, day))


def forward(start, end):
    ratio = compound(future(end), du(ON, end)) / compound(future(start), du(ON, start))
    return (ratio ** (D(252) / du(start, end)) - 1) * 100


for join in (added, multiplied):
    known = lambda dates: A(9, prod(join(TJ[a], "0.85", du(a, b)) for a, b in zip(dates, dates[1:])))
    ahead = lambda dates: prod(join(forward(a, b), "0.85", du(a, b)) for a, b in zip(dates, dates[1:]))
    show(f"{join.__name__}, coupon of 2021-10-15", T(6, FACE * (known(RESETS[:5]) - 1)))
    F = known([*RESETS[4:6], ON])
    # The summary table rounds the "fator de capitalização" at nine places, as it does the discount factor.
    first = A(9, F * join(TJ["2022-01-15"], "0.85", du(ON, "2022-04-15")) * ahead(RESETS[6:9]))
    second = A(9, ahead(RESETS[8:]))
    flows = [("2022-10-15", T(6, FACE * (first - 1)), 0), ("2023-10-15", T(6, FACE * (second - 1)), FACE)]
    discount = lambda day: A(9, join(future(day), "1.1234", du(ON, day)))
    show_price(join.__name__, 6, ON, FACE, F, flows, discount, cuts_present_values=False)
