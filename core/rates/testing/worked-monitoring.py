"""§3.1.1: the interval against which a contributor's rate is judged."""

from method import *


def sent(k):
    """Six institutions' rates of `k` business days ago, and a seventh's that is far from them."""
    return [D(120000 + 10 * k + 20 * ((n + 1) * (k + 3) % 7) + 37 * n) / 10000 for n in range(6)] + [D("12.5")]


def indicative(k):
    return T(4, mean(box_plot(sent(k))))


for published in (None, D("12.01")):
    differences = [rate - (published or indicative(k)) for k in range(5) for rate in box_plot(sent(k))]
    centre, reach = published or indicative(0), student(len(differences)) * stdev(differences)
    show("rate, limits, n", centre, A(6, centre - reach), A(6, centre + reach), len(differences))
for month, counts in [("2023-06", (5, 10, 17)), ("2023-07", (5, 10))]:
    print(f"business days {counts} of {month}:", *(DAYS[DAYS.searchsorted(month) + n - 1] for n in counts))
print("business days in May, and in June up to today:", du("2023-05-01", "2023-06-01"), du("2023-06-01", TODAY) + 1)
