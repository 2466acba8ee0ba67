"""Coupons of a paper of 1000 at 11.2345%, issued on 2021-01-20, under each kind of schedule (§4.4)."""

from caderno import *

RATE = "11.2345"


def coupons(name, *factors):
    show(name, *(interest(FACE, factor) for factor in factors))


def months(count, start, end, on=None, days=dc, month=30, basis=360):
    return piece(RATE, count * month, basis, days(start, on or end), days(start, end))


# Every 30 business days from 2021-03-01; maturity, 2021-06-15, breaks the period that runs to 07-08.
assert du("2021-03-01", "2021-04-13") == du("2021-04-13", "2021-05-26") == du("2021-05-26", "2021-07-08") == 30
coupons(
    "business days",
    by_252(RATE, "2021-01-20", "2021-03-01"),
    by_252(RATE, "2021-03-01", "2021-04-13"),
    by_252(RATE, "2021-04-13", "2021-05-26"),
    by_252(RATE, "2021-05-26", "2021-07-08", "2021-06-15"),
)

# Every 47 calendar days from 2021-03-01.
assert dc("2021-03-01", "2021-04-17") == dc("2021-04-17", "2021-06-03") == dc("2021-06-03", "2021-07-20") == 47
coupons(
    "calendar days",
    by_360(RATE, "2021-01-20", "2021-03-01"),
    by_360(RATE, "2021-03-01", "2021-04-17"),
    by_360(RATE, "2021-04-17", "2021-06-03"),
    by_360(RATE, "2021-06-03", "2021-07-20", "2021-06-15"),
)

# Variable, on 2021-03-10 and 2021-08-10; maturity, 2021-10-25, runs towards the anniversary of 11-10 (§4.4.3).
for name, criterion in [
    ("252-months", dict(days=du, month=21, basis=252)),
    ("360-months", dict(basis=360)),
    ("365-months", dict(basis=365)),
]:
    stub = piece(
        RATE,
        criterion.get("month", 30),
        criterion["basis"],
        criterion.get("days", dc)("2021-01-20", "2021-02-10"),
        criterion.get("days", dc)("2021-01-10", "2021-02-10"),
    )
    coupons(
        f"variable, {name}",
        A(9, stub * months(1, "2021-02-10", "2021-03-10", **criterion)),
        months(5, "2021-03-10", "2021-08-10", **criterion),
        months(3, "2021-08-10", "2021-11-10", "2021-10-25", **criterion),
    )
coupons(
    "variable, 252",
    by_252(RATE, "2021-01-20", "2021-03-10"),
    by_252(RATE, "2021-03-10", "2021-08-10"),
    by_252(RATE, "2021-08-10", "2021-10-25"),
)

# Issued on 2021-01-31, monthly from 2021-04-30 to 2021-05-31, on 360-months.
coupons("UDM", months(3, "2021-01-31", "2021-04-30"), months(1, "2021-04-30", "2021-05-31"))
stub = piece(RATE, 30, 360, dc("2021-01-31", "2021-02-28"), dc("2021-01-30", "2021-02-28"))
coupons(
    "day 30",
    A(9, stub * months(2, "2021-02-28", "2021-04-30")),
    months(1, "2021-04-30", "2021-05-30"),
    months(1, "2021-05-30", "2021-06-30", "2021-05-31"),
)

# For the date-matching tables: a month that starts and ends on anniversaries.
show("one whole month of 360-months", interest(FACE, piece(RATE, 30, 360, 1, 1)))
