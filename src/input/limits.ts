import { MOST_SERVERS } from "../model/inputs.ts";

export const LIMITS = {
  servers: MOST_SERVERS,
  /** In one argument, or in one broadcast result. */
  cells: 1_000_000,
  /** In one broadcast of QP.PLAN. */
  plans: 100_000,
  sweepRows: 10_000,
  /** Along either side of the pane's what-if table. */
  whatIfValues: 25,
  classes: 1_000,
  /** In a table of price trials. */
  trials: 100_000,
  /** In one simulation. */
  customers: 20_000_000,
} as const;
