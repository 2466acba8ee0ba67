"""Federal bonds: the auction's pro rata, duration and D+1. Index numbers are those of the Deliberação's examples."""

from criteria import *


def flows(on, rate, coupon, principal, places, dates):
    amounts = [D(coupon) + (principal if day == dates[-1] else 0) for day in dates]
    days = [du(on, day) for day in dates]
    return [(n, A(places, amount / one_plus(rate) ** T(14, D(n) / 252))) for n, amount in zip(days, amounts)]


def duration(present, total):
    return T(2, sum(n * value for n, value in present) / total)


def half_years(first, last, days):
    return [day for year in range(2011, 2018) for day in (f"{year}-{d}" for d in days) if first <= day <= last]


def vna(number, base, change, elapsed, whole):
    return T(6, T(6, 1000 * T(16, D(number) / D(base))) * T(14, change ** T(14, D(elapsed) / whole)))


NTN_B = half_years("2011-05-15", "2015-05-15", ["05-15", "11-15"])
NTN_C = half_years("2011-07-01", "2017-07-01", ["01-01", "07-01"])


def show_indexed(name, on, rate, dates, value):
    present = flows(on, rate, "2.956301", 100, 10, dates)
    quotation = T(4, sum(value for _, value in present))
    show(name, value, quotation, T(6, quotation / 100 * value), duration(present, quotation))


# In calendar days: 5 of April's 30 at the projection, and 28 of March's 31 at the index.
show_indexed("NTN-B, 04-20", "2011-04-20", "6.5290", NTN_B, vna("3273.86", "1614.62", one_plus("0.71"), 5, 30))
march = T(16, D("3273.86") / D("3248.20"))
show_indexed("NTN-B, 04-12", "2011-04-12", "6.5290", NTN_B, vna("3248.20", "1614.62", march, 28, 31))
show_indexed("NTN-C, 04-11", "2011-04-11", "5.7475", NTN_C, vna("461.249", "183.745", one_plus("0.55"), 10, 30))
# 15 May is a Sunday: the calendar days run from it, and no business day has passed on the Monday.
for name, elapsed, whole in [("calendar", 1, 31), ("business", 0, du("2011-05-15", "2011-06-15"))]:
    show(f"NTN-B, 05-16, {name}", vna("3299.07", "1614.62", one_plus("0.45"), elapsed, whole))

present = flows("2011-05-11", "12.5457", "48.80885", 1000, 9, NTN_C[:-1])
show("NTN-F, duration", duration(present, T(6, sum(value for _, value in present))))

# An LFT traded on Friday 2000-09-01 for Monday, with the Selic of the trade date estimated at 16.54.
selic = D(1)
for rate in [*map(overnight_rate, business_days("2000-07-01", "2000-09-01")), "16.54"]:
    selic = A(16, selic * A(8, compound(rate, 1)))
days = du("2000-09-04", "2003-03-19")
quotation = T(4, 100 / one_plus("0.0412") ** T(14, D(days) / 252))
show("LFT in D+1", T(6, 1000 * selic), quotation, T(6, quotation / 100 * T(6, 1000 * selic)), days)
