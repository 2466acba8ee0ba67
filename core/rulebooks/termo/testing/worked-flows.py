"""Termo com fluxo (§3.1, §3.2, §3.4): flows on 04-03, 05-02 and 07-03, each fixed the business day before."""

from caderno import *

FIXINGS = ["03-31", "04-28", "06-30"]
VALUES = flow_values(NOTIONAL, ["33.33333", "25.5", "41.16667"])
show("values", *VALUES)


def flows(values, forwards=["5.02"] * 3):
    return [settle(USD[day], forward, 1, value)[1] for day, value, forward in zip(FIXINGS, values, forwards)]


show("by percentages", *flows(VALUES))
show("by values", *flows(["400000.33", "500000.45", "334567.11"]))
show("each with its rate", *flows(VALUES, ["5.02", "5.05", "5.11"]))

# §3.1 truncates the parity that §1.4 rounds.
for day, value in zip(FIXINGS, VALUES):
    spot = T(8, EUR[day] / USD[day])
    show(f"EUR/USD, {day}", spot, *settle(spot, "1.095", USD[day], value))

# On 04-10 the last two flows are left.
factors = [discount("13.65", "04-10", day) for day in ("05-02", "07-03")]
for name, parts in ("all", VALUES[1:]), ("40%", [T(2, value * D("0.4")) for value in VALUES[1:]]):
    paid = [unwind(part, "5.12345678", "5.02", factor) for part, factor in zip(parts, factors)]
    show(f"unwinding {name}", sum(paid), sum(VALUES[1:]) - sum(parts))

paid = unwind(100000, "5.08", "5.02", discount("13.1", "04-10", "05-02")) + unwind(200000, "5.15", "5.02", "1.03")
left = [VALUES[0], VALUES[1] - 100000, VALUES[2] - 200000]
show("flow by flow", paid, sum(left[1:]))
show("then the flows", *flows(left))
show("EUR/USD, 200,000 of the last", unwind(200000, "1.11234567", "1.095", factors[1], "5.0812", places=8))
