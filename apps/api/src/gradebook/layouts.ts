// The rows of an export. docs/gradebook.md says what each importer needs.
import type { GradebookColumn, GradebookLayout, GradebookRow } from '@cotes/contracts';
import type { Sheet } from './gradebook.service';

export type Line = (string | number | null)[];

interface Layout {
  head(columns: GradebookColumn[]): Line[];
  line(row: GradebookRow): Line;
}

const idsOf = (columns: GradebookColumn[]): Line => columns.map(({ id }) => id);
const marksOf = ({ cells }: GradebookRow): Line => cells.map((cell) => cell?.points ?? null);

const POINTS_ROW = 'Points Possible';

const LAYOUTS: Record<GradebookLayout, Layout> = {
  cotes: {
    head: (columns) => [['name', 'email', 'student_number', 'section', ...idsOf(columns), 'total']],
    line(row) {
      const { name, email, studentNumber, section } = row.student;
      return [name, email, studentNumber, section, ...marksOf(row), row.total];
    },
  },
  moodle: {
    head: (columns) => [['Email address', 'ID number', 'Full name', ...idsOf(columns)]],
    line(row) {
      const { name, email, studentNumber } = row.student;
      // For a new grade item, Moodle takes only a dash to mean that there is no grade.
      return [email, studentNumber, name, ...marksOf(row).map((mark) => mark ?? '-')];
    },
  },
  canvas: {
    head: (columns) => [
      ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', ...idsOf(columns)],
      [POINTS_ROW, null, null, null, null, ...columns.map(({ maxPoints }) => maxPoints)],
    ],
    line(row) {
      const { name, email, studentNumber, section } = row.student;
      // Canvas would read the marks beside such a name as what the assignments are worth.
      const safeName = name.replaceAll(POINTS_ROW, POINTS_ROW.toLowerCase());
      return [safeName, null, studentNumber, email, section, ...marksOf(row)];
    },
  },
};

export async function* linesOf(sheet: Sheet, layout: GradebookLayout): AsyncGenerator<Line[]> {
  yield LAYOUTS[layout].head(sheet.columns);
  for await (const rows of sheet.batches) yield rows.map((row) => LAYOUTS[layout].line(row));
}
