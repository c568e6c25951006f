import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    reporters: ["default", "./test/support/skip-reporter.ts"],
    expect: { requireAssertions: true },
    // Generous, since some tests start a browser, LibreOffice or npm. No test asserts on time.
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
});
