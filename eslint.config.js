import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import tseslint from "typescript-eslint";
import { noImportCycle } from "./scripts/no-import-cycle.js";

/** These import nothing, and any other folder may import them. */
const FOUNDATIONS = ["model", "statistics", "pausable"];

/** Each other folder of src, and those beyond the foundations that it may import. */
const MAY_IMPORT = {
  input: [],
  format: ["input"],
  data: ["input", "format"],
  simulation: ["input", "data"],
  assessment: ["input", "format", "data", "simulation"],
  report: ["input", "format", "data", "simulation", "assessment"],
  functions: ["input", "format", "data", "simulation", "assessment", "report"],
  portable: ["input", "format", "report"],
  sheets: ["input", "format", "simulation", "assessment", "report", "portable"],
  excel: ["input", "format", "report", "portable", "sheets"],
  xlsx: ["format", "report", "sheets"],
  taskpane: [
    "input",
    "format",
    "data",
    "simulation",
    "assessment",
    "report",
    "portable",
    "sheets",
    "excel",
    "xlsx",
  ],
  cli: ["input", "format", "data", "simulation", "assessment", "report", "sheets", "xlsx"],
};

const FOLDERS = [...FOUNDATIONS, ...Object.keys(MAY_IMPORT)];

/** A wait that these folders worked out for themselves would ignore a new term of the queue in silence. */
const FORMULA_BARS = [
  {
    folders: ["assessment", "report", "sheets", "taskpane"],
    regex: "/model/queue/(?!(evaluate|queue)\\.ts$)",
    message: "Ask model/queue/evaluate.ts, which knows which of the queue's formulas apply.",
  },
  {
    folders: ["report", "sheets", "taskpane"],
    regex: "/model/plan/promise\\.ts$",
    message: "Take it from the assessment, so that every surface shows the same.",
  },
  {
    folders: ["taskpane"],
    regex: "/model/plan/(plan|comparison|search|performance)\\.ts$",
    message: "Take it from the assessment in a background job, so that typing never waits for a plan.",
  },
];

const importDirections = FOLDERS.map((folder) => {
  const allowed = folder in MAY_IMPORT ? [...FOUNDATIONS, ...MAY_IMPORT[folder]] : [];
  const barred = FOLDERS.filter((other) => other !== folder && !allowed.includes(other));
  const pattern = {
    regex: `^(\\.\\./)+(${barred.join("|")})/`,
    message: `src/${folder} may import only: ${allowed.join(", ") || "itself"}.`,
  };
  const bars = FORMULA_BARS.filter(({ folders }) => folders.includes(folder));
  const patterns = [pattern, ...bars.map(({ regex, message }) => ({ regex, message }))];
  return {
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
});

export default tseslint.config(
  { ignores: ["dist", "lib", ".cache"] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["src/**/*.{ts,tsx}", "scripts/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
      eqeqeq: "error",
      "no-restricted-properties": [
        "error",
        ...["toSorted", "toReversed", "toSpliced"].map((property) => ({
          property,
          message: "Safari 15 lacks it.",
        })),
      ],
    },
  },
  ...importDirections,
  {
    files: ["src/**/*.{ts,tsx}", "scripts/**/*.{ts,js}"],
    plugins: { local: { rules: { "no-import-cycle": noImportCycle } } },
    rules: { "local/no-import-cycle": "error" },
  },
  {
    files: ["src/**"],
    ignores: ["src/excel/**"],
    rules: { "no-restricted-globals": ["error", "Excel", "Office", "OfficeExtension"] },
  },
  {
    files: ["src/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-navigational-load": "error",
      "office-addins/no-office-initialize": "error",
    },
  },
  { files: ["src/taskpane/**"], extends: [reactHooks.configs.flat.recommended] },
);
