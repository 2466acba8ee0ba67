"""The spot parity by source (§1.4) and the cross rate (§1.5), fixed on 06-30."""

from caderno import *


def case(name, spot, forward, to_brl=1):
    show(name, A(8, spot), *settle(A(8, spot), forward, to_brl))


case("Sisbacen, EUR/JPY", EUR["06-30"] / JPY["06-30"], "150.5", JPY["06-30"])
case("Sisbacen, BRL/USD", 1 / USD["06-30"], "0.19", USD["06-30"])
case("Sisbacen, EUR/USD, converted on 06-29", EUR["06-30"] / USD["06-30"], "1.07", USD["06-29"])
case("typed or vendor's USD/BRL", D("4.82137519"), "5.3")
case("typed EUR/USD and dollar", D("1.09123457"), "1.07", "4.82137519")
case("vendor's EUR/USD, PTAX dollar", D("1.09123457"), "1.07", USD["06-30"])
case("vendor's USD/BRL of 06-28, in a gap", D("4.85511234"), "5.3")

# Type A is in units per dollar, type B in dollars per unit.
PER_DOLLAR = {"JPY": D("144.31234567"), "CHF": D("0.89561234")}
IN_DOLLARS = {"EUR": D("1.09123457"), "GBP": D("1.27034561")}


def in_brl(currency, dollar):
    if currency == "BRL":
        return D(1)
    return dollar / PER_DOLLAR[currency] if currency in PER_DOLLAR else dollar * IN_DOLLARS[currency]


CROSSES = ["CHF JPY 155.25", "EUR GBP 0.88", "CHF GBP 0.9", "EUR JPY 150.5", "EUR BRL 5.6", "JPY BRL 0.039"]
for source, dollar in ("PTAX dollar", USD["06-30"]), ("typed dollar", D("4.82137519")):
    for base, quoted, forward in map(str.split, CROSSES):
        spot = in_brl(base, dollar) / in_brl(quoted, dollar)
        case(f"{source}, {base}/{quoted}", spot, forward, A(8, in_brl(quoted, dollar)))

case("Bloomberg/Sisbacen, EUR/BRL, cross of 06-29", D("1.08654321") * USD["06-30"], "5.6")

# §1.6 and §1.7: 05-31 has no vendor's quote, and takes that of 05-30.
QUOTES = [D("5.00123457"), D("5.06012349"), D("4.82137519")]
PARTS = [D("400000.33"), D("500000.45"), D("334567.11")]
case("simple average with a gap", sum(QUOTES) / 3, "5.3")
case("weighted average with a gap", sum(T(2, q * part) for q, part in zip(QUOTES, PARTS)) / NOTIONAL, "5.3")
