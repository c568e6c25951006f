import { defineConfig } from "vitest/config";

/** What starts a program, loads a spreadsheet engine, or simulates or fuzzes at length. */
const SLOW = ["test/browser/**/*.test.ts", "test/**/*.slow.test.ts"];

export default defineConfig({
  test: {
    reporters: ["default", "./test/support/skip-reporter.ts"],
    expect: { requireAssertions: true },
    // Generous, since some tests start a browser, LibreOffice or npm. No test asserts on time.
    testTimeout: 180_000,
    hookTimeout: 600_000,
    projects: [
      {
        extends: true,
        test: {
          name: "quick",
          include: ["test/**/*.test.ts"],
          exclude: SLOW,
          // Files share a process and its modules, since starting afresh costs more than most of them run for.
          isolate: false,
          setupFiles: "test/support/restore-globals.ts",
        },
      },
      { extends: true, test: { name: "slow", include: SLOW } },
    ],
  },
});
