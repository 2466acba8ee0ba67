"""Holding to maturity at a supposed parity, and the figures of core/simulation.test.ts."""

from caderno import *

show("dollars held at 5.45", settle("5.45", "5.3")[1])
show("the same under a cap of 5.4", settle("5.4", "5.3")[1])
show("EUR/USD held at 1.12 and 5.1", settle("1.12", "1.07", "5.1")[1])
show("average of 03-31 and two of 5.45", settle(A(8, (USD["03-31"] + 2 * D("5.45")) / 3), "5.3")[1])
show("soy held at 15.5 and 5.1", adjust("15.5", "14.3127", 4507, "5.1"))
show("the same after an adjustment on 04-03", adjust("15.5", SOY["03-31"], 4507, "5.1"))
average = T(8, (SOY["03-31"] + 2 * D("15.5")) / 3)
show("soy's average of 03-31 and two of 15.5", adjust(average, "14.3127", 4507, "5.1"))
average = T(8, (T(6, SOY["03-31"] * USD["03-31"]) + 2 * 78) / 3)
show("the same in reais, with two of 78", adjust(average, "73.4519", 4507))
show("soy struck in reais, held at 78", adjust(78, "73.4519", 4507))
show("euros struck at R$ 5.6, held at R$ 5.75", settle("5.75", "5.6")[1])
values = flow_values(NOTIONAL, ["33.33333", "25.5", "41.16667"])
show("the last two flows held at 5.45", sum(settle("5.45", "5.02", 1, value)[1] for value in values[1:]))
show("a TARF's cap of 20,000, less its first flow", 20000 - settle(USD["03-31"], "5.02", 1, 250000)[1])

# 200,000 dollars unwound on 04-10.
for parity in "5.05", "5.1", "5.15":
    row = [unwind(200000, parity, "5.3", discount(rate, "04-10")) for rate in ("12.65", "13.65", "14.65")]
    show(f"grid at {parity}, and held", *row, settle(parity, "5.3")[1])

now = unwind(200000, "5.1", "5.3", discount("13.65", "04-10"))
held = settle("5.45", "5.3", 1, NOTIONAL - 200000)[1]
show("outlook at 5.45", now, held, now + held)

# The discounted difference has six places, so that amounts go in steps of R$ 0.20.
factor = discount("13.65", "04-10")
show("parities that pay 10,000.00", *(D("5.3") + D(step) * factor for step in ("0.05", "0.050001")))

# B3's dollar forward, from 04-10 to 07-03: 84 calendar days.
growth = (1 + D("13.65") / 100) ** (D(du("04-10", MATURITY)) / 252)
show("suggested parity", A(7, D("5.0812") * growth / (1 + D("5.75") / 100 * 84 / 360)))
