/** Valid inputs that the arithmetic cannot follow. The message is for the user, and says what to do. */
export class OutOfReach extends RangeError {
  override readonly name = "OutOfReach";
}
