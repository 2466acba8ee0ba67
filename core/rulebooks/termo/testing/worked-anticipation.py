"""Anticipations of currency (§1.12) and commodity forwards (§2.3, §2.4), and what they leave."""

from caderno import *

factor = discount("13.65", "04-10")
show("factor on 04-10", factor)
show("dollars, all", unwind(NOTIONAL, "5.12345678", "5.3", factor))
part = T(2, NOTIONAL * D("0.375"))
show("dollars, 37.5%", unwind(part, "5.12345678", "5.3", factor), NOTIONAL - part)
show("dollars, 200,000 by factor", unwind(200000, "5.12345678", "5.3", "1.0287"))
show("EUR/USD, all", unwind(NOTIONAL, "1.11234567", "1.07", factor, "5.0812", places=8))

second = unwind("500000.55", "4.95", "5.3", discount("13.2", "05-15"))
left = NOTIONAL - 200000 - D("500000.55")
show("then 500,000.55 on 05-15", second, left)
show("the rest at maturity", settle(USD["06-30"], "5.3", 1, left)[1])
show("or unwound on 06-15", unwind(left, "4.9", "5.3", discount("13", "06-15")))

Q, PO, PO_BRL = 4507, D("14.3127"), D("73.4519")
show("soy, all by rate", adjust("14.91", PO, Q, "5.0812", factor))
show("soy, 1,500 by factor", adjust("14.91", PO, 1500, "5.0812", "1.0287"))
show("soy in reais, 1,500 by rate", adjust("75.7612", PO_BRL, 1500, 1, factor))
show("the other 3,007 at maturity", adjust(SOY["06-30"], PO, 3007, USD["06-30"]))
show("after an adjustment on 04-03", adjust("14.91", SOY["03-31"], 1500, "5.0812", "1.0287"))
show(
    "its adjustments of 05-02 and 07-03",
    adjust(SOY["04-28"], SOY["03-31"], 3007, USD["04-28"]),
    adjust(SOY["06-30"], SOY["04-28"], 3007, USD["06-30"]),
)

# 2023-06-15 to 2024-12-02 has 382 weekdays. Twelve were known as holidays then: 7 September, 12 October,
# 2 and 15 November, 25 December; 1 January, Carnival (2), Good Friday, 1 May, Corpus Christi, 15 November.
before_november_20 = A(9, D("1.1365") ** (D(382 - 12) / 252))
show("200,000 on 06-15, due on 2024-12-02", unwind(200000, "5.1", "5.3", before_november_20))
show("the same of a commodity in reais", adjust("5.1", "5.3", 200000, 1, before_november_20))
