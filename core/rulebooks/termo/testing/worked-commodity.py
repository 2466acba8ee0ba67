"""4,507 units of soy at US$ 14.3127 or R$ 73.4519: adjustments, balance and IPCA (§2.1, §2.2, §2.5, §2.7)."""

from caderno import *

Q, PO, PO_BRL = 4507, D("14.3127"), D("73.4519")


def chain(days):
    prices = [PO] + [SOY[day] for day in days]
    return [adjust(SOY[day], last, Q, USD[day]) for day, last in zip(days, prices)]


def chain_in_brl(days):
    prices = [PO_BRL] + [SOY[day] * USD[day] for day in days]
    return [adjust(price, last, Q) for last, price in zip(prices, prices[1:])]


show("final, D-1", *chain(["06-30"]))
show("final, price D-2 and dollar D-3", adjust(SOY["06-29"], PO, Q, USD["06-28"]))
print("business days from 04-27 to maturity:", du("04-27", MATURITY))
show("final, D-45", *chain(["04-27"]))
show("final, fixed on 05-31 and 04-28", adjust(SOY["05-31"], PO, Q, USD["04-28"]))
show("final, quoted in reais", adjust(SOY["06-30"], PO, Q))
show("final, struck in reais", *chain_in_brl(["06-30"]))

# Adjustments on 04-03 and on 05-02, the day after a holiday.
show("periodic", *chain(["03-31", "04-28", "06-30"]))
show("periodic, struck in reais", *chain_in_brl(["03-31", "04-28", "06-30"]))
show("daily, traded on 06-28", *chain(["06-28", "06-29", "06-30"]))
show("daily, struck in reais", *chain_in_brl(["06-28", "06-29", "06-30"]))

show("balance on 06-01, final", *chain(["05-31"]))
show("balance on 06-01, struck in reais", *chain_in_brl(["05-31"]))
show("balance on 06-01, periodic", chain(["04-28", "05-31"])[-1])

IPCA = {"01": D("6508.40"), "02": D("6563.07"), "03": D("6609.67"), "04": D("6649.99"), "05": D("6665.28")}
for name, first, last, percent in [
    ("January to May", IPCA["01"], IPCA["05"], 100),
    ("87.5% of it", IPCA["01"], IPCA["05"], D("87.5")),
    ("from a typed 6500", D(6500), IPCA["05"], 100),
    ("January to March", IPCA["01"], IPCA["03"], 100),
]:
    adjusted = T(8, PO * ((last / first - 1) * percent / 100 + 1))
    show(f"IPCA, {name}", adjusted, adjust(SOY["06-30"], adjusted, Q))
adjusted = T(8, PO * IPCA["04"] / IPCA["01"])
show("IPCA, balance on 06-01", adjusted, adjust(SOY["05-31"], adjusted, Q))
