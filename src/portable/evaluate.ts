// Works out a step's formula, so that a file can carry its result before any spreadsheet has opened it.
// It knows only what the steps use, all of which Excel 2010, LibreOffice and Google Sheets share.
import { poissonAt, poissonUpTo } from "./poisson.ts";

/** TRUE and FALSE are 1 and 0, and every error is NaN. */
export type Scalar = number | string;

type Lookup = (name: string) => Scalar;
type Term = (lookup: Lookup) => Scalar;
type Operation = (...values: Scalar[]) => Scalar;

/** The operation, passing on an error among its arguments. */
function strict(operation: Operation): Operation {
  return (...values) => (values.some(Number.isNaN) ? NaN : operation(...values));
}

function numeric(operation: (...values: number[]) => number | boolean): Operation {
  return (...values) => {
    if (!values.every(Number.isFinite)) return NaN;
    const result = Number(operation(...(values as number[])));
    return Number.isFinite(result) ? result : NaN;
  };
}

/** From the loosest to the tightest. There is no unary minus, since Excel reads -x^2 as (-x)^2. */
const OPERATORS: readonly Readonly<Record<string, Operation>>[] = [
  {
    "=": strict((x, y) => Number(x === y)),
    "<>": strict((x, y) => Number(x !== y)),
    "<": numeric((x, y) => x < y),
    "<=": numeric((x, y) => x <= y),
    ">": numeric((x, y) => x > y),
    ">=": numeric((x, y) => x >= y),
  },
  { "&": strict((x, y) => `${x}${y}`) },
  { "+": numeric((x, y) => x + y), "-": numeric((x, y) => x - y) },
  { "*": numeric((x, y) => x * y), "/": numeric((x, y) => x / y) },
  { "^": numeric(Math.pow) },
];

const FUNCTIONS: Readonly<Record<string, Operation>> = {
  CHOOSE: (index, ...choices) => choices[Number(index) - 1] ?? NaN,
  IFERROR: (value, otherwise) => (Number.isNaN(value) ? otherwise : value),
  ISNUMBER: (value) => Number(Number.isFinite(value)),
  NA: () => NaN,
  AND: numeric((...conditions) => conditions.every(Boolean)),
  OR: numeric((...conditions) => conditions.some(Boolean)),
  MIN: numeric(Math.min),
  MAX: numeric(Math.max),
  MEDIAN: numeric((...values) => values.sort((x, y) => x - y)[(values.length - 1) / 2] ?? NaN),
  ABS: numeric(Math.abs),
  INT: numeric(Math.floor),
  ROUND: numeric(round),
  SQRT: numeric(Math.sqrt),
  EXP: numeric(Math.exp),
  LN: numeric(Math.log),
  LOG10: numeric(Math.log10),
  COS: numeric(Math.cos),
  ACOS: numeric(Math.acos),
  COSH: numeric(Math.cosh),
  ACOSH: numeric(Math.acosh),
  ASINH: numeric(Math.asinh),
  POISSON: numeric((count, mean, cumulative) => (cumulative ? poissonUpTo : poissonAt)(count, mean)),
};

/** Spreadsheets round the 15 digits that they show, so 0.285 goes up although its double lies below. */
function round(value: number, decimals: number): number {
  return Number(`${Math.round(Number((value * 10 ** decimals).toPrecision(15)))}e${-decimals}`);
}

const TOKEN = /"(?:[^"]|"")*"|[\d.]+(?:E[+-]\d+)?|\w+\(?|<[=>]|>=|./g;

/** Parses once, to evaluate for many rows. Throws on anything that it does not know. */
export function compile(formula: string): Term {
  const tokens: string[] = formula.match(TOKEN) ?? [];
  const take = (token: string): boolean => tokens[0] === token && Boolean(tokens.shift());
  const fail = (): never => {
    throw new SyntaxError(`Not a portable formula: ${formula}`);
  };

  function expression(level = 0): Term {
    const operators = OPERATORS[level];
    if (!operators) return operand();
    let term = expression(level + 1);
    for (let operate; (operate = operators[tokens[0] ?? ""]);) {
      tokens.shift();
      term = call(operate, [term, expression(level + 1)]);
    }
    return term;
  }

  function operand(): Term {
    const token = tokens.shift() ?? fail();
    if (/^["\d]/.test(token)) {
      const value = token.startsWith('"') ? token.slice(1, -1).replaceAll('""', '"') : Number(token);
      return () => value;
    }
    if (!token.endsWith("(")) return /^\w+$/.test(token) ? (lookup) => lookup(token) : fail();
    const terms: Term[] = [];
    while (!take(")")) terms.push(terms.length === 0 || take(",") ? expression() : fail());
    if (token === "IF(") return branch(terms[0] ?? fail(), terms[1] ?? fail(), terms[2] ?? fail());
    return token === "(" ? (terms[0] ?? fail()) : call(FUNCTIONS[token.slice(0, -1)] ?? fail(), terms);
  }

  const whole = expression();
  return tokens.length === 0 ? whole : fail();
}

/** As in a spreadsheet, the branch that is not taken costs nothing. */
function branch(condition: Term, yes: Term, no: Term): Term {
  return (lookup) => {
    const holds = condition(lookup);
    return Number.isNaN(holds) ? NaN : (holds ? yes : no)(lookup);
  };
}

function call(operation: Operation, terms: readonly Term[]): Term {
  return (lookup) => operation(...terms.map((term) => term(lookup)));
}
