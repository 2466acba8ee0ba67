"""§9 to §11: the federal bonds' filter, interpolation and extrapolation."""

from method import *
from scipy.interpolate import CubicSpline

for sample in [
    "12.10 12.11 12.12 12.13 12.14 12.16 12.60",
    "12.00 12.10 12.11 12.12 12.13 12.14 12.20",
    "12.10 12.11 12.12 12.13 12.14 12.16 12.2351",
    "12.10 12.11 12.12 12.13 12.14 12.16 12.235",
    "12.10 12.11 12.12 12.13 19",
    "11 12.11 12.12 12.13 12.15 12.16",
    "-0.0101 -0.0102 -0.0104 -0.0105 -0.0107",
]:
    kept = box_plot(rates(sample))
    show(sample, T(4, mean(kept)), len(kept))
for sample in ["12.10 12.11 12.12 19", "12.10 12.11 12.14"]:
    show(sample, T(4, mean(rates(sample))))
show("bid", T(4, mean(box_plot(rates("12.15 12.16 12.16 12.17 12.17 12.18 13")))))
show("ask", T(4, mean(box_plot(rates("12.10 12.11 12.11 12.12 12.1249")))))


def spline(known, wanted, first=()):
    x, y = zip(*first, *((du(TODAY, day), float(rate)) for day, rate in known.items()))
    return [T(4, float(CubicSpline(x, y, bc_type="natural")(du(TODAY, day)))) for day in wanted]


def growth(day, rate):
    return (1 + D(rate) / 100) ** (D(du(TODAY, day)) / 252)


def forward(first, second, day):
    """The forward rate between two (maturity, rate), carried to `day`."""
    grown = growth(*second) * (growth(*second) / growth(*first)) ** (D(du(second[0], day)) / du(first[0], second[0]))
    return T(4, (grown ** (D(252) / du(TODAY, day)) - 1) * 100)


LTN = {"2023-10-01": "13.55", "2024-07-01": "12.2", "2025-01-01": "11.2", "2026-01-01": "10.75"}
gaps = spline(LTN, ["2023-07-01", "2024-01-01", "2025-07-01"], [(1, 13.65)])
show("LTN", *gaps)
show("NTN-F", *spline({"2025-01-01": 11.1, "2029-01-01": 10.9, "2033-01-01": 11.3}, ["2027-01-01", "2031-01-01"]))
last = ("2026-01-01", "10.75")
show("extrapolated", *(forward(("2025-01-01", "11.2"), last, day) for day in ["2026-07-01", "2027-01-01"]))
show("  from an interpolated rate", forward(("2025-07-01", gaps[2]), last, "2026-07-01"))
show("  from one adjusted to its ask", forward(("2025-07-01", "10.9"), last, "2026-07-01"))
show("LFT", *(forward(("2023-09-01", "-0.05"), ("2026-03-01", "0.1"), day) for day in ["2023-10-01", "2025-03-01"]))
