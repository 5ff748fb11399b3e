export type ErrorCode =
  | 'empty'
  | 'syntax'
  | 'ambiguous'
  | 'unknown-name'
  | 'reserved-name'
  | 'forbidden'
  | 'wrong-arguments'
  | 'wrong-type'
  | 'wrong-shape'
  | 'out-of-range'
  | 'division-by-zero'
  | 'undefined'
  | 'overflow'
  | 'too-long'
  | 'too-deep'
  | 'too-large'
  | 'out-of-budget'
  | 'numerical-failure'
  | 'not-a-formula';

/** The only error that the language throws. Messages are plain text and may quote the input. */
export class ExpressionError extends Error {
  override readonly name = 'ExpressionError';
  /** The message by language. One that only authors can meet has English under both. */
  readonly text: { en: string; ro: string };

  constructor(
    readonly code: ErrorCode,
    message: string | { en: string; ro: string },
    /** The offset in the text as typed, from 0, in UTF-16 units. */
    public position?: number,
  ) {
    const text = typeof message === 'string' ? { en: message, ro: message } : message;
    super(text.en);
    this.text = text;
  }
}
