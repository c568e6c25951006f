/** What Excel itself would answer with an error. */
export class Refusal extends Error {
  constructor(code, message = code) {
    super(message);
    this.code = code;
  }
}

/** Anything else that is thrown is a fault: a call that the double does not know, or one that Excel mishandles. */
export function insist(condition, message) {
  if (!condition) throw new Error(message);
}

/** The cosmetic calls that some builds of Excel are known to refuse, under their names in the protocol. */
export const KNOWN_REFUSALS = ["MarkerStyle", "Minimum", "Maximum", "FreezeRows", "FreezeAt", "Gridlines"];

export function refuseUnless(condition, code, message) {
  if (!condition) throw new Refusal(code, message);
}
