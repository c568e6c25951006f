import type { Policy } from "../../model/scenario.ts";
import { type ClassName, Customer, Line, type Source } from "../line.ts";
import { Station } from "../station.ts";
import type { Stretch } from "./schedule.ts";

const NOBODY: Source = { gap: () => Infinity, work: () => 0 };

/**
 * A station whose β and servers change from stretch to stretch. An alarm, which has a server of its own, "leaves"
 * as each stretch ends, so the station's own loop needs no clock to watch.
 */
export class Play {
  private readonly station: Station;
  private readonly alarm = new Customer(new Line("primary", NOBODY));
  private readonly stretches: readonly Stretch[];
  private next = 0;

  constructor(policy: Policy, stretches: readonly Stretch[], sources: Readonly<Record<ClassName, Source>>) {
    const most = stretches.reduce((servers, stretch) => Math.max(servers, stretch.servers), 0);
    this.station = new Station({ policy, beta: 0, servers: most + 1 }, sources);
    this.stretches = stretches;
    this.beginStretch();
  }

  /** The next to leave, whose record holds until the next call. Undefined once all have left. */
  nextDeparture(): Customer | undefined {
    for (;;) {
      const customer = this.station.nextDeparture();
      if (customer !== this.alarm) return customer;
      if (this.next === this.stretches.length) return undefined;
      this.beginStretch();
    }
  }

  private beginStretch(): void {
    const { beta, servers, to } = this.stretches[this.next++] as Stretch;
    this.station.set(beta, servers + 1);
    this.alarm.finish = to;
    this.station.busy.add(this.alarm);
  }
}
