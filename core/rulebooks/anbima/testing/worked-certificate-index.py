"""IPCA CRI of 1000 at 6.5% from 2020-07-15 to 2023-07-15, paying each half year, priced at 7.1234% (§22.2)."""

from criteria import *

FACE, RATE, ON, LAST = D(1000), "6.5", "2022-03-21", "2022-01-15"
LEFT = {"2022-07-15": 0, "2023-01-15": 0, "2023-07-15": 0}


def ratio(month, base):
    return T(8, NI(month) / NI(base))


def open_month(change, days=du):
    return month_factor(change, "2022-03-15", "2022-04-15", on=ON, days=days)


def price(name, vna, flows):
    show_price(name, 8, ON, vna, factor(RATE, LAST, ON), flows, at_rate("7.1234", ON))


def bullet(name, vna, in_flows=None):
    price(name, vna, coupons(8, RATE, LAST, in_flows or vna, LEFT))


# With lag 1 the open month is March's, projected at 0.93; with lag 2, February's, which is out.
for name, days in [("business", du), ("calendar", dc)]:
    bullet(f"daily, {name}", T(8, FACE * ratio("2022-02", "2020-06") * open_month(one_plus("0.93"), days)))
anniversary = T(8, FACE * ratio("2022-01", "2020-05"))
today = T(8, anniversary * open_month(change("2022-02")))
bullet("daily, lag 2", today)
# The VNA is the deed's, and the flows take the inflation known so far.
bullet("monthly, lag 2", anniversary, today)

# Annual: only the flows from the next correction on take it. Here that is all of them.
yearly = T(8, FACE * ratio("2021-05", "2020-05"))
bullet("annual, lag 2", yearly, today)
# On 2021-10-20 the coupon of January still falls on the value of the last correction.
on = "2021-10-20"
# 15 November is a holiday, so the index month ends on the 16th.
gradual = T(8, FACE * ratio("2021-08", "2020-05") * month_factor(change("2021-09"), "2021-10-15", "2021-11-16", on=on))
flows = [(LAST, T(8, yearly * (factor(RATE, "2021-07-15", LAST) - 1)), 0), *coupons(8, RATE, LAST, gradual, LEFT)]
show_price("annual, 2021-10-20", 8, on, yearly, factor(RATE, "2021-07-15", on), flows, at_rate("7.1234", on))

# 23.4567% of the VNA on 2021-07-15, which becomes the index's base, and 31.1111% on 2022-07-15.
then = T(8, FACE * ratio("2021-05", "2020-05"))
paid = T(8, then * D("0.234567"))
show("2021-07-15", T(8, then * (factor(RATE, "2021-01-15", "2021-07-15") - 1)), paid)
vna = T(8, T(8, (then - paid) * ratio("2022-01", "2021-05")) * open_month(change("2022-02")))
price("amortized", vna, coupons(8, RATE, LAST, vna, {**LEFT, "2022-07-15": T(8, vna * D("0.311111"))}))

# A face whose products need truncating. The open month corrects the last anniversary's VNA (notes 5 and 6).
BIG = D("123456.78912345")
show("from the anniversary's VNA", T(8, T(8, BIG * ratio("2022-01", "2020-05")) * open_month(change("2022-02"))))
show("on Saturday 2022-01-15 and on Monday", T(8, BIG * ratio("2021-11", "2020-05")))
# Accruing from 2020-07-22: the broken month and the whole ones make one C of eight places.
broken = month_factor(change("2020-06"), "2020-07-15", "2020-08-17", since="2020-07-22")
show("broken first month, on 2022-03-15", T(8, BIG * T(8, broken * ratio("2022-01", "2020-06"))))
# In calendar days, 6 of the 28 from 2022-02-15.
february = month_factor(change("2022-01"), "2022-02-15", "2022-03-15", on="2022-02-21", days=dc)
show("calendar days, on 2022-02-21", T(8, T(8, BIG * ratio("2021-12", "2020-05")) * february))
