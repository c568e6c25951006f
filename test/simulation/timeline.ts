import { Station } from "../../src/simulation/station.ts";

/** A source of the customers `[arrival, work, patience?]`, after whom nobody comes. */
function scripted(customers) {
  let next = -1;
  return {
    gap: () => (++next < customers.length ? customers[next][0] - (customers[next - 1]?.[0] ?? 0) : Infinity),
    work: () => customers[next]?.[1] ?? 0,
    patience: customers.some((one) => one.length > 2) ? () => customers[next]?.[2] ?? Infinity : undefined,
  };
}

/** Plays scripted customers through a station. Gives `[finish, wait, pre-emptions]` for each, or `["gave up", wait]`. */
export function play({ servers = 1, reserve = 0, ...discipline }, primary, secondary) {
  const station = new Station({ reserve, ...discipline }, servers, {
    primary: scripted(primary),
    secondary: scripted(secondary),
  });
  const outcomes = { primary: [], secondary: [] };
  for (let left = primary.length + secondary.length; left > 0; left--) {
    const { line, index, finish, wait, preemptions, gaveUp } = station.nextDeparture();
    outcomes[line.name][index] = gaveUp ? ["gave up", wait] : [finish, wait, preemptions];
  }
  return outcomes;
}
