import { isScalar } from '@cotes/expression';
import type { PartOf } from '@cotes/problems';
import { answerPath, requestedValue, wrongKind } from '../authored';
import { entriesToValue } from '../entries/expected';
import { EntriesKey, flatten } from '../entries/key';
import { readNumber, type TypedNumber } from '../reading';
import type { PartType } from './part-type';

/** A real or complex number. */
export const number: PartType<PartOf<'number'>, TypedNumber[]> = {
  read: (text, { forbid }) => flatten(readNumber(text, { forbid })),
  toValue: entriesToValue,
  key(part, request) {
    const value = requestedValue(part, request);
    if (!isScalar(value)) throw wrongKind(request.variant, answerPath(request), 'a number', value);
    return new EntriesKey(part, request, [value], {});
  },
};
