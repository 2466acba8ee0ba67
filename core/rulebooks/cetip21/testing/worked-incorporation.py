"""The initial incorporation of interest on a paper of 1000 at 9.8765% on 252 days, issued on 2020-03-20."""

from caderno import *

RATE = "9.8765"
INCORPORATION, COUPON, MATURITY = "2020-09-20", "2021-09-20", "2022-09-20"
F0 = by_252(RATE, "2020-03-20", INCORPORATION)
F1 = by_252(RATE, INCORPORATION, COUPON)
F2 = by_252(RATE, COUPON, MATURITY)

base = FACE + interest(FACE, F0)
show("unindexed: nominal, coupons", base, interest(base, F1), interest(base, F2))
show("half of the VNE with the coupon", part(base, 50), interest(base - part(base, 50), F2), base - part(base, 50))

# 30% on the day of the incorporation, which comes first (§9, observation 2).
paid = part(base, 30)
show("same day: amortization, nominal, coupon", paid, base - paid, interest(base - paid, F1))

# Monthly IPCA: the incorporation is the new base of the index, for the VNA and for the instalments (§6.1).
vna = times(FACE, ratio("2020-08", "2020-02"))
base = vna + interest(vna, F0)
vna = times(base, ratio("2021-08", "2020-08"))
paid = part(base, 50, ratio("2021-08", "2020-08"))
left = times(vna - paid, ratio("2022-08", "2021-08"))
show("monthly", base, interest(vna, F1), paid, interest(left, F2), left)

# Annual from issue: the correction still runs from the issue (§9, observation 3).
base = FACE + interest(FACE, F0)
vna = times(base, ratio("2021-02", "2020-02"))
paid = part(base, 50, ratio("2021-02", "2020-02"))
left = times(vna - paid, ratio("2022-02", "2021-02"))
show("annual", base, interest(vna, F1), paid, interest(left, F2), left)

# 360-months from 2020-03-26: only the period that is incorporated has the stub (§4.5.6 b.2).
stub = piece(RATE, 30, 360, dc("2020-03-26", "2020-04-20"), dc("2020-03-20", "2020-04-20"))
base = FACE + interest(FACE, A(9, stub * piece(RATE, 5 * 30, 360, 1, 1)))
show("month criterion", base, interest(base, piece(RATE, 12 * 30, 360, 1, 1)))

# Annual from maturity, with a short first year corrected on 2020-09-20. The incorporation and a quarter of the
# VNE fall on 2020-12-20, before the correction of a whole year, so both are on the uncorrected value (§2.4).
J = interest(FACE, by_252(RATE, "2020-03-20", "2020-12-20"))
paid = part(FACE + J, 25)
show("short first year: amortization, nominal", paid, times(FACE, ratio("2020-08", "2020-02")) + J - paid)
