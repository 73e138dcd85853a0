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
  const { date, expiry, right, style, sharePrice, volatility, rate } = one;
  const strike = Number(one.strike);
  const dt = yearsBetween(date, expiry) / steps;
  const up = Math.exp((volatility / 100) * Math.sqrt(dt));
  const growth = Math.exp((rate / 100) * dt);
  const p = (growth - 1 / up) / (up - 1 / up);
  const start = sharePrice - dividendsAfter(0, one);
  const prices = Array.from({ length: 2 * steps + 1 }, (_, at) => start * up ** (at - steps));
  const values = new Array(steps + 2).fill(0);
  for (let step = steps; step >= (dt > 0 ? 0 : steps); step--) {
    const mayExercise = step === steps || style !== "european";
    const toCome = mayExercise ? dividendsAfter(step * dt, one) : 0;
    for (let ups = 0; ups <= step; ups++) {
      const price = prices[steps + 2 * ups - step] + toCome;
      const payoff = mayExercise
        ? Math.max(0, right === "call" ? price - strike : strike - price)
        : 0;
      const held = step === steps ? 0 : (p * values[ups + 1] + (1 - p) * values[ups]) / growth;
      values[ups] = Math.max(payoff, held);
    }
  }
  return values[0];
}
