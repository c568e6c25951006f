// A queue with one exponential service time, solved as a Markov chain that is cut off at `most` waiting customers of
// each class. It shares no formula with src.

/** The stationary chances of a chain, by Grassmann, Taksar and Heyman's elimination, which never subtracts. */
function stationary(count, movesFrom) {
  const rates = Array.from({ length: count }, () => new Float64Array(count));
  let band = 0;
  for (let from = 0; from < count; from++) {
    for (const [to, rate] of movesFrom(from)) {
      rates[from][to] += rate;
      band = Math.max(band, Math.abs(to - from));
    }
  }
  const leaving = [];
  for (let last = count - 1; last > 0; last--) {
    const first = Math.max(last - band, 0);
    leaving[last] = rates[last].subarray(first, last).reduce((sum, rate) => sum + rate);
    for (let from = first; from < last; from++) {
      const via = rates[from][last] / leaving[last];
      if (via > 0) for (let to = first; to < last; to++) rates[from][to] += via * rates[last][to];
    }
  }
  const chances = [1];
  for (let to = 1; to < count; to++) {
    chances[to] = chances.reduce((sum, chance, from) => sum + chance * rates[from][to], 0) / leaving[to];
  }
  const total = chances.reduce((sum, chance) => sum + chance);
  return chances.map((chance) => chance / total);
}

/** The chance of having moved to `SERVED` by the time `t`, by uniformisation. A move to `GONE` is lost. */
const [SERVED, GONE] = [-1, -2];
function servedBy(start, movesFrom, t) {
  const moves = start.map((_, state) => movesFrom(state));
  const pace = Math.max(...moves.map((list) => list.reduce((sum, [, rate]) => sum + rate, 0)));
  let [chances, served, within, logPoisson] = [start, 0, 0, -pace * t];
  for (let step = 1; step < pace * t + 10 * Math.sqrt(pace * t) + 30; step++) {
    const next = [...chances];
    chances.forEach((chance, from) => {
      for (const [to, rate] of moves[from]) {
        next[from] -= (chance * rate) / pace;
        if (to === SERVED) served += (chance * rate) / pace;
        else if (to !== GONE) next[to] += (chance * rate) / pace;
      }
    });
    chances = next;
    logPoisson += Math.log((pace * t) / step);
    within += Math.exp(logPoisson) * served;
  }
  return within;
}

/** Each class's mean wait and its share served within `t`, where `high` always goes first. Service takes 1. */
export function strictOrderChain({ servers, reserve, high, low }, t, most = 40) {
  const open = servers - reserve;
  // The first `open` states have that many busy servers. The rest count those in service or high, and the low waiting.
  const width = reserve + most + 1;
  const stateOf = (ahead, lows) => (ahead < open ? ahead : open + lows * width + ahead - open);
  const read = (state) =>
    state < open ? [state, 0] : [open + ((state - open) % width), Math.floor((state - open) / width)];
  const falls = (ahead) => Math.min(ahead, servers) + Math.max(ahead - servers, 0) / high.patience;
  const moves = (state, lowRate, whenFree) => {
    const [ahead, lows] = read(state);
    const down =
      ahead > open ? stateOf(ahead - 1, lows) : lows > 0 ? stateOf(ahead, lows - 1) : whenFree(ahead);
    return [
      [stateOf(ahead + 1, lows), ahead < servers + most ? high.rate : 0],
      [ahead < open ? state + 1 : stateOf(ahead, lows + 1), lows < most ? lowRate : 0],
      [stateOf(ahead, lows - 1), lows / low.patience],
      [down, falls(ahead)],
    ].filter(([, rate]) => rate > 0);
  };
  const chances = stationary(open + width * (most + 1), (state) =>
    moves(state, low.rate, (ahead) => ahead - 1),
  );
  const mean = (of) => chances.reduce((sum, chance, state) => sum + chance * of(...read(state)), 0);

  const highsAhead = Array.from({ length: most + 1 }, (_, q) => mean((ahead) => +(ahead === servers + q)));
  const highMoves = (q) => [
    [q === 0 ? SERVED : q - 1, falls(servers + q)],
    [GONE, 1 / high.patience],
  ];
  const lowMoves = (state) =>
    state < open ? [] : [...moves(state, 0, () => SERVED), [GONE, 1 / low.patience]];
  return {
    high: {
      meanWait: mean((ahead) => Math.max(ahead - servers, 0)) / high.rate,
      within: mean((ahead) => +(ahead < servers)) + servedBy(highsAhead, highMoves, t),
    },
    low: {
      meanWait: mean((_, lows) => lows) / low.rate,
      within: mean((ahead) => +(ahead < open)) + servedBy(chances, lowMoves, t),
    },
  };
}

/** Erlang A as a birth and death chain, in logarithms so that any size will do. Service takes 1. */
export function erlangAChain(servers, rate, patience) {
  const logs = [0];
  let peak = 0;
  for (let count = 1; count <= servers || logs.at(-1) > logs[Math.max(peak, servers)] - 60; count++) {
    const falls = Math.min(count, servers) + Math.max(count - servers, 0) / patience;
    logs.push(logs.at(-1) + Math.log(rate / falls));
    if (rate > falls) peak = count;
  }
  const weights = logs.map((log) => Math.exp(log - logs[peak]));
  const total = weights.reduce((sum, weight) => sum + weight);
  const mean = (of) => weights.reduce((sum, weight, count) => sum + weight * of(count - servers), 0) / total;
  return {
    meanWait: mean((queued) => Math.max(queued, 0)) / rate,
    allBusy: mean((queued) => +(queued >= 0)),
    servedWithin(time) {
      const chances = servedByPlace(servers, patience, time, weights.length - servers);
      return mean((queued) => (queued < 0 ? 1 : chances[queued]));
    },
  };
}

/** For each number of customers ahead, the chance of starting within `time`, in order of arrival. By uniformization. */
function servedByPlace(servers, patience, time, places) {
  const pace = servers + places / patience;
  const [afterSteps, chances] = [new Float64Array(places), new Float64Array(places)];
  for (let steps = 1, logChance = -pace * time; steps < pace * time || logChance > -40; steps++) {
    logChance += Math.log((pace * time) / steps);
    for (let ahead = places - 1; ahead >= 0; ahead--) {
      const advances = (servers + ahead / patience) / pace;
      const stays = 1 - advances - 1 / patience / pace;
      afterSteps[ahead] = advances * (ahead === 0 ? 1 : afterSteps[ahead - 1]) + stays * afterSteps[ahead];
      chances[ahead] += Math.exp(logChance) * afterSteps[ahead];
    }
  }
  return chances;
}
