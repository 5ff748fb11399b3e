import { matrixShape } from '@cotes/numerics';
import type { PartOf } from '@cotes/problems';
import { answerPath, asMatrix, requestedValue } from '../authored';
import { entriesToValue } from '../entries/expected';
import { EntriesKey, flatten } from '../entries/key';
import { readMatrix, type TypedNumber } from '../reading';
import type { PartType } from './part-type';

export const matrix: PartType<PartOf<'matrix'>, TypedNumber[]> = {
  read: (text, { shape = [], forbid }) => flatten(readMatrix(text, shape[0], shape[1], { forbid })),
  toValue: entriesToValue,
  key(part, request) {
    const rows = asMatrix(request.variant, answerPath(request), requestedValue(part, request));
    return new EntriesKey(part, request, rows.flat(), { shape: matrixShape(rows) });
  },
};
