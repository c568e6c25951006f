import { Station } from "../../src/simulation/station.ts";

/** A source of the customers `[arrival, work]`, after whom nobody comes. */
function scripted(customers) {
  let next = -1;
  return {
    gap: () => (++next < customers.length ? customers[next][0] - (customers[next - 1]?.[0] ?? 0) : Infinity),
    work: () => customers[next]?.[1] ?? 0,
  };
}

/** Plays scripted customers through a station. Gives `[finish, wait, pre-emptions]` for each, in the order given. */
export function play(discipline, primary, secondary) {
  const script = { primary, secondary };
  const station = new Station(
    { servers: 1, ...discipline },
    { primary: scripted(primary), secondary: scripted(secondary) },
  );
  const outcomes = { primary: [], secondary: [] };
  for (let left = primary.length + secondary.length; left > 0; left--) {
    const { line, arrival, finish, wait, preemptions } = station.nextDeparture();
    const index = script[line.name].findIndex(([time]) => Math.abs(time - arrival) < 1e-9);
    outcomes[line.name][index] = [finish, wait, preemptions];
  }
  return outcomes;
}
