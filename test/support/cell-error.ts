/** Like CustomFunctions.Error, which is not a JavaScript Error. */
export function CellError(code, message) {
  this.code = code;
  this.message = message;
}

export const ERROR_CODES = {
  invalidValue: "#VALUE!",
  notAvailable: "#N/A",
  divisionByZero: "#DIV/0!",
  invalidNumber: "#NUM!",
  nullReference: "#NULL!",
  invalidName: "#NAME?",
  invalidReference: "#REF!",
};
