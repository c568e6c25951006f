/** Names every skipped test, and fails the run for it when QP_FAIL_ON_SKIP is set. */
export default class SkipReporter {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests("skipped")]);
    for (const test of skipped) console.log(`Skipped: ${test.fullName}`);
    if (skipped.length > 0 && process.env.QP_FAIL_ON_SKIP) {
      console.error(`${skipped.length} tests were skipped, and QP_FAIL_ON_SKIP allows none.`);
      process.exitCode = 1;
    }
  }
}
