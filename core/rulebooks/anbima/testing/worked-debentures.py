"""Indexed and fixed-rate debentures of 1000 at 6.5%, in the written convention, priced at 7.1234%."""

from criteria import *

FACE, RATE, ON = D(1000), "6.5", "2022-03-21"


def price(name, vna, since, flows, on=ON, is_indexed=True):
    show_price(name, 6, on, vna, factor(RATE, since, on), flows, at_rate("7.1234", on), is_indexed)


# IGP-M from 2021-02-10, with anniversaries on the 1st and coupons each 1 February to 2024.
first = month_factor(change("2021-02"), "2021-02-01", "2021-03-01", since="2021-02-10")
past = chained([first, *(T(8, change(month)) for month in months("2021-03", "2022-02"))])
for name, march, on in [("projected", one_plus("1.27"), ON), ("released", change("2022-03"), "2022-03-31")]:
    vna = T(6, FACE * past * month_factor(march, "2022-03-01", "2022-04-01", on=on))
    flows = coupons(6, RATE, "2022-02-01", vna, {"2023-02-01": 0, "2024-02-01": 0})
    price(f"IGP-M, {name}", vna, "2022-02-01", flows, on)

# IPCA from 2020-07-15 to 2023-07-15, with coupons each 15 July and March projected at 0.93.
LAST = "2021-07-15"
march = month_factor(one_plus("0.93"), "2022-03-15", "2022-04-15", on=ON)
C = closed("2020-07", "2022-02") * march
updated, then = T(6, FACE * C), T(6, FACE * closed("2020-07", "2021-06"))
coupon = T(6, then * (factor(RATE, "2020-07-15", LAST) - 1))


def amortized(name, vna, second):
    price(name, vna, LAST, coupons(6, RATE, LAST, vna, {"2022-07-15": second, "2023-07-15": 0}))


show("2021-07-15: interest, 23.4567%", coupon, T(6, then * D("0.234567")))
# With percentages of the VNE each balance is a share of the updated VNE, as in TRAC12, and not a subtraction.
vna, second, rest = (T(6, updated * D(share)) for share in ["0.765433", "0.311111", "0.454322"])
first = ("2022-07-15", T(6, vna * (factor(RATE, LAST, "2022-07-15") - 1)), second)
price("23.4567% and 31.1111% of the VNE", vna, LAST, [first, *coupons(6, RATE, first[0], rest, {"2023-07-15": 0})])
vna = updated - T(6, updated * D("0.234567"))
amortized("23.4567% and 31.1111% of the VNA", vna, T(6, vna * D("0.311111")))
# Amounts are of the unindexed nominal, and are corrected as it is (§2.1).
amortized("250 and 300", updated - T(6, 250 * C), T(6, 300 * C))

# Incorporated on 2021-07-15. As at an amortization, the index takes no new base.
amortized("incorporated", updated + T(6, updated * (factor(RATE, "2020-07-15", LAST) - 1)), 0)
# To be incorporated on 2022-07-15.
principal = updated + T(6, updated * (factor(RATE, "2020-07-15", "2022-07-15") - 1))
price("to be incorporated", updated, "2020-07-15", coupons(6, RATE, "2022-07-15", principal, {"2023-07-15": 0}))
price("repactuação on 2023-01-16", updated, LAST, coupons(6, RATE, LAST, updated, {"2022-07-15": 0, "2023-01-16": 0}))

# An index month that has run all its business days is closed: Saturday 2022-01-15 has Monday's VNA.
show("on 2022-01-15 and 2022-01-17", T(6, D("123456.789") * closed("2020-07", "2021-12")))

# With no index, a VNE of eight places is truncated before it earns anything.
vne = T(6, "1000.12345699")
show("eight places", vne, T(6, vne * factor(RATE, LAST, ON)))

# 30% of the VNE on 2021-10-15 and on 2022-10-14, each with the interest of its own part.
show("2021-07-15", T(6, FACE * (factor(RATE, "2020-07-15", LAST) - 1)))
show("2021-10-15", T(6, 300 * (factor(RATE, LAST, "2021-10-15") - 1)))
flows = [
    ("2022-07-15", T(6, 700 * (factor(RATE, LAST, "2022-07-15") - 1)), 0),
    ("2022-10-14", T(6, 300 * (factor(RATE, "2022-07-15", "2022-10-14") - 1)), 300),
    ("2023-07-15", T(6, 400 * (factor(RATE, "2022-07-15", "2023-07-15") - 1)), 400),
]
price("between coupons", D(700), LAST, flows, is_indexed=False)
