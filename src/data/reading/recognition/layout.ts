import type { Raw } from "../../../input/paper-inputs.ts";
import type { LogOptions, LogShape } from "../log-options.ts";
import type { Question } from "../table-header.ts";
import type { ColumnProfile } from "./column-profile.ts";

/** What a column can be read as. The command's flags and the pane's fields are made from these. */
export const ROLES = {
  arrivals: { label: "Arrival times", help: "arrival times, gaps between arrivals, or starts of intervals" },
  dates: { label: "Dates", help: "dates, where the arrivals are times of day" },
  services: { label: "Service times", help: "service times, or the handling time of each interval" },
  starts: { label: "Service starts", help: "times at which service began" },
  ends: { label: "Service ends", help: "times at which service ended" },
  holds: { label: "Hold times", help: "hold times, to add to the service" },
  wrapUps: { label: "Wrap-up times", help: "wrap-up times, to add to the service" },
  waits: { label: "Waits", help: "waits" },
  outcomes: { label: "Outcomes", help: "outcomes, such as answered or abandoned" },
  ids: { label: "Job or call ids", help: "ids that several rows of one job or call share" },
  events: { label: "Events", help: "events, where each step of a job or call has a row" },
  counts: { label: "Customers in each row", help: "customers offered in each interval" },
  answered: { label: "Answered", help: "customers served in each interval" },
  abandoned: { label: "Abandoned", help: "customers who gave up in each interval" },
  staff: { label: "Servers on duty", help: "servers or agents on duty in each interval" },
  demand: { label: "Demand", help: "new customers in each price trial" },
  prices: { label: "Prices", help: "prices tried" },
} as const;

export type Role = keyof typeof ROLES;

export const ROLE_NAMES = Object.keys(ROLES) as Role[];

export type Shape = LogShape | "trials";

/** What the user says of a table. Each is optional, and overrides what the table shows. */
export interface TableChoices extends Raw<LogOptions>, Partial<Record<Role, unknown>> {
  /** "COLUMN=VALUE": only these rows are read. "none" pools the products of a price table. */
  readonly class?: unknown;
  /** Whether a service time of 0 is "served" or "unserved". */
  readonly zeros?: unknown;
  /** Whether the times of a row of totals are its "means" or its "sums". */
  readonly handling?: unknown;
}

export type ColumnRoles = Partial<Record<Role, ColumnProfile>>;

/** How a table is to be read. */
export interface TableLayout {
  readonly shape: Shape;
  readonly columns: ColumnRoles;
  /** Those that were stated, and the units that the table shows. */
  readonly options: LogOptions;
  /** Only the rows with this value in this column are read. */
  readonly filter?: { readonly column: ColumnProfile; readonly value: string };
  readonly zeros?: "served" | "unserved";
  /** The roles whose times, in a row of totals, are sums over its customers and not means. */
  readonly summed: readonly Role[];
  /** Columns that complete a role's cell: the year, month and day of a date, or the date of an end. */
  readonly parts: Partial<Record<Role, readonly ColumnProfile[]>>;
  /** The seconds from the start of an interval to its time, where a report names each by its end. */
  readonly endsAfter?: number;
  /** Columns of a price table whose values may be different products. */
  readonly groups: readonly ColumnProfile[];
  /** What must be settled before the table can be read at all. */
  readonly question?: Question;
  /** What must be settled before its services can be. */
  readonly serviceQuestion?: Question;
}
