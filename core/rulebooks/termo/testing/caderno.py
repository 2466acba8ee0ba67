"""The caderno's arithmetic in Python's `decimal`, written from the text apart from the product.

Each `worked-*.py` prints the figures of the test file of the same topic: `python3 -B worked-tarf.py`.
All dates are of 2023 and all amounts the buyer's. The day of each quote is spelt out there, so that no
lag or schedule is shared with the product.
"""

from datetime import date, timedelta
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal as D, getcontext

getcontext().prec = 60

NOTIONAL = D("1234567.89")
MATURITY = "07-03"
HOLIDAYS = {"04-07", "04-21", "05-01", "06-08"}


def series(text):
    words = text.split()
    return dict(zip(words[::2], map(D, words[1::2])))


# Made-up quotes; the same as in market.ts.
USD = series("""02-28 5.2078  03-31 5.0804  04-03 5.0637  04-27 5.0156  04-28 5.0007  05-30 5.0593
                05-31 5.0959  06-28 4.8563  06-29 4.8584  06-30 4.8192""")
EUR = series("02-28 5.5244  03-31 5.5247  04-28 5.5193  05-31 5.4287  06-29 5.2913  06-30 5.2626")
JPY = series("03-31 0.03827  04-28 0.03674  05-31 0.03649  06-30 0.03338")
SOY = series("""03-30 14.7425  03-31 15.0575  04-03 15.2213  04-27 14.2675  04-28 14.4431  05-30 12.9650
                05-31 12.9977  06-28 14.5125  06-29 14.8331  06-30 15.5729""")


def T(places, x):
    return D(x).quantize(D(10) ** -places, ROUND_DOWN)


def A(places, x):
    return D(x).quantize(D(10) ** -places, ROUND_HALF_UP)


def du(start, end):
    first, last = (date.fromisoformat(f"2023-{day}") for day in (start, end))
    days = (first + timedelta(n) for n in range((last - first).days))
    return sum(day.weekday() < 5 and day.strftime("%m-%d") not in HOLIDAYS for day in days)


def settle(spot, forward, to_brl=1, notional=NOTIONAL, leverage=1):
    """§1.2 and §3.1: in the quoted currency, and in reais."""
    quoted = T(2, D(notional) * (D(spot) - D(forward)) * D(leverage))
    return quoted, T(2, quoted * D(to_brl))


def discount(rate, start, end=MATURITY):
    return A(9, (1 + D(rate) / 100) ** (D(du(start, end)) / 252))


def unwind(notional, parity, forward, factor, to_brl=1, places=6):
    """§1.12 and §3.2. `places` is 8 unless the base currency is the dollar."""
    return T(2, D(notional) * T(places, (D(parity) - D(forward)) / D(factor)) * D(to_brl))


def adjust(price, forward, quantity, fx=1, factor=1):
    """§2.1 to §2.5."""
    return T(2, (D(price) - D(forward)) * quantity * D(fx) / D(factor))


def flow_values(notional, percents):
    """§3.4."""
    return [T(2, D(notional) * D(percent) / 100) for percent in percents]


def show(name, *figures):
    print(f"{name}:", *(f"{figure:f}" for figure in figures))
