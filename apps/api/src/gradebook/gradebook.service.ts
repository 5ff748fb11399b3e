import { pipeline, Readable } from 'node:stream';
import { Rational } from '@cotes/numerics';
import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { stringify } from 'csv-stringify';
import { markOf } from '../sets/policy';

interface Column {
  id: string;
  heading: string;
}

interface Student {
  name: string;
  email: string;
  studentNumber: string | null;
  section: string | null;
  /** Points and late credit, by the id of a set's problem. */
  marks: Record<string, [string, number] | undefined> | null;
}

type Cell = string | number | null;

const STUDENTS_AT_ONCE = 200;

/** Marks are added exactly and rounded only here. No submission leaves the cell empty. */
function cellOf(mark: Rational | undefined): Cell {
  return mark ? Number(mark.toNumber().toFixed(6)) : null;
}

function rowOf({ name, email, studentNumber, section, marks }: Student, columns: Column[]): Cell[] {
  const earned = columns.map(({ id }) => marks?.[id] && markOf(...marks[id]));
  const total = earned.reduce(
    (sum, mark) => (sum && mark ? sum.add(mark) : (sum ?? mark)),
    undefined,
  );
  return [name, email, studentNumber, section, ...earned.map(cellOf), cellOf(total)];
}

@Injectable()
export class GradebookService {
  constructor(private readonly database: Database) {}

  async csv(courseId: string): Promise<Readable> {
    const columns = await this.database.rows<Column>`
      SELECT set_problems.id, sets.slug || '/' || problems.slug AS heading
      FROM sets JOIN set_problems ON "setId" = sets.id JOIN problems ON problems.id = "problemId"
      WHERE sets."courseId" = ${courseId}
      ORDER BY sets.position, sets.slug, set_problems.position`;
    // The byte-order mark is what makes Excel read names as UTF-8.
    const csv = stringify({ bom: true, escape_formulas: true, record_delimiter: 'windows' });
    // A failure destroys the stream, which breaks off the download in plain view.
    return pipeline(Readable.from(this.rows(courseId, columns)), csv, () => undefined);
  }

  private async *rows(courseId: string, columns: Column[]): AsyncGenerator<Cell[]> {
    const headings = columns.map(({ heading }) => heading);
    yield ['name', 'email', 'student_number', 'section', ...headings, 'total'];
    for (let after: string | undefined = ''; after !== undefined;) {
      const students: Student[] = await this.database.rows<Student>`
        SELECT users.name, email, "studentNumber", sections.name AS section,
          (SELECT json_object_agg("setProblemId", json_build_array(points, credit)) FROM standings
           WHERE standings."userId" = users.id AND points IS NOT NULL) AS marks
        FROM enrolments JOIN users ON users.id = "userId"
        LEFT JOIN sections ON sections.id = "sectionId"
        WHERE enrolments."courseId" = ${courseId} AND role = 'student' AND email > ${after}
        ORDER BY email LIMIT ${STUDENTS_AT_ONCE}`;
      for (const student of students) yield rowOf(student, columns);
      after = students[STUDENTS_AT_ONCE - 1]?.email;
    }
  }
}
