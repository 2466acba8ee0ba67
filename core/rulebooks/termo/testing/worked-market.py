"""Marks and quotes on 2023-04-03, from made-up futures. The curves are the same as in curves.ts."""

from datetime import date

from caderno import A, D, T, USD, adjust, discount, du, show, unwind

TODAY = "04-03"
S, PTAX, DI = USD["03-31"], USD[TODAY], D("13.65")
DI1 = {"04-04": DI, "05-02": D("13.642"), "06-01": D("13.611"), "07-03": D("13.55"), "08-01": D("13.402")}
DDI = {"05-02": D("7.125"), "06-01": D("6.31"), "07-03": D("6.004"), "08-01": D("5.9")}
EURO = {"04-04": D("5.5183"), "06-01": D("5.6012345"), "08-01": D("5.7023456")}
MILLION = 1000000


def dc(day):
    return (date.fromisoformat(f"2023-{day}") - date(2023, 4, 3)).days


def grown(rate, day):
    return (1 + rate / 100) ** (D(du(TODAY, day)) / 252)


def log_linear(factors, day):
    days = sorted(factors)
    after = next((d for d in days[1:] if d >= day), days[-1])
    before = days[days.index(after) - 1]
    share = D(du(before, day)) / du(before, after)
    return ((1 - share) * factors[before].ln() + share * factors[after].ln()).exp()


def pre(day):
    factor = log_linear({d: grown(r, d) for d, r in DI1.items()}, day)
    return A(3, (factor ** (D(252) / du(TODAY, day)) - 1) * 100)


def coupon(day):
    knots = {"04-04": A(3, (S * grown(DI, "04-04") / PTAX - 1) * 36000), **DDI}
    return A(3, (log_linear({d: 1 + c * dc(d) / 36000 for d, c in knots.items()}, day) - 1) * 36000 / dc(day))


def dollar(day):
    return A(7, S * grown(pre(day), day) / (1 + coupon(day) * dc(day) / 36000))


def euro(day):
    return A(7, log_linear(EURO, day))


def value(parity, due, notional=MILLION, strike="5.10", rate=None, **more):
    return unwind(notional, parity, strike, discount(rate or pre(due), TODAY, due), **more)


for day in ("04-14", "06-01", "06-15", "09-01"):
    show(day, pre(day), dollar(day), value(dollar(day), day))

DUE, BP = "06-15", D("0.01")
F, V = dollar(DUE), value(dollar(DUE), DUE)
show(
    "sensitivities",
    value(A(7, F * D("1.01")), DUE) - V,
    value(A(7, F * grown(pre(DUE) + BP, DUE) / grown(pre(DUE), DUE)), DUE, rate=pre(DUE) + BP) - V,
    value(A(7, F * (1 + coupon(DUE) * dc(DUE) / 36000) / (1 + (coupon(DUE) + BP) * dc(DUE) / 36000)), DUE) - V,
)
show("10% down", value(A(7, F * D("0.9")), DUE))
show("fixed on 03-31", value(S, "04-14"))
show("capped at 5.12", value("5.12", DUE))

mean = A(8, (USD["02-28"] + S + dollar("06-01")) / 3)
show("average", mean, value(mean, DUE))
show("euro", euro(DUE), value(euro(DUE), DUE, strike="5.5", places=8))
cross = A(8, euro(DUE) / F)
show("euro in dollars", cross, value(cross, DUE, strike="1.08", to_brl=F, places=8))

flows = [value(dollar(day), day, MILLION // 2, "5.05") for day in ("05-15", DUE)]
show("flows", dollar("05-15"), *flows, sum(flows))
# The first flow takes most of a cap of 50,000, and the second pays what is left.
left = 50000 - T(2, MILLION // 2 * (dollar("05-15") - D("5.05")))
show("TARF", flows[0] + T(2, left / discount(pre(DUE), TODAY, DUE)))

price = A(4, D("14.80") + (D("14.20") - D("14.80")) * (dc("06-14") - dc("05-12")) / (dc("07-14") - dc("05-12")))
show("soy", price, adjust(price, "14", 10000, F, discount(pre(DUE), TODAY, DUE)))

for name, parity in (("5 points", F + D("0.005")), ("10 basis points", A(8, F * D("1.001")))):
    show(name, parity, value(parity, DUE), value(parity, DUE) - V)
near = "05-02"
clean = A(3, (dollar(near) / F * grown(pre(DUE), DUE) / grown(pre(near), near) - 1) * 36000 / (dc(DUE) - dc(near)))
show("spot of 5.20", A(7, D("5.20") * grown(pre(DUE), DUE) / (1 + clean * dc(DUE) / 36000)))
show("a day later", unwind(MILLION, F, "5.10", discount(pre(DUE), "04-04", DUE)))

# Parcels of 600,000 on 04-28 and 400,000 on 05-31. A tenth of both goes, and then 300,000 of the second.
show("second parcel", dollar("06-01"), value(dollar("06-01"), DUE, 300000))
mean = A(8, (T(2, USD["04-28"] * 540000) + T(2, USD["05-31"] * 60000)) / 600000)
show("after the parcel", mean, T(2, 600000 * (mean - D("5.10"))))
