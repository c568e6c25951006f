import { insist } from "./refusals.ts";

export const isBoolean = (value) => typeof value === "boolean";
export const isText = (value) => typeof value === "string";
export const isColour = (value) => /^#[0-9A-F]{6}$/i.test(value);
export const between = (least, most) => (value) =>
  typeof value === "number" && value >= least && value <= most;
export const oneOf =
  (...choices) =>
  (value) =>
    choices.includes(value);

export const FONT = { Bold: isBoolean, Italic: isBoolean, Size: between(1, 409), Color: isColour };

/**
 * An API object whose properties can be set, from a tree of their names and checks.
 * `record` gets each dotted path and value.
 */
export function settable(checks, record, prefix = "") {
  const object = {};
  for (const [name, check] of Object.entries(checks)) {
    const set = (value) => {
      insist(check(value), `${prefix}${name} cannot be ${JSON.stringify(value)}`);
      record(prefix + name, value);
    };
    const isLeaf = typeof check === "function";
    Object.defineProperty(
      object,
      name,
      isLeaf ? { set } : { value: settable(check, record, `${prefix}${name}.`) },
    );
  }
  return object;
}

/** A `record` that keeps each value in `state`, under its path. */
export const into = (state) => (path, value) => (state[path] = value);

/** Adds members, getters and setters among them, to an API object. */
export const extend = (object, members) =>
  Object.defineProperties(object, Object.getOwnPropertyDescriptors(members));
