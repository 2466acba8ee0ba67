"""§18 to §20: the private bonds' filters, calls, trades and interval."""

from method import *


def valid(sample):
    kept = box_plot(sample)
    return [rate for rate in kept if abs(rate - mean(kept)) <= student(len(kept)) * stdev(kept)]


def collected(days, *offers):
    """`offers` are the (bid, ask) that stand on each day, newest first like the days."""

    def of_day(sample, offer):
        bid, ask = offer
        kept = valid(sample)
        agreed = [rate for rate in kept if (bid is None or rate <= D(bid)) and (ask is None or rate >= D(ask))]
        weight = D(len(agreed)) / len(kept)
        return weight * mean(agreed or [0]) + (1 - weight) * mean(kept)

    return mean(map(of_day, days, [*offers, *[(None, None)] * 3]))


def traded(*trades):
    return sum(D(rate) * volume for rate, volume in trades) / sum(volume for _, volume in trades)


def blended(mc, *by_day):
    return mc + sum(D(weight) * (mr - mc) for weight, mr in zip(["0.35", "0.10", "0.05"], by_day) if mr is not None)


def over(ntnb, points):
    return T(4, ((1 + D(ntnb) / 100) * (1 + points / 100) - 1) * 100)


def premium(rate, ntnb):
    return ((1 + D(rate) / 100) / (1 + D(ntnb) / 100) - 1) * 100


WEEK = [rates("1.50 1.52 1.55 1.57 1.61 1.63 2.40"), rates("1.40 1.45 1.47 1.52 1.58"), rates("1.30 1.38 1.45")]
MC = collected(WEEK)
show("three days", T(4, MC), *(mean(valid(day)) for day in WEEK), *limits(WEEK[0]))
deviation = stdev(box_plot(WEEK[0]))
show("interval", A(6, deviation), T(4, MC - deviation), T(4, MC + deviation))
show("since yesterday, since today", T(4, collected(WEEK[:2])), T(4, collected(WEEK[:1])))
for half in (10, 11):
    sample = rates("1.0 " * half + "1.1 " * (half - 1) + "1.25")
    show(f"t test on {2 * half}", len(box_plot(sample)), len(valid(sample)), T(4, mean(valid(sample))), A(6, stdev(sample)))
show("twins less one institution", T(4, collected([WEEK[0][1:], *WEEK[1:]])))
show("CRI of three", T(4, collected([WEEK[2]] * 3)))
for bid, ask in [("1.57", "1.45"), ("1.55", None), (None, "1.52"), ("1.0", None)]:
    show(f"calls {bid} {ask}", T(4, collected(WEEK, (bid, ask))))
show("calls on two days", T(4, collected(WEEK, ("1.55", None), ("1.45", None))))
three = traded(("1.70", 600), ("1.80", 700), ("1.90", 1700))
show("three tickets", T(4, blended(MC, three)))
show("one ticket on d0, d-1, d-2", *(T(4, blended(MC, *[None] * n, D("1.55"))) for n in range(3)))
show("two tickets", T(4, blended(MC, traded(("1.40", 1000), ("1.90", 1000)))))
show("every day", T(4, blended(MC, three, D("1.50"), D("1.40"))))
show("  since yesterday", T(4, blended(collected(WEEK[:2]), three, D("1.50"))))
show("IPCA", over("5.5", MC), over("5.3", MC))
show("  morning, afternoon", *(over("5.5", blended(MC, premium("7.2", ntnb))) for ntnb in ("5.6", "5.5")))
show("  yesterday", over("5.5", blended(MC, None, premium("7.0", "5.4"))))
sides = [mean(valid(rates(side))) for side in ("1.60 1.62 1.65 1.66 1.7049", "1.30 1.33 1.35 1.36 1.41")]
show("bid, ask", *(T(4, side) for side in sides), *(over("5.5", side) for side in sides))
for maturity, rate in [("2026-08-15", 0.055), ("2028-08-15", 0.053)]:
    t, amounts = flows("NTN-B", maturity, TODAY)
    show(f"duration of {maturity}", T(2, 252 * price((t, t * amounts), rate) / price((t, amounts), rate)))
