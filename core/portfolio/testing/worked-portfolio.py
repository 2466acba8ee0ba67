"""The figures of portfolio.test.ts, worked out apart from the product: `python3 -B worked-portfolio.py`."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2] / "rulebooks" / "anbima" / "testing"))
from criteria import A, D, NI, T, dc, du, one_plus


def show(title, **figures):
    print(title, *(f"{name}={value}" for name, value in figures.items()))


def ltn(rate, on, maturity="2024-01-01"):
    return T(6, 1000 / one_plus(rate) ** T(14, D(du(on, maturity)) / 252))


def rate_of(price, on):
    """The largest rate of four places whose PU is not below the price."""
    exact = ((1000 / D(price)) ** (D(252) / du(on, "2024-01-01")) - 1) * 100
    near = [T(4, exact) + D(step) / 10000 for step in range(-2, 3)]
    return max(rate for rate in near if ltn(rate, on) >= D(price))


# An LTN: 100 bought on 1 February, 50 on 8 March, and 120 sold on 15 March 2022. The sale takes the first lot whole.
first, second = rate_of("810.50", "2022-02-01"), rate_of("805.25", "2022-03-08")
opening = T(2, 100 * ltn(first, "2022-02-28"))
closing = T(2, 30 * ltn(second, "2022-03-31"))
before = T(2, 100 * ltn(first, "2022-03-15")) + T(2, 50 * ltn(second, "2022-03-15"))
trading = 120 * D("807.10") - (before - T(2, 30 * ltn(second, "2022-03-15")))
earned = closing + 120 * D("807.10") - opening - 50 * D("805.25")
show("LTN", rates=(first, second), before=before, opening=opening, closing=closing, trading=trading, earned=earned)
show("LTN, both lots", amount=T(2, 100 * ltn(first, "2022-03-14")) + T(2, 50 * ltn(second, "2022-03-14")))
market, nudged = ltn("12.5", "2022-03-31"), ltn("12.51", "2022-03-31")
show("LTN at 12.5%", amount=T(2, 30 * market), dv01=T(2, 30 * (market - nudged)), du=du("2022-03-31", "2024-01-01"))


# A debenture at IPCA + 9% (360 days), corrected monthly on the 15th with the index of the month before.
# It was issued on 15/03/2021, and on 15/03/2022 it pays its interest and a quarter of its balance.
def factor(start, end):
    """Each of its interest periods has 365 days."""
    whole = A(9, D("1.09") ** T(9, D(365) / 360))
    return A(9, whole ** T(9, D(dc(start, end)) / 365))


def corrected(value, newer, older):
    return T(8, value * T(8, NI(newer) / NI(older)))


def pu(vna, start, end):
    return vna + T(8, vna * (factor(start, end) - 1))


start_vna, due_vna = corrected(1000, "2022-01", "2021-02"), corrected(1000, "2022-02", "2021-02")
coupon, amortization = T(8, due_vna * (factor("2021-03-15", "2022-03-15") - 1)), T(8, due_vna / 4)
left = due_vna - amortization
end_vna = corrected(left, "2022-03", "2022-02")
# 200 are held at the start. 100 more are bought on the day of the payment, which goes to the seller.
opening = T(2, 200 * pu(start_vna, "2021-03-15", "2022-02-28"))
closing = T(2, 300 * pu(end_vna, "2022-03-15", "2022-04-29"))
correction = T(2, 200 * (due_vna - start_vna)) + T(2, 300 * (end_vna - left))
trading = T(2, 300 * left) - T(2, 200 * left) - 100 * D("780")
paid = T(2, 200 * coupon), T(2, 200 * amortization)
earned = closing + sum(paid) - opening - 100 * D("780")
show("Debenture", opening=opening, closing=closing, correction=correction, trading=trading, paid=paid, earned=earned)
show("Debenture", interest=earned - correction - trading)

# An NTN-F's coupon, and an NTN-B's on a VNA at its anniversary.
show("NTN-F", coupon=T(2, 40 * A(5, 1000 * (D("1.1").sqrt() - 1))))
vna = T(6, 1000 * T(16, NI("2022-04") / D("1614.62")))
show("NTN-B", coupon=T(2, 10 * T(6, A(6, 100 * (D("1.06").sqrt() - 1)) * vna / 100)))
