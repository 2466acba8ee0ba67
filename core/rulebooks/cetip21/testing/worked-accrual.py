"""Interest between events: an accrual start apart from the issue, and the linear criterion."""

from caderno import *

# Issued on 2021-01-20, accruing from 2021-02-10, due on 2022-07-20; valued on 2021-09-03.
F = by_252("11.2345", "2021-02-10", "2022-07-20", "2021-09-03")
show("252", F, interest(FACE, F))
stub = piece("11.2345", 30, 360, dc("2021-02-10", "2021-02-20"), dc("2021-01-20", "2021-02-20"))
rest = piece("11.2345", 17 * 30, 360, dc("2021-02-20", "2021-09-03"), dc("2021-02-20", "2022-07-20"))
show("360-months", A(9, stub * rest), interest(FACE, A(9, stub * rest)))
F = overnight(["13.65"] * du("2021-02-10", "2021-09-03"), "97.5")
show("97.5% of a DI of 13.65", F, interest(FACE, F))
C = pro_rata("2020-12", "2021-01", "2021-07", du("2021-02-10", "2021-02-20"), du("2021-01-20", "2021-02-20"))
show("IPCA", times(FACE, C))

# A dollar CPR from 2021-01-20, bought at 5.3033, with the dollar at 5.1735 ever after. It pays on 2021-07-20.
vna = times(FACE, T(8, D("5.1735") / D("5.3033")))
for rate in ["7.1234", "-2.3456"]:
    show(f"linear {rate}, coupon", interest(vna, linear(rate, dc("2021-01-20", "2021-07-20"))))
    F = linear(rate, dc("2021-07-20", "2021-09-03"))
    show(f"linear {rate}, 2021-09-03", vna, F, interest(vna, F), vna + interest(vna, F))
