// The fair values as a textbook gives them, at a flat rate in percent. It shares no code with exdate.

const yearsBetween = (from, to) => (Date.parse(to) - Date.parse(from)) / 86_400_000 / 365;

/** What the dividends that are still to come after `years` are worth then. */
function dividendsAfter(years, { date, expiry, rate, dividends = [] }) {
  return dividends
    .filter(({ exDate }) => exDate <= expiry)
    .map(({ exDate, amount }) => ({ wait: yearsBetween(date, exDate) - years, amount }))
    .filter(({ wait }) => wait > 1e-12)
    .reduce((total, { wait, amount }) => total + amount * Math.exp((-rate / 100) * wait), 0);
}

export function textbookFuture(one) {
  const years = yearsBetween(one.date, one.expiry);
  return (one.sharePrice - dividendsAfter(0, one)) * Math.exp((one.rate / 100) * years);
}

export function textbookValue(one, steps = 100) {
  const { date, expiry, right, strike, style, sharePrice, volatility, rate } = one;
  const dt = yearsBetween(date, expiry) / steps;
  const up = Math.exp((volatility / 100) * Math.sqrt(dt));
  const growth = Math.exp((rate / 100) * dt);
  const p = (growth - 1 / up) / (up - 1 / up);
  const start = sharePrice - dividendsAfter(0, one);
  const payoffs = (step) => {
    const toCome = dividendsAfter(step * dt, one);
    return Array.from({ length: step + 1 }, (_, ups) => {
      const price = start * up ** (2 * ups - step) + toCome;
      return Math.max(0, right === "call" ? price - strike : strike - price);
    });
  };
  let values = payoffs(steps);
  for (let step = steps - 1; step >= 0 && dt > 0; step--) {
    const next = values;
    values = payoffs(step).map((payoff, ups) =>
      Math.max(
        style === "european" ? 0 : payoff,
        (p * next[ups + 1] + (1 - p) * next[ups]) / growth,
      ),
    );
  }
  return values[0];
}
