"""A TARF (§3.1, §3.3) of four flows of US$ 250,000, fixed on 03-31, 04-28, 05-31 and 06-30."""

from caderno import *

SPOTS = [USD[day] for day in ("03-31", "04-28", "05-31", "06-30")]


def flows(forward, buyer=[1] * 4, seller=[1] * 4, value=250000):
    """`buyer` and `seller` are the factors on that side when it is the one that pays."""
    factors = [b if spot < D(forward) else s for spot, b, s in zip(SPOTS, buyer, seller)]
    return [settle(spot, forward, 1, value, factor)[1] for spot, factor in zip(SPOTS, factors)]


def capped(amounts, sign, cap, exact):
    """A cap counts what its side receives: `sign` is 1 for the buyer and -1 for the seller."""
    left = D(cap)
    for amount in amounts:
        gain = max(sign * amount, 0)
        if gain >= left:
            yield sign * T(2, left) if exact else amount
            return
        left -= gain
        yield amount


show("plain", *flows("5.02"))
show("2 on the buyer", *flows("5.02", buyer=[2] * 4))
show("1.23456789 on the seller", *flows("5.02", seller=["1.23456789"] * 4))
show("per event on the buyer", *flows("5.02", buyer=["1.5", "1.75", "2", "2.25"]))
for exact in True, False:
    kind = "Exato" if exact else "Inclusive"
    show(f"buyer's cap of 20,000, {kind}", *capped(flows("5.02"), 1, 20000, exact))
    show(f"buyer's cap of 15,100, {kind}", *capped(flows("5.02"), 1, 15100, exact))
    show(f"seller's cap of 30,000 and 2 on the buyer, {kind}", *capped(flows("5.02", [2] * 4), -1, 30000, exact))

# On 03-15, before any flow, 300,000 of the 1,000,000.
correction = 1 - D(300000) / 1000000
show("corrected, cap of 20,000", *capped(flows("5.02", value=250000 * correction), 1, 20000 * correction, True))
ends = ["04-03", "05-02", "06-01", "07-03"]
show("its settlement", sum(unwind(75000, "5.2", "5.02", discount("13.65", "03-15", end)) for end in ends))

# On 04-10, after the first flow, 250,000 of the 750,000.
correction = 1 - D(250000) / 750000
value = T(2, 250000 * correction)
show("a third less", value, *flows("5.02", value=value)[1:])
