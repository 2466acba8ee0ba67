"""The premium (§1.11) and the commissions (§1.13 and §4.1) of contracts traded on 03-01."""

from caderno import *

show("premium of US$ 12,345.67 at the PTAX of 03-31", A(8, D("12345.67") * USD["03-31"]))
show("the same at that of 04-03", A(8, D("12345.67") * USD["04-03"]))
show("0.15% of dollars", T(2, NOTIONAL * D("0.15") / 100 * USD["02-28"]))
show("0.15% of euros", T(2, NOTIONAL * D("0.15") / 100 * EUR["02-28"]))
show("0.15% of 4,507 at 14.3127", T(2, D("14.3127") * 4507 * D("0.15") / 100))
