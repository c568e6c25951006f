/** The longest stretch of the clock during which `work` let no other task run. */
export async function longestHold(work, clock = Date) {
  let [last, longest, task] = [clock.now(), 0, undefined];
  const look = () => {
    [last, longest] = [clock.now(), Math.max(longest, Math.abs(clock.now() - last))];
    clearImmediate(task);
    task = setImmediate(look);
  };
  look();
  await work();
  look();
  clearImmediate(task);
  return longest;
}
