"""§14 to §16: the tunnel over the made-up history."""

from method import *


@cache
def betas_of(curve, k):
    return fit(quotes_of(curve, k), LAMBDAS, ago(k))


def tunnel(curve, k, shock=None, papers=None):
    """The limits and the static spread that the close of `k` days ago gives. `shock` is added to that day's rates."""
    quotes = [(*quote[:2], quote[2] + D(shock[n] if shock else 0)) for n, quote in enumerate(quotes_of(curve, k))]
    today = fit(quotes, LAMBDAS, ago(k))
    history = np.array([today, *(betas_of(curve, k + 1 + n) for n in range(504 if curve == "lft" else 378))])
    scenarios = today + history[:-1] - history[1:]
    for bond, maturity, rate in papers or quotes:
        paid = flows(bond, maturity, ago(k))
        spread = root(lambda s: price(paid, zero_rate(today, LAMBDAS, paid[0]) + s) - price(paid, float(rate) / 100))
        yields = [yield_of(paid, price(paid, zero_rate(betas, LAMBDAS, paid[0]) + spread)) for betas in scenarios]
        yield *map(D, 100 * np.quantile(yields, [0.005, 0.995], method="weibull")), 100 * spread


def show_limits(name, found, wider=[0] * 6):
    lows, highs, spreads = zip(*found)
    show(f"{name}, low", *(T(4, low - by) for low, by in zip(lows, wider)))
    show("  high", *(T(4, high + by) for high, by in zip(highs, wider)))
    show("  static spread", *(A(6, spread) for spread in spreads))


def gap(n, days):
    """The mean of bid less ask of the curve's bond `n`."""
    return mean(D(100 * (n + 1) + k * k % 37) / 10000 for k in range(days))


for curve in BONDS:
    show_limits(curve, tunnel(curve, 0))
show_limits("NTN-C, widened", tunnel("igpm", 0), [gap(n, 63) / 2 for n in range(5)])
# The second and the third LFT are in one block, and the third trades more. The last has no bid and ask.
show_limits("LFT, widened", tunnel("lft", 0), [gap(n, 21) for n in (0, 2, 2, 3)])
show_limits("pre, opening", tunnel("pre", 1))
show_limits("pre, after a rise", tunnel("pre", 0, ["0", "0", "0", "0", "0", "0.3"]))
show_limits("pre, after a twist", tunnel("pre", 0, ["-0.3", "0", "0", "0", "0", "0.3"]))
show_limits("ipca, opening", tunnel("ipca", 1))
FUTURES = [("LTN", "2025-01-02", 11.1), ("LTN", "2024-01-02", 13.0), ("LTN", "2027-01-04", 10.6)]
show_limits("DI futures", tunnel("pre", 1, papers=FUTURES))

for k in range(59, -1, -1):
    for (bond, maturity, rate), (low, high, _) in zip(quotes_of("pre", k), tunnel("pre", k + 1)):
        if not T(4, low) <= rate <= T(4, high):
            show(f"backtest, {ago(k)} {bond} {maturity}", rate, T(4, low), T(4, high))
