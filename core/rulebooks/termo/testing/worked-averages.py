"""The three averages (§2.6) of 4,507 units of soy, observed on 04-03, 05-02 and 06-01 at D-1."""

from caderno import *

Q, PO, PO_BRL = 4507, D("14.3127"), D("73.4519")
DAYS, PARTS = ["03-31", "04-28", "05-31"], [1001, 1503, 2003]


def mean(numbers):
    return T(8, sum(numbers) / len(numbers))


def weighted(prices, places):
    return T(8, sum(T(places, price * part) for price, part in zip(prices, PARTS)) / Q)


# With eight places, so that each cut shows.
prices = [D("15.05751237"), D("14.44319876"), D("12.99773459")]
converted = [price * USD[day] for price, day in zip(prices, DAYS)]

# Not converted: the dollar is that of the eve of maturity.
for name, average in ("simple", mean(prices)), ("weighted", weighted(prices, 4)):
    show(name, average, adjust(average, PO, Q, USD["06-30"]))

for name, average in [
    ("simple", mean([T(6, price) for price in converted])),
    ("weighted", weighted(converted, 8)),
    ("mean × mean", T(8, mean(prices) * mean([USD[day] for day in DAYS]))),
    ("mean × mean, two dollars", T(8, mean(prices) * mean([USD["04-28"], USD["06-29"]]))),
]:
    show(f"{name}, in reais", average, adjust(average, PO_BRL, Q))

average = mean([prices[0], prices[1], prices[1]])
show("simple, 05-31 in a gap", average, adjust(average, PO, Q, USD["06-30"]))
