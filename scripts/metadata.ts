import { FUNCTIONS } from "../src/functions/catalogue.ts";

/** The text of functions.json, which tells Excel the functions' names, arguments and tooltips. */
export function functionsJson(address: string): string {
  const functions = FUNCTIONS.map(({ id, description, parameters, cancelable }) => ({
    id,
    name: id,
    description,
    helpUrl: `${address}/help.html#${id}`,
    // Any value or range goes in and out: Excel refuses a range for a scalar, so the add-in broadcasts.
    parameters: parameters.map((parameter) => ({
      name: parameter.name,
      description: parameter.description,
      type: "any",
      dimensionality: "matrix",
      ...("fallback" in parameter && { optional: true }),
    })),
    result: { type: "any", dimensionality: "matrix" },
    ...(cancelable && { options: { cancelable } }),
  }));
  return JSON.stringify(
    { allowCustomDataForDataTypeAny: true, allowErrorForDataTypeAny: true, functions },
    null,
    2,
  );
}
