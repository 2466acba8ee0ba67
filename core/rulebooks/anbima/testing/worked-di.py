"""DI debentures of 1000 from 2021-08-16 to 2023-08-15, paying each half year: D+1, incorporation, horizon."""

from math import floor, frexp, log10

from criteria import *

FACE, START, LAST = D(1000), "2021-08-16", "2022-02-15"
LEFT = {"2022-08-15": 0, "2023-02-15": 0, "2023-08-15": 0}


def show_spread(name, on, vna, rates, since, instalments):
    F = A(9, di_factor(rates) * factor("1.85", since, on))
    flows = di_coupons(6, with_spread("1.85"), on, vna, F, instalments)
    show_price(name, 6, on, vna, F, flows, lambda day: growth(with_spread("2.1234"), on, day))


def show_percent(name, on, vna, rates, instalments):
    F = di_factor(rates, "112.5")
    flows = di_coupons(6, at_percent("112.5"), on, vna, F, instalments)
    show_price(name, 6, on, vna, F, flows, lambda day: growth(at_percent("108.25"), on, day))


# Traded on Friday 03-18 for Monday, with Friday's DI estimated at 11.65.
ON = "2022-03-21"
rates = [*di_rates(LAST, "2022-03-18"), "11.65"]
show_spread("D+1, spread", ON, FACE, rates, LAST, LEFT)
show_percent("D+1, percent", ON, FACE, rates, LEFT)


def S15(balance, F):
    x = float(balance) * (float(F) - 1)
    p = 14 - floor(frexp(x)[1] * log10(2))
    y = x * 10**p
    return D(round(y * 10)) / 10 ** (p + 1) if y < 1e14 else D(round(y)) / 10**p


# The same trade in the observed convention. No flow is near enough for the day's own vertex to matter.
F = A(9, di_factor(rates) * factor("1.85", LAST, ON))
grown = [growth(with_spread("1.85"), ON, day) for day in LEFT]
periods = [A(9, F * grown[0]), A(9, grown[1] / grown[0]), A(9, grown[2] / grown[1])]
flows = [(day, T(6, S15(FACE, period)), paid) for day, period, paid in zip(LEFT, periods, [0, 0, FACE])]
show_price("D+1, observed", 6, ON, FACE, F, flows, lambda day: growth(with_spread("2.1234"), ON, day))

rates = di_rates(LAST, ON)
coupon = T(6, FACE * (A(9, di_factor(di_rates(START, LAST)) * factor("1.85", START, LAST)) - 1))
show("first coupon", coupon)
show_spread("after 25% of the VNE", ON, D(750), rates, LAST, {**LEFT, "2023-02-15": D(350)})
show_spread("incorporated on 2022-02-15", ON, FACE + coupon, rates, LAST, LEFT)
show_spread("redeemed on 2022-11-10", ON, FACE, rates, LAST, {"2022-08-15": 0, "2022-11-10": 0})

# To be incorporated on 2022-08-15: the first coupon joins the principal.
F = A(9, di_factor(di_rates(START, ON)) * factor("1.85", START, ON))
grown = [growth(with_spread("1.85"), ON, day) for day in LEFT]
principal = T(6, T(6, FACE * F) * grown[0])
flows = [
    ("2023-02-15", T(6, principal * (grown[1] / grown[0] - 1)), 0),
    ("2023-08-15", T(6, principal * (grown[2] / grown[1] - 1)), principal),
]
show_price("to be incorporated", 6, ON, FACE, F, flows, lambda day: growth(with_spread("2.1234"), ON, day))

# 400 amortized on 2022-05-16, between coupons, takes its own interest with it.
F = A(9, di_factor(rates) * factor("1.85", LAST, ON))
# Neither part has a PU par of its own to truncate.
earned = lambda part, day: T(6, part * (F * growth(with_spread("1.85"), ON, day) - 1))
later = di_coupons(6, with_spread("1.85"), ON, D(600), F, LEFT)[1:]
flows = [("2022-05-16", earned(400, "2022-05-16"), 400), ("2022-08-15", earned(600, "2022-08-15"), 0), *later]
show_price("between coupons", 6, ON, FACE, F, flows, lambda day: growth(with_spread("2.1234"), ON, day))
