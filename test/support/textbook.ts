// The problem as the paper states it, and a search over it. Shares no code with src.

/** Erlang C from the birth-and-death state probabilities. */
export function textbookErlangC(servers, offered) {
  let [term, idleStates] = [1, 0];
  for (let busy = 0; busy < servers; busy++) {
    idleStates += term;
    term *= offered / (busy + 1);
  }
  const waitingStates = term / (1 - offered / servers);
  return waitingStates / (waitingStates + idleStates);
}

export function textbookFcfs({ mu, scv = 1, servers = 1 }, arrivals) {
  return (((1 + scv) / 2) * textbookErlangC(servers, arrivals / mu)) / (servers * mu - arrivals);
}

/** [Wp, Ws]: equations 4 and 5 as printed for PR on one server, and Kleinrock's for NP. */
export function textbookWaits(queue, ls, beta) {
  const { lp, mu, policy, servers = 1 } = queue;
  if (beta > 1) return textbookWaits({ ...queue, lp: ls }, lp, 1 / beta).reverse();
  const [l, k] = [lp + ls, 1 - beta];
  if (policy === "PR") {
    const denominator = mu * (mu - l) * (mu - lp * k);
    return [(l * (mu - l * k) - (mu - l) * ls * k) / denominator, (l * mu + lp * (mu - l) * k) / denominator];
  }
  const [wait, total] = [textbookFcfs(queue, l), servers * mu];
  return [(wait * (total - l * k)) / (total - lp * k), (wait * total) / (total - lp * k)];
}

/** Problem P1's objective, or 0 where the promise is broken. */
export function textbookRevenue(scenario, ls, beta) {
  const { lp, mu, a, b, c, Sp, servers = 1 } = scenario;
  if (!(ls > 0 && beta >= 0 && lp + ls < servers * mu)) return 0;
  const [primary, secondary] = textbookWaits(scenario, ls, beta);
  return primary <= Sp ? (ls * (a - ls - c * secondary)) / b : 0;
}

/** The best of `value` on [from, to], by a grid that closes in on its best point. */
export function zoomSearch(value, from, to, steps = 24, rounds = 9) {
  let best = { at: from, value: value(from) };
  for (let round = 0; round < rounds; round++) {
    const step = (to - from) / steps;
    for (let index = 0; index <= steps; index++) {
      const at = index === steps ? to : from + index * step;
      const found = value(at);
      if (found > best.value) best = { at, value: found };
    }
    [from, to] = [Math.max(from, best.at - step), Math.min(to, best.at + step)];
  }
  return best;
}

/** The most revenue that trying rates and priorities finds. */
export function bruteForceRevenue(scenario) {
  const bestAtRate = (ls) =>
    zoomSearch((share) => textbookRevenue(scenario, ls, share / (1 - share)), 0, 1, 12, 14).value;
  return zoomSearch(bestAtRate, 0, scenario.servers * scenario.mu - scenario.lp).value;
}
