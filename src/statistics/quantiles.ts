import jStat from "jstat";

/** How many standard errors a two-sided 95% interval reaches on either side, by Student's t. */
export function student95(degreesOfFreedom: number): number {
  return jStat.studentt.inv(0.975, degreesOfFreedom);
}
