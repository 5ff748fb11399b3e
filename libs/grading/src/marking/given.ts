import type { Value } from '@cotes/expression';
import type { PreparedPart } from '../prepare';

/** A student's answer as `parts.ID` sees it. */
export function valueOf({ type, key }: PreparedPart, answer: unknown): Value | undefined {
  return answer === undefined ? undefined : type.toValue?.(answer, key.details);
}
