import {
  type Gradebook,
  type GradebookColumn,
  type GradebookRow,
  type GradebookSelection,
  type ListedStudent,
  type PageQuery,
  Refusal,
} from '@cotes/contracts';
import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { byName, pageFrom } from '../http/paging';
import { type Column, columnsOf, rounded, rowOf, type Standing } from './cells';
import { OutlineService, totalOf } from './outline.service';

export interface Wanted<Query = GradebookSelection> {
  caller: { courseId: string };
  query: Query;
  language: string;
}

/** A whole gradebook, whose marks are read a batch at a time as they are asked for. */
export interface Sheet {
  columns: GradebookColumn[];
  batches: AsyncIterable<GradebookRow[]>;
}

type SortKey = string | number | null;

const CELLS_AT_ONCE = 500;

/** Blanks come last in either direction. */
function compare(a: SortKey, b: SortKey, sign: number): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  if (typeof a === 'number' && typeof b === 'number') return sign * (a - b);
  return sign * byName({ name: String(a) }, { name: String(b) });
}

@Injectable()
export class GradebookService {
  constructor(
    private readonly database: Database,
    private readonly outline: OutlineService,
  ) {}

  async page(wanted: Wanted<GradebookSelection & PageQuery>): Promise<Gradebook> {
    const { columns, students, maxPoints } = await this.select(wanted);
    const { items, total } = pageFrom(students, wanted.query);
    return {
      columns: columns.map(({ heading }) => heading),
      maxPoints,
      items: await this.rows(items, columns),
      total,
    };
  }

  async sheet(wanted: Wanted): Promise<Sheet> {
    const { columns, students } = await this.select(wanted);
    return {
      columns: columns.map(({ heading }) => heading),
      batches: this.batches(students, columns),
    };
  }

  private async select({
    caller: { courseId },
    query,
    language,
  }: Wanted): Promise<{ columns: Column[]; students: ListedStudent[]; maxPoints: number }> {
    const [sets, students] = await Promise.all([
      this.outline.sets(courseId, language, query.set),
      this.outline.students(courseId, query),
    ]);
    const columns = columnsOf(sets, query.by);
    const { sort, column, order } = query;
    const scores = sort === 'points' ? await this.scores(columns, column) : undefined;
    const keyOf = (student: ListedStudent): SortKey =>
      sort === 'points' ? (scores?.get(student.id) ?? null) : student[sort];
    students.sort((a, b) => compare(keyOf(a), keyOf(b), order === 'asc' ? 1 : -1));
    const maxPoints = rounded(totalOf(sets.flatMap(({ problems }) => problems)));
    return { columns, students, maxPoints };
  }

  /** For sorting only. They are rounded as marks are, so that equal marks tie. */
  private async scores(columns: Column[], id?: string): Promise<Map<string, number>> {
    const chosen = columns.filter(({ heading }) => id === undefined || heading.id === id);
    if (id !== undefined && chosen.length === 0) {
      const error = { field: 'column', code: 'unknown-column', message: 'there is no such column' };
      throw Refusal.ofFields(400, 'invalid-request', [error]);
    }
    const sums = await this.database.prisma.$queryRaw<{ userId: string; score: number }[]>`
      SELECT "userId", round(1e6 * sum(score)) AS score FROM standings
      WHERE "setProblemId" = ANY (${chosen.flatMap(({ setProblemIds }) => setProblemIds)}::uuid[])
      GROUP BY "userId"`;
    return new Map(sums.map(({ userId, score }) => [userId, score]));
  }

  private async *batches(
    students: ListedStudent[],
    columns: Column[],
  ): AsyncGenerator<GradebookRow[]> {
    const width = columns.reduce((sum, { setProblemIds }) => sum + setProblemIds.length, 1);
    const size = Math.ceil(CELLS_AT_ONCE / width);
    for (let start = 0; start < students.length; start += size) {
      yield await this.rows(students.slice(start, start + size), columns);
    }
  }

  private async rows(students: ListedStudent[], columns: Column[]): Promise<GradebookRow[]> {
    // As one JSON value, which is read several times faster than thousands of rows.
    const [{ standings }] = await this.database.rows<{ standings: string | null }>`
      SELECT json_agg(standing)::text AS standings FROM (
        SELECT "userId", "setProblemId", points, credit, attempts, "countedId",
          reviewed AND EXISTS (SELECT FROM review_tasks
            WHERE "standingId" = standings.id AND (NOT superseded OR 'best' = (
              SELECT counting FROM sets JOIN set_problems ON "setId" = sets.id
              WHERE set_problems.id = standings."setProblemId"))) AS pending
        FROM unnest(${students.map(({ id }) => id)}::uuid[]) student,
          -- Fenced, or each batch may also walk the index of everyone's work on these problems.
          LATERAL (SELECT * FROM standings WHERE "userId" = student OFFSET 0) standings
        WHERE submitted > 0
          AND "setProblemId" = ANY (${columns.flatMap(({ setProblemIds }) => setProblemIds)}::uuid[])
      ) standing`;
    const own = new Map(students.map(({ id }) => [id, new Map<string, Standing>()]));
    for (const standing of JSON.parse(standings ?? '[]') as Standing[]) {
      own.get(standing.userId)!.set(standing.setProblemId, standing);
    }
    return students.map((student) => rowOf(student, columns, own.get(student.id)!));
  }
}
