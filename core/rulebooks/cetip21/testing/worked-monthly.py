"""Monthly indexation (§2.3 and §2.6): the VNA of a paper of 1000 issued in March 2020."""

from caderno import *


def vna(name, C):
    show(name, times(FACE, C))


vna("matched on the 20th, at 2020-09-20", ratio("2020-08", "2020-02"))
vna("the day before", ratio("2020-07", "2020-02"))
vna("lagged, at the September anniversary", ratio("2020-07", "2020-01"))
vna("last available, August not out", ratio("2020-07", "2020-02"))

for name, days in [("business", du), ("calendar", dc)]:
    # Anniversary on the 20th.
    early = days("2020-03-05", "2020-03-20"), days("2020-02-20", "2020-03-20")
    vna(f"{name}, issued 03-05, at 03-20", pro_rata("2020-01", "2020-02", "2020-02", *early))
    vna(f"{name}, issued 03-05, at 09-20", pro_rata("2020-01", "2020-02", "2020-08", *early))
    late = days("2020-03-26", "2020-04-20"), days("2020-03-20", "2020-04-20")
    vna(f"{name}, issued 03-26, at 09-20", pro_rata("2020-02", "2020-03", "2020-08", *late))
    # Anniversary on the 10th, so lagged (§2.6 b).
    early = days("2020-03-05", "2020-03-10"), days("2020-02-10", "2020-03-10")
    vna(f"{name}, lagged, issued 03-05, at 09-10", pro_rata("2019-12", "2020-01", "2020-07", *early))
    late = days("2020-03-26", "2020-04-10"), days("2020-03-10", "2020-04-10")
    vna(f"{name}, lagged, issued 03-26, at 09-10", pro_rata("2020-01", "2020-02", "2020-07", *late))

# 87.65% of the IPCA. §2.3 b and d give one rule, on the result; observations 1 and 2 of §2.3 c, on the
# two factors and the exponent, are carried over.
p = D("0.8765")
share = lambda change: (change - 1) * p + 1
first, later = NI("2020-03") / NI("2020-02"), NI("2020-08") / NI("2020-03")
exponent = T(9, D(du("2020-03-26", "2020-04-20")) / du("2020-03-20", "2020-04-20"))
vna("percentage, matched", T(8, share(NI("2020-08") / NI("2020-02"))))
vna("percentage, unmatched", T(8, T(8, share(first) ** exponent) * T(8, share(later))))
vna("percentage, VCP", T(8, share(T(8, first**exponent) * T(8, later))))
vna("  unmatched, with the one rule alone", T(8, share(first) ** exponent * share(later)))
vna("  VCP, with the one rule alone", T(8, share(first**exponent * later)))

# The series ends in May 2020, and 0.45% a month is assumed from there.
vna("assumed", T(8, NI("2020-05") * D("1.0045") ** 3 / NI("2020-02")))
