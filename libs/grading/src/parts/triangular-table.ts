// A table such as Romberg's or that of divided differences, filled in column by column.
import { Budget, FunctionValue, isVector } from '@cotes/expression';
import { Rational } from '@cotes/numerics';
import type { PartOf } from '@cotes/problems';
import { answerPath, requestedValue, wrongKind } from '../authored';
import { entriesToValue, inRows } from '../entries/expected';
import { EntriesKey, flatten } from '../entries/key';
import { requireRecurrence, stepAnalysis, type Recurrence } from '../entries/steps';
import { readTable, type TypedNumber } from '../reading';
import type { KeyRequest, PartType } from './part-type';

function nextColumn(
  source: string,
  { variant, path }: KeyRequest,
  rowLengths: number[],
): Recurrence['next'] {
  const rule = variant.evaluate(source, [...path, 'rule']);
  if (!(rule instanceof FunctionValue))
    throw wrongKind(variant, [...path, 'rule'], 'a function (T, i, j) -> entry', rule);
  return (entries, j) => {
    const table = inRows(entries, rowLengths);
    const budget = Budget.author();
    return rowLengths.flatMap((length, i) =>
      j < length ? [rule.apply([table, Rational.of(i + 1), Rational.of(j + 1)], budget)] : [],
    );
  };
}

export const triangularTable: PartType<PartOf<'table'>, TypedNumber[]> = {
  read: (text, { rowLengths = [], forbid }) => flatten(readTable(text, rowLengths, { forbid })),
  toValue: entriesToValue,
  key(part, request) {
    const rows = requestedValue(part, request);
    if (
      !Array.isArray(rows) ||
      !rows.every(isVector) ||
      rows.length === 0 ||
      rows.some((row) => row.length === 0)
    )
      throw wrongKind(request.variant, answerPath(request), 'a list of rows of numbers', rows);
    const values = rows.flat();
    const rowLengths = rows.map((row) => row.length);
    if (request.mistake || request.given)
      return new EntriesKey(part, request, values, { rowLengths });

    const indices = inRows([...values.keys()], rowLengths);
    const steps = Array.from({ length: Math.max(...rowLengths) }, (_, j) =>
      indices.flatMap((row) => row.slice(j, j + 1)),
    );
    const next = part.rule === undefined ? undefined : nextColumn(part.rule, request, rowLengths);
    const refine = stepAnalysis({ noun: 'column', steps, next, partialCredit: part.partialCredit });
    const key = new EntriesKey(part, request, values, { rowLengths }, refine);
    requireRecurrence(key.expected, values, { steps, next }, request, 'rule');
    return key;
  },
};
