// The entry point of functions.js.
import { forExcel } from "./boundary.ts";
import { FUNCTIONS } from "./catalogue.ts";

// The pane's page loads this file too, also in an ordinary browser that has no office.js.
if (typeof CustomFunctions !== "undefined") {
  for (const declaration of FUNCTIONS) CustomFunctions.associate(declaration.id, forExcel(declaration));
}
