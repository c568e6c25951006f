import { randomExponential, randomLcg } from "d3-random";

export const [HOUR, DAY] = [3600, 86_400];
/** 2024-03-04, in seconds from Excel's day 0. */
export const MONDAY = 45_355 * DAY;

/** A log from plain lists, in the plan's own unit unless `more` gives a clock. */
export function historyOf(arrivals, services, more = {}) {
  return {
    clock: "plain",
    closed: [],
    arrivals: Float64Array.from(arrivals),
    services: Float64Array.from(services),
    ...more,
  };
}

/**
 * A dated log with exponential service. `rateAt(hour, day, random)` gives the arrivals per hour of each quarter of an
 * hour, and a rate of 0 is a closed period.
 */
export function syntheticLog({ days, rateAt, serviceTime, seed }) {
  const random = randomLcg(seed);
  const exponential = randomExponential.source(random)(1);
  const [arrivals, closed] = [[], []];
  for (let quarter = 0; quarter < 96 * days; quarter++) {
    const [from, to] = [quarter, quarter + 1].map((count) => MONDAY + (count * HOUR) / 4);
    const rate = rateAt((quarter % 96) / 4, Math.floor(quarter / 96), random) / HOUR;
    if (rate === 0) closed.push({ from: closed.at(-1)?.to === from ? closed.pop().from : from, to });
    for (let time = from + exponential() / rate; time < to; time += exponential() / rate) arrivals.push(time);
  }
  return historyOf(
    arrivals,
    arrivals.map(() => serviceTime * exponential()),
    { clock: "dates", closed },
  );
}

/** Kiefer and Wolfowitz's recursion: each customer takes the server that is free first. */
export function firstComeFirstServed({ arrivals, services }, servers) {
  const free = Array(servers).fill(-Infinity);
  return Array.from(arrivals, (arrival, index) => {
    const server = free.indexOf(Math.min(...free));
    const start = Math.max(arrival, free[server]);
    free[server] = start + services[index];
    return start - arrival;
  });
}

/** An office of 10 servers and 6-minute services whose quarter hours bring 35 or 85 an hour at random, 50 on average. */
export const burstyLog = (seed, days = 60) =>
  syntheticLog({
    days,
    seed,
    serviceTime: 360,
    rateAt: (hour, _, random) => (hour < 8 || hour >= 18 ? 0 : random() < 0.7 ? 35 : 85),
  });

export const OFFICE = {
  lp: 50,
  serviceTime: "6 min",
  servers: 10,
  level: 0.8,
  Sp: "1 min",
  policy: "NP",
  per: "h",
  a: 100,
  b: 2,
  c: 100,
  currency: "€",
};

/** A dated log as a call centre would export it, with the waits that this many servers give. */
export function asCsv(history, servers) {
  const waits = firstComeFirstServed(history, servers);
  const stamp = (seconds) =>
    new Date(Date.UTC(2024, 2, 4) + 1000 * (seconds - MONDAY)).toISOString().slice(0, 23).replace("T", " ");
  const rows = waits.map(
    (wait, index) =>
      `${stamp(history.arrivals[index])},${wait.toFixed(3)},${history.services[index].toFixed(3)}`,
  );
  return ["Arrived,Wait (s),Handling time (s)", ...rows].join("\n");
}
