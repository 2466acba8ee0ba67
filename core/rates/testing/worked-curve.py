"""§13: Svensson's betas under given lambdas, the residuals and the implied inflation."""

from method import *

TERMS = np.array([1, 2, 5])
vertices = {}
for curve in BONDS:
    betas = fit(quotes_of(curve), LAMBDAS)
    vertices[curve] = 100 * zero_rate(betas, LAMBDAS, TERMS)
    show(curve, *(A(8, beta) for beta in betas))
    show("  252, 504, 1260", *(T(4, rate) for rate in vertices[curve]))
    paid = [flows(bond, maturity, TODAY) for bond, maturity, _ in BONDS[curve]]
    fitted = [100 * yield_of(each, price(each, zero_rate(betas, LAMBDAS, each[0]))) for each in paid]
    show("  fitted yields", *(T(4, rate) for rate in fitted))
    show("  less the quoted", *(T(4, rate) - quote[2] for quote, rate in zip(quotes_of(curve), fitted)))
cut = {curve: [1 + T(4, rate) / 100 for rate in vertices[curve]] for curve in ("pre", "ipca")}
show("implied inflation", *(T(4, (pre / real - 1) * 100) for pre, real in zip(cut["pre"], cut["ipca"])))

LONG = [("LTN", f"{year}-07-01") for year in (2024, 2025, 2026, 2027, 2029, 2031, 2034)]
for lambdas in (LAMBDAS, (0.3, 2)):
    exact = (zero_rate((0.12, 0.02, -0.05, -0.04), lambdas, du(TODAY, maturity) / 252) for _, maturity in LONG)
    show(f"LTN on a curve of lambdas {lambdas}", *(A(8, 100 * rate) for rate in exact))
