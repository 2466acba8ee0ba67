"""Writes made-up PU histories, in the SND's layout, with the caderno's arithmetic in Python: `python3 -B histories.py`.

Each paper's events are spelt out here, so that no scheduling logic is shared with the product.
"""

import sys
from datetime import date, timedelta
from pathlib import Path

HERE = Path(__file__).parent
sys.path.append(str(HERE / "../../rulebooks/cetip21/testing"))
from caderno import A, D, NI, T, by_252, by_360, du, interest, is_business, overnight, part


def business_days(first, last):
    start, end = date.fromisoformat(first), date.fromisoformat(last)
    days = (start + timedelta(n) for n in range((end - start).days + 1))
    return [day.isoformat() for day in days if is_business(day)]


DAYS = business_days("2019-01-02", "2022-12-30")


def di(day):
    """A made-up DI that changes every month; the same as in made-up.ts."""
    k = (int(day[:4]) - 2019) * 12 + int(day[5:7])
    return D(615 + 25 * (k * k % 13)) / 100


def di_factor(start, on, percent=100, lag=0):
    return overnight([di(DAYS[n - lag]) for n, day in enumerate(DAYS) if start <= day < on], percent)


def write(code, rows):
    def cell(value):
        return f"{A(6, value):,f}".translate(str.maketrans(",.", ".,")) if value else "-"

    lines = ["\t".join(["/".join(day.split("-")[::-1]), code, cell(vn), cell(j), "-", cell(vn + j)]) for day, vn, j in rows]
    header = "Data do PU\tAtivo\tValor Nominal\tJuros\tPrêmio\tPreço Unitário"
    (HERE / f"{code}.txt").write_text("\n".join([header, *reversed(lines), ""]), "utf-8")


def history(days, dates, factor, nominal):
    """`dates` are the accrual start and the interest dates."""
    for day in days:
        start, end = next(period for period in zip(dates, dates[1:]) if day < period[1])
        yield day, nominal(day), interest(nominal(day), factor(start, end, max(day, start)))


def percentage():
    """112,5% of the DI, a day late, paid monthly. 8,3333% of the issue is repaid each month from June."""
    dates = [f"2019-{month:02}-20" for month in range(1, 13)]
    repaid = lambda day: sum(part(D(10000), "8.3333") for paid in dates[5:] if paid <= day)
    factor = lambda start, end, on: di_factor(start, on, "112.5", 1)
    write("PERC11", history(business_days("2019-02-05", "2019-11-29"), dates, factor, lambda day: 10000 - repaid(day)))


def spread():
    """DI + 1,85%, and + 2,4% from the third quarter. The first interest is incorporated; later, 12,5% of the balance is repaid twice."""
    dates = ["2019-03-12", "2019-06-12", "2019-09-12", "2019-12-12", "2020-03-12", "2020-06-12"]
    factor = lambda start, end, on: A(9, di_factor(start, on) * by_252("1.85" if start < dates[2] else "2.4", start, end, on))
    levels = [D(1000), 1000 + interest(1000, factor(dates[0], dates[1], dates[1]))]
    levels.append(levels[-1])
    for _ in range(2):
        levels.append(levels[-1] - part(levels[-1], "12.5"))
    nominal = lambda day: levels[sum(paid <= day for paid in dates[1:])]
    write("SPRD11", history(business_days("2019-03-08", "2020-04-30"), dates, factor, nominal))


def fixed():
    """11,25% over 360 calendar days, with a first payment that the file does not reach."""
    dates = ["2019-05-06", "2021-05-06"]
    factor = lambda start, end, on: by_360("11.25", start, end, on)
    write("PREF11", history(business_days("2019-05-06", "2019-08-30"), dates, factor, lambda day: D(1000)))


def renegotiated():
    """105% of the DI, which becomes 118% in the middle of a period."""
    dates, change = ["2019-02-01", "2020-02-01"], "2019-04-10"
    factor = lambda start, end, on: (
        di_factor(start, on, 105) if on <= change else A(9, di_factor(start, change, 105) * di_factor(change, on, 118))
    )
    write("MEIO11", history(business_days("2019-02-01", "2019-06-28"), dates, factor, lambda day: D(1000)))


ANNIVERSARIES = [next(day for day in DAYS if day >= f"2019-{month:02}-15") for month in range(1, 13)]


def indexed(code, stand_in):
    """IPCA + 6,2%. A month's index is out on the 9th of the next, and until then `stand_in` gives its ratio."""

    def nominal(day):
        product = D(1)
        for month in range(10, 2, -1):
            start, end = ANNIVERSARIES[month - 1], ANNIVERSARIES[month]
            if start >= day:
                continue
            is_out = day >= f"2019-{month + 1:02}-09"
            ratio = NI(f"2019-{month:02}") / NI(f"2019-{month - 1:02}") if is_out else stand_in(month, day)
            product = T(16, product * T(8, ratio ** T(9, D(du(start, min(day, end))) / du(start, end))))
        return T(8, 1000 * T(8, product))

    dates = ["2019-03-15", "2019-09-15", "2020-03-15"]
    factor = lambda start, end, on: by_252("6.2", start, end, on)
    write(code, history(business_days("2019-03-15", "2019-10-14"), dates, factor, nominal))


percentage()
spread()
fixed()
renegotiated()
# The projection is 0,30% plus a hundredth for each month of the year, and is raised by 0,05 on the 24th.
indexed("PROJ11", lambda month, day: 1 + D(30 + month + (5 if day >= f"2019-{month:02}-24" else 0)) / 10000)
indexed("ULTV11", lambda month, day: NI(f"2019-{month - 1:02}") / NI(f"2019-{month - 2:02}"))
