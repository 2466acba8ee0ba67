"""The five types of amortization (§6 to §9) on a paper of 1234.56789012 at 9.8765% on 252 days."""

from caderno import *

VNE, RATE, ISSUE = D("1234.56789012"), "9.8765", "2020-03-20"
UNIFORM = ["2021-03-20", "2022-03-20", "2023-03-20"]
VARIABLE = ["2021-03-20", "2022-08-20", "2023-03-20"]
# The month before each date's own.
MONTH = {
    ISSUE: "2020-02",
    "2021-03-20": "2021-02",
    "2022-03-20": "2022-02",
    "2022-08-20": "2022-07",
    "2023-03-20": "2023-02",
}

TYPES = [
    ("VNA VAR/UNIF", "vna", UNIFORM, ["12.3456", "45.6789"]),
    ("VNA VAR/VAR", "vna", VARIABLE, ["12.3456", "45.6789"]),
    ("VNE FIX/UNIF", "vne", UNIFORM, [T(4, D(100) / 3)] * 2),
    ("VNE VAR/UNIF", "vne", UNIFORM, ["12.3456", "45.6789"]),
    ("VNE VAR/VAR", "vne", VARIABLE, ["12.3456", "45.6789"]),
]


def events(base, dates, percents, is_indexed, has_coupons):
    """The interest and the amortization of each date. Coupons, if any, fall on UNIFORM."""
    C = lambda end, start: ratio(MONTH[end], MONTH[start]) if is_indexed else 1
    coupons = UNIFORM if has_coupons else UNIFORM[-1:]
    vnb, since, period_start, due = VNE, ISSUE, ISSUE, dict(zip(dates, percents))
    for day in sorted({*dates, *coupons}):
        vna = times(vnb, C(day, since))
        if day == dates[-1]:
            paid = vna
        elif day in due:
            paid = part(vna, due[day]) if base == "vna" else part(VNE, due[day], C(day, ISSUE))
        else:
            paid = D(0)
        F = by_252(RATE, period_start, min(end for end in coupons if end >= day), day)
        # Away from a coupon, the amortized part takes its accrued interest with it.
        yield from (interest(vna if day in coupons else paid, F), paid)
        if paid:
            vnb, since = vna - paid, day
        if day in coupons:
            period_start = day


for is_indexed in (False, True):
    for has_coupons in (True, False):
        print("#", "monthly IPCA" if is_indexed else "unindexed", "with coupons" if has_coupons else "at maturity")
        for name, *terms in TYPES:
            show(name, *events(*terms, is_indexed, has_coupons))

# Annual from issue, thirds of the VNE: the instalment's C runs from the issue to the last annual correction.
first = times(VNE, ratio("2021-02", "2020-02"))
one = part(VNE, "33.3333", ratio("2021-02", "2020-02"))
second = times(first - one, ratio("2022-02", "2021-02"))
two = part(VNE, "33.3333", ratio("2022-02", "2020-02"))
show("annual, on 2021-08-20 and 2022-08-20", one, two, times(second - two, ratio("2023-02", "2022-02")))

# Unmatched, from 2020-03-26: the instalments' C keeps the pro rata, and the VNA's loses it (§2.3, observation 3).
days = du("2020-03-26", "2020-04-20"), du("2020-03-20", "2020-04-20")
C = lambda month: pro_rata("2020-02", "2020-03", month, *days)
one, two = part(VNE, "33.3333", C("2021-07")), part(VNE, "33.3333", C("2022-07"))
second = times(times(VNE, C("2021-07")) - one, ratio("2022-07", "2021-07"))
show("unmatched, on 2021-08-20 and 2022-08-20", one, two, times(second - two, ratio("2023-02", "2022-07")))
