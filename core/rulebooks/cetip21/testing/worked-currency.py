"""Dollar and euro (§3) on a CPR of 1000 at 5% linear, issued on Wednesday 2021-03-03. Made-up quotes."""

from caderno import *

EUR = {"03-01": "6.7312", "03-02": "6.8544", "03-31": "6.6915", "04-01": "6.6873", "04-05": "6.6957"}


def vna(quote, base, value=FACE):
    return times(value, T(8, D(EUR[quote]) / D(EUR.get(base, base))))


# Friday 04-02 is Good Friday: from it to Monday 04-05, D-1 is Thursday and D-2 Wednesday.
show("D-1, 04-02 to 04-05", vna("04-01", "03-02"))
show("D-1, 04-06", vna("04-05", "03-02"))
show("D-2, 04-02 to 04-05", vna("03-31", "03-01"))
show("D-2, 04-06", vna("04-01", "03-01"))
show("initial quote of 6.5, D-1, 04-06", vna("04-05", "6.5"))

# Interest and 40% of the VNE on Saturday 04-03; maturity on 04-06.
before = vna("04-01", "03-02")
paid = part(FACE, 40, T(8, D(EUR["04-01"]) / D(EUR["03-02"])))
show("Saturday", interest(before, linear(5, 31)), paid)
left = vna("04-05", "04-01", before - paid)
show("maturity", interest(left, linear(5, 3)), left)
