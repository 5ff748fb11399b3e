import type { PartOf } from '@cotes/problems';
import { answerPath, asVector, requestedValue } from '../authored';
import { entriesToValue } from '../entries/expected';
import { EntriesKey } from '../entries/key';
import { systemAnalysis } from '../entries/linear-system';
import { readVector, type TypedNumber } from '../reading';
import type { PartType } from './part-type';

/** Where the order is free, multiplicity still counts. */
export const vector: PartType<PartOf<'vector'>, TypedNumber[]> = {
  read: (text, { shape, forbid, ordered }) =>
    readVector(text, shape?.[0], { forbid, unordered: ordered === false }),
  toValue: entriesToValue,
  key(part, request) {
    const values = asVector(request.variant, answerPath(request), requestedValue(part, request));
    const isTrueKey = !request.mistake && !request.given;
    const refine =
      part.system && isTrueKey ? systemAnalysis(part.system, values.length, request) : undefined;
    return new EntriesKey(
      part,
      request,
      values,
      { shape: [values.length], ordered: part.ordered },
      refine,
    );
  },
};
