import type { ReviewTask, TaskKind } from '@cotes/contracts';

export const QUEUE_FILTERS = ['set', 'problem', 'part', 'section', 'kind'] as const;

export type QueueFilters = Partial<
  Record<Exclude<(typeof QUEUE_FILTERS)[number], 'kind'>, string> & { kind: TaskKind }
>;

/** Tells a task from the others of its submission. */
export function nameOf({ kind, part, requestId }: ReviewTask): string {
  return kind === 'failed' ? kind : kind === 'request' ? `request.${requestId}` : `part.${part}`;
}

/** What a task's address holds beside the filters. `at` is its place in the queue. */
export function taskQuery(
  task: ReviewTask,
  at: number,
): { task: string; show: string | null; at: number } {
  return { task: nameOf(task), show: task.part, at };
}

/**
 * The index of a task's neighbour. One that is done has left the list, and its successor has moved
 * up to the index `at` that it had. The result may lie outside the list.
 */
export function neighbour(
  tasks: ReviewTask[],
  current: { id: string; task: string; at: number },
  step: 1 | -1,
): number {
  const index = tasks.findIndex(
    (each) => each.submissionId === current.id && nameOf(each) === current.task,
  );
  if (index >= 0) return index + step;
  return step > 0 ? current.at : Math.min(current.at, tasks.length) - 1;
}
