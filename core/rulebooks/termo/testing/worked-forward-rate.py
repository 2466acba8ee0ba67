"""Termo de termo (§1.3), the rate shift (§1.10) and the forward rate in reais (§1.8)."""

from caderno import *

spot = A(8, EUR["06-30"] / USD["06-30"])
start = A(8, EUR["03-31"] / USD["03-31"])
for name, forward in [
    ("plus 0.01234567", start + D("0.01234567")),
    ("minus 0.02", start - D("0.02")),
    ("plus 1.23456789%", start + T(8, start * D("1.23456789") / 100)),
    ("minus 2.7%", start + T(8, start * D("-2.7") / 100)),
]:
    show(f"EUR/USD set on 03-31, {name}", forward, *settle(spot, forward, USD["06-30"]))

forward = D("5.07912345") + D("0.1")
show("Bloomberg's USD/BRL of 03-31 plus 0.1", forward, *settle("4.82137519", forward))

show("shifted to 5.35, then 5.41", *settle(USD["06-30"], "5.41"))
for day, forward in ("04-28", "5.3"), ("05-02", "5.35"), ("06-01", "5.41"):
    show(f"100,000 unwound at 5.1 and 13.65% on {day}", unwind(100000, "5.1", forward, discount("13.65", day)))

# PA is the pair's parity, and Paridade the quoted currency in reais.
show("EUR/USD struck at R$ 5.6", T(2, (spot * USD["06-30"] - D("5.6")) * NOTIONAL))
show("the same, the dollar of 06-29", T(2, (spot * USD["06-29"] - D("5.6")) * NOTIONAL))
