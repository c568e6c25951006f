// Queueing theory for the simulator's tests, written apart from src/model.

export function erlangC(servers, offered) {
  let blocked = 1;
  for (let k = 1; k <= servers; k++) blocked = (offered * blocked) / (k + offered * blocked);
  return blocked / (1 - (offered / servers) * (1 - blocked));
}

export function fcfsWait(rate, { mu, scv = 1, servers = 1 }) {
  return (((1 + scv) / 2) * erlangC(servers, rate / mu)) / (servers * mu - rate);
}

/** Kleinrock's mean waits, [primary, secondary]. For one server, or for NP with exponential service. */
export function meanWaits(point) {
  const { lp, ls, mu, beta, policy, servers = 1 } = point;
  if (beta > 1) return meanWaits({ ...point, lp: ls, ls: lp, beta: 1 / beta }).reverse();
  const service = policy === "PR" ? 1 / mu : 0;
  const [rate, k] = [servers * mu, 1 - beta];
  const scale = (fcfsWait(lp + ls, point) + service) / (rate - lp * k);
  return [scale * (rate - (lp + ls) * k) - service, scale * rate - service];
}
