export type FailureKind =
  | 'singular'
  | 'not-positive-definite'
  | 'not-symmetric'
  | 'no-sign-change'
  | 'diverged'
  | 'repeated-nodes'
  | 'out-of-budget'
  | 'not-finite'
  | 'division-by-zero'
  | 'wrong-shape'
  | 'bad-argument';

/** How every routine of the core fails: none returns a quiet NaN. */
export class NumericalFailure extends Error {
  override readonly name = 'NumericalFailure';

  constructor(
    readonly kind: FailureKind,
    message: string,
  ) {
    super(message);
  }
}
