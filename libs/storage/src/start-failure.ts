/** A reason why Cotes cannot start that its operator can mend. It is shown as one line. */
export class StartFailure extends Error {
  override readonly name = 'StartFailure';
}
