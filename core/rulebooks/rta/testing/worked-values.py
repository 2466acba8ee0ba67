"""The figures of the RTA tests, worked from Comunicado Externo 015/2014-DO apart from the product.

Run with `python3 worked-values.py`. The DI rates are made up.
"""

from datetime import date, timedelta
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal as D, getcontext

getcontext().prec = 60


def T(places, x):
    return D(x).quantize(D(10) ** -places, ROUND_DOWN)


def A(places, x):
    return D(x).quantize(D(10) ** -places, ROUND_HALF_UP)


def fixed(rate, n, N):
    return A(8, A(9, T(6, 1 + D(rate) / 100) ** T(9, D(n) / N)))


def di(rates, percent):
    product = D(1)
    for rate in rates:
        daily = T(8, A(9, T(6, 1 + D(rate) / 100) ** T(9, D(1) / 252) - 1))
        product = T(16, product * T(16, 1 + daily * D(percent) / 100))
    return A(8, product)


def show(name, factor, principal):
    print(f"{name}: factor {factor}, value {T(2, principal * factor)}")


FACE = D("2500000.37")

# Issued on 2024-03-26. Good Friday is the 29th, so 2024-04-03 is five business days on.
RATES = ["10.65", "10.66", "10.64", "10.40", "10.41"]
show("103.5% of DI", di(RATES, "103.5"), FACE)
show("DI + 1.2345", A(8, di(RATES, 100) * fixed("1.2345", 5, 252)), FACE)
show("103.5% of DI + 1.2345", A(8, di(RATES, "103.5") * fixed("1.2345", 5, 252)), FACE)
show("DI assumed at 14.90 on the last two days", di(RATES[:3] + ["14.90"] * 2, "103.5"), FACE)

# 400000.11 is prepaid on 2024-04-01 and 100000 on 2024-04-03.
show("eve of the prepayment, 03-31", di(RATES[:3], "103.5"), FACE)
show("day of the prepayment, 04-01", di(RATES[:3], "103.5"), FACE - D("400000.11"))
show("day of the second, 04-03", di(RATES, "103.5"), FACE - D("500000.11"))
show("day of the prepayment, fixed", fixed("12.3456", 3, 252), FACE - D("400000.11"))

# From 2024-03-26 to 2024-12-10.
HOLIDAYS = {date(2024, 3, 29), date(2024, 5, 1), date(2024, 5, 30), date(2024, 11, 15), date(2024, 11, 20)}
dc = (date(2024, 12, 10) - date(2024, 3, 26)).days
days = [date(2024, 3, 26) + timedelta(n) for n in range(dc)]
du = sum(day.weekday() < 5 and day not in HOLIDAYS for day in days)
for period, rate, business, calendar in [
    ("year", "12.3456", 252, 360),
    ("semester", "5.9876", 126, 180),
    ("quarter", "2.9512", 63, 90),
    ("month", "0.9745", 21, 30),
    ("day", "0.0462", 1, 1),
]:
    show(f"{rate} a {period}, {du}/{business}", fixed(rate, du, business), FACE)
    show(f"{rate} a {period}, {dc}/{calendar}", fixed(rate, dc, calendar), FACE)
