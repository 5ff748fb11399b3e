import type { MarkState, PartReport } from '@cotes/contracts';
import { awardOf, draftOf, lacksReason, readPoints, withFullMarks } from './draft';

const proof = {
  maxPoints: 10,
  rubric: [
    { id: 'constructor', text: '', points: 6 },
    { id: 'rigour', text: '', points: 4 },
  ],
} as PartReport;
const number = { maxPoints: 2 } as PartReport;
const state = (status: string) => ({ version: 0, automatic: { status } }) as MarkState;

it('reads points with a point or a comma, and nothing else', () => {
  expect(['1,5', ' 2 ', '.5', '0'].map((text) => readPoints(text, 2))).toEqual([1.5, 2, 0.5, 0]);
  expect(readPoints('0.666667', 2 / 3)).toBe(0.666667);
  for (const text of ['', ' ', '-1', '2.01', '1e0', '0x1', '1,0,0', ',']) {
    expect([text, readPoints(text, 2)]).toEqual([text, undefined]);
  }
});

it('never takes a blank criterion for zero', () => {
  const draft = draftOf(proof, state('pending'));
  expect(awardOf({ ...draft, criteria: [['rigour', '4']] }, proof)).toBeUndefined();
  expect(awardOf(withFullMarks(draft, proof), proof)).toEqual({
    total: 10,
    given: { criteria: { constructor: 6, rigour: 4 } },
  });
});

it('wants a reason for an override, but not for a rubric or an undecided answer', () => {
  const lacks = (part: PartReport, status: string, byRubric: boolean) =>
    lacksReason({ ...draftOf(part, state(status)), byRubric }, state(status), part);
  expect(lacks(number, 'incorrect', false)).toBe(true);
  expect(lacks(proof, 'pending', false)).toBe(true);
  expect(lacks(proof, 'pending', true)).toBe(false);
  expect(lacks(number, 'pending', false)).toBe(false);
});
