"""Financial values (§2.7, §4.7, §9 and Anexo I)."""

from caderno import *

# 1000 at 9.8765% on 252 days from 2020-03-20, paying interest and 12.3456% on 2021-03-20; 7919 units.
coupon, paid = interest(FACE, by_252("9.8765", "2020-03-20", "2021-03-20")), part(FACE, "12.3456")
show("event", T(2, coupon * 7919), T(2, paid * 7919))
left = FACE - paid
pu = left + interest(left, by_252("9.8765", "2021-03-20", "2022-03-20", "2021-06-01"))
show("position on 2021-06-01", T(2, pu * 7919))
show("redemption", T(2, left * 7919))

# Anexo I: 10% over a year of 360 days on 85.3478962 is the example's 8.53478962.
coupon = interest(D("85.3478962"), piece(10, 360, 360, 1, 1))
for holders in ([8, 12], [10, 4, 1]):
    by_holder = sum(T(2, coupon * q) for q in holders)
    show(f"{coupon} to {holders}: by holder, by account", by_holder, T(2, coupon * sum(holders)))
