import type { Policy } from "../../model/inputs.ts";
import { type ClassName, Customer, Line, type CustomerStream } from "../line.ts";
import { Station } from "../station.ts";
import type { Shift } from "./schedule.ts";

const NOBODY: CustomerStream = { gap: () => Infinity, work: () => 0 };

/**
 * A station whose β and servers change from stretch to stretch. An alarm, which has a server of its own, "leaves"
 * as each stretch ends, so the station's own loop needs no clock to watch.
 */
export class ScheduledStation {
  private readonly station: Station;
  private readonly alarm = new Customer(new Line("primary", NOBODY));
  private readonly shifts: readonly Shift[];
  private next = 0;

  constructor(
    policy: Policy,
    shifts: readonly Shift[],
    sources: Readonly<Record<ClassName, CustomerStream>>,
  ) {
    const most = shifts.reduce((servers, shift) => Math.max(servers, shift.servers), 0);
    this.station = new Station({ policy, beta: 0, servers: most + 1 }, sources);
    this.shifts = shifts;
    this.beginStretch();
  }

  /** The next to leave, whose record holds until the next call. Undefined once all have left. */
  nextDeparture(): Customer | undefined {
    for (;;) {
      const customer = this.station.nextDeparture();
      if (customer !== this.alarm) return customer;
      if (this.next === this.shifts.length) return undefined;
      this.beginStretch();
    }
  }

  private beginStretch(): void {
    const { beta, servers, to } = this.shifts[this.next++] as Shift;
    this.station.set(beta, servers + 1);
    this.alarm.finish = to;
    this.station.busy.add(this.alarm);
  }
}
