import { ExpressionError, parseAnswer, type Node } from '@cotes/expression';
import { withPlainNumbers, type CommaMeans } from './literals';
import { Unreadable } from './refusal';
import type { Span } from './text';

/** Runs a step of the maths language on a span, and refuses the span where the step fails. */
export function refusing<T>(span: Span, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    throw new Unreadable(error.code, span.at + (error.position ?? 0), error.text);
  }
}

/** One scalar expression, whose numbers may have decimal commas or grouped digits. */
export function parseSpan(
  span: Span,
  comma: CommaMeans,
  options: Parameters<typeof parseAnswer>[1],
): Node {
  const text = withPlainNumbers(span, comma);
  return refusing(span, () => parseAnswer(text, { ...options, decimalComma: true }));
}
