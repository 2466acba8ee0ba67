"""Daily pro rata of a debenture of 1000, issued on 2021-02-03, with its anniversary on the 15th."""

from caderno import *

# Anniversaries move forward to a business day: 02-15 is Carnival Monday and 05-15 a Saturday.
change = lambda month, previous: NI(month) / NI(previous)


def vna(name, april, days=du):
    """On 2021-04-28, with `april` as the ratio of the open month."""
    product = D(1)
    for monthly, start, end, first, last in [
        (april, "2021-04-15", "2021-05-17", "2021-04-15", "2021-04-28"),
        (change("2021-03", "2021-02"), "2021-03-15", "2021-04-15", "2021-03-15", "2021-04-15"),
        (change("2021-02", "2021-01"), "2021-02-17", "2021-03-15", "2021-02-17", "2021-03-15"),
        (change("2021-01", "2020-12"), "2021-01-15", "2021-02-17", "2021-02-03", "2021-02-17"),
    ]:
        product = T(16, product * T(8, monthly ** T(9, D(days(first, last)) / days(start, end))))
    show(name, times(FACE, T(8, product)))


vna("released", change("2021-04", "2021-03"))
vna("projection of 0.37", D("1.0037"))
vna("projection of -0.21", D("0.9979"))
vna("last known", change("2021-03", "2021-02"))
vna("assumed 0.45", D("1.0045"))
