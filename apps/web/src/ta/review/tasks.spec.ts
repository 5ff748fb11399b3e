import type { ReviewTask } from '@cotes/contracts';
import { neighbour } from './tasks';

const proof = (submissionId: string, part: string) =>
  ({ kind: 'written', submissionId, part }) as ReviewTask;
const queue = [proof('a', 'why'), proof('b', 'why'), proof('b', 'how'), proof('c', 'why')];
const around = (tasks: ReviewTask[], id: string, task: string, at: number) =>
  ([-1, 1] as const).map((step) => neighbour(tasks, { id, task, at }, step));

it('steps from where a task is now, even if a colleague has shortened the queue', () => {
  expect(around(queue, 'b', 'part.how', 7)).toEqual([1, 3]);
});

it('skips nothing after a task has left the queue', () => {
  expect(around(queue, 'done', 'part.why', 2)).toEqual([1, 2]);
  expect(around(queue, 'done', 'part.why', 9)).toEqual([3, 9]);
});
