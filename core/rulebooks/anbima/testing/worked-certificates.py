"""CRI and CRA of 1000 with no index, from 2021-08-16 to 2023-08-15, paying each half year (Metodologia, §22.2)."""

from criteria import *

FACE, ON, LAST = D(1000), "2022-03-21", "2022-02-15"
LEFT = {"2022-08-15": 0, "2023-02-15": 0, "2023-08-15": 0}

flows = coupons(8, "11.75", LAST, FACE, LEFT)
show_price("fixed", 8, ON, FACE, factor("11.75", LAST, ON), flows, at_rate("12.3456", ON), cuts_present_values=False)


def show_di(name, on, F, own, market, lag):
    # The rates that are out and that the PU par has not used yet.
    known = [overnight_rate(day) for day in business_days("2022-01-01", on)[::-1][:lag][::-1]]
    dates = list(LEFT)
    # They reach the first flow, and the second too when the first is nearer than the lag.
    reached = dates[: 2 if du(on, dates[0]) < lag else 1]

    def grown(daily, day):
        used = known[: du(on, day)] if day in reached else []
        return prod(map(daily, used)) * daily(T(2, interpolated(on, day))) ** (du(on, day) - len(used))

    # The text rounds the first flow's factor at eight places, where there is a lag.
    first = A(8, grown(own, dates[0])) if lag else grown(own, dates[0])
    flows = [(dates[0], T(8, T(8, FACE * F) * first - FACE), 0)]
    for previous, day in zip(dates, dates[1:]):
        lagged, plain = grown(own, day) / grown(own, previous), growth(own, on, day) / growth(own, on, previous)
        ratio = lagged if day in reached else plain
        flows.append((day, T(8, FACE * (ratio - 1)), FACE if day == dates[-1] else 0))
    show_price(name, 8, on, FACE, F, flows, lambda day: grown(market, day))


# 2022-08-10 is three business days before a coupon: the text's own example of a lag of five.
for on, lag in [(ON, 0), (ON, 2), ("2022-08-10", 5)]:
    rates = di_rates(LAST, on, lag)
    show_di(f"percent, lag {lag}", on, di_factor(rates, "104.5"), at_percent("104.5"), at_percent("108.25"), lag)
    # Eight places by the running text, which prevails over the nine of the summary table.
    F = A(8, di_factor(rates) * factor("1.85", LAST, on))
    show_di(f"spread, lag {lag}", on, F, with_spread("1.85"), with_spread("2.1234"), lag)
