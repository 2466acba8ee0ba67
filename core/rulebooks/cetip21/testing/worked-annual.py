"""Annual indexation (§2.4 to §2.6) of a paper of 1000 at 6.5% on 360 days."""

from caderno import *

# From issue: 2020-03-20 to 2022-09-20. The last six months are not corrected.
first = times(FACE, ratio("2021-02", "2020-02"))
second = times(first, ratio("2022-02", "2021-02"))
show("from issue, first and second anniversary", first, second)
dates = ["2020-03-20", "2020-09-20", "2021-03-20", "2021-09-20", "2022-03-20", "2022-09-20"]
coupons = lambda values: [interest(vna, by_360("6.5", *span)) for vna, *span in zip(values, dates, dates[1:])]
show("from issue, coupons", *coupons([FACE, first, first, second, second]))
lagged = times(FACE, ratio("2021-01", "2020-01"))
show("from issue on the 10th", lagged, times(lagged, ratio("2022-01", "2021-01")))

# From maturity, the same dates: the first six months are corrected on 2020-09-20.
short = times(FACE, ratio("2020-08", "2020-02"))
whole = times(short, ratio("2021-08", "2020-08"))
last = times(whole, ratio("2022-08", "2021-08"))
show("from maturity", short, whole, last)
# Events before the second anniversary "incidirão sobre um valor não corrigido".
show("from maturity, coupons", *coupons([FACE, FACE, whole, whole, last]))

# Unmatched: issued on 2020-03-26.
for name, days in [("business", du), ("calendar", dc)]:
    C = pro_rata("2020-02", "2020-03", "2020-08", days("2020-03-26", "2020-04-20"), days("2020-03-20", "2020-04-20"))
    show(f"unmatched, {name}", times(FACE, C), times(times(FACE, C), ratio("2021-08", "2020-08")))
# Issued on 2020-09-08: the first monthly anniversary is the annual one (observation 3).
C = pro_rata("2020-07", "2020-08", "2020-08", du("2020-09-08", "2020-09-20"), du("2020-08-20", "2020-09-20"))
show("unmatched, same month", times(FACE, C))
# Issued on 2020-03-26 and due on 2022-09-10, so lagged.
C = pro_rata("2020-01", "2020-02", "2020-07", du("2020-03-26", "2020-04-10"), du("2020-03-10", "2020-04-10"))
show("unmatched, lagged", times(FACE, C), times(times(FACE, C), ratio("2021-07", "2020-07")))
