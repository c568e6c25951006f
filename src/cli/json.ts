import { Unavailable } from "../report/value.ts";

/** Indented JSON, in which a result that does not exist is null. */
export function asJson(data: object): string {
  return JSON.stringify(data, (_, value: unknown) => (value instanceof Unavailable ? null : value), 2);
}
