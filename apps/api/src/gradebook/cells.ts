// From standings to a gradebook's row. Marks are added exactly, and rounded once, on the way out.
import type { GradebookCell, GradebookColumn, GradebookRow, ListedStudent } from '@cotes/contracts';
import type { Rational } from '@cotes/numerics';
import { markOf } from '@cotes/review';
import type { Row } from '@cotes/storage';
import { type OutlinedSet, totalOf } from './outline.service';

export interface Column {
  heading: GradebookColumn;
  setProblemIds: string[];
  /** Whether a cell may lead to its submission. */
  isLinked: boolean;
}

export interface Standing extends Pick<
  Row.Standing,
  'userId' | 'setProblemId' | 'points' | 'credit' | 'attempts' | 'countedId'
> {
  pending: boolean;
}

export function rounded(points: Rational): number {
  return Number(points.toNumber().toFixed(6));
}

export function columnsOf(sets: OutlinedSet[], by: 'problem' | 'set'): Column[] {
  return sets.flatMap(({ slug: set, title: setTitle, problems, anonymous }) =>
    (by === 'set' ? [undefined] : problems).map((problem) => {
      const summed = problem ? [problem] : problems;
      return {
        heading: {
          id: problem ? `${set}/${problem.slug}` : set,
          set,
          setTitle,
          problem: problem?.slug ?? null,
          title: problem?.title ?? setTitle,
          maxPoints: rounded(totalOf(summed)),
        },
        setProblemIds: summed.map(({ id }) => id),
        isLinked: problem !== undefined && !anonymous,
      };
    }),
  );
}

function sumOf(standings: Standing[]): number | null {
  const marks = standings.flatMap(({ points, credit }) =>
    points === null || credit === null ? [] : markOf(points, credit),
  );
  return marks.length > 0 ? rounded(marks.reduce((sum, mark) => sum.add(mark))) : null;
}

function cellOf(standings: Standing[], { isLinked }: Column): GradebookCell | null {
  if (standings.length === 0) return null;
  return {
    points: sumOf(standings),
    attempts: standings.reduce((sum, { attempts }) => sum + attempts, 0),
    late: standings.some(({ credit }) => credit !== null && credit < 100),
    pending: standings.some(({ pending }) => pending),
    submissionId: isLinked ? standings[0].countedId : null,
  };
}

/** `standings` are the student's own in these columns, by the id of a set's problem. */
export function rowOf(
  student: ListedStudent,
  columns: Column[],
  standings: ReadonlyMap<string, Standing>,
): GradebookRow {
  return {
    student,
    cells: columns.map((column) =>
      cellOf(
        column.setProblemIds.flatMap((id) => standings.get(id) ?? []),
        column,
      ),
    ),
    total: sumOf([...standings.values()]),
  };
}
