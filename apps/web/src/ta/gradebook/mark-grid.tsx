import type { Gradebook, GradebookCell } from '@cotes/contracts';
import { type KeyboardEvent, type MouseEvent, type ReactElement, useEffect, useRef } from 'react';
import { Link, useNavigate } from 'react-router';
import { useFormat, useMessages } from '../../language';
import { useLink } from '../filters';
import { words } from '../words';
import styles from './mark-grid.module.css';
import { messages } from './messages';
import { SortHeading, type Sorting } from './sorting';

const STEPS: Partial<Record<string, [number, number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Goes to the nearest link that way, so that Tab need not stop at thousands of cells. */
function moveFocus(event: KeyboardEvent<HTMLTableSectionElement>): void {
  const step = STEPS[event.key];
  const from = (event.target as HTMLElement).closest<HTMLTableCellElement>('td, th');
  if (!step || !from || event.altKey || event.metaKey) return;
  const row = from.closest('tr')!.sectionRowIndex;
  for (let k = 1; ; k++) {
    const cell = event.currentTarget.rows[row + k * step[0]]?.cells[from.cellIndex + k * step[1]];
    if (!cell) return;
    const link = cell.querySelector('a');
    if (!link) continue;
    event.preventDefault();
    return link.focus();
  }
}

/** From 0 to 4. The ends are kept for no points and for all of them. */
function shadeOf({ points, pending }: GradebookCell, maxPoints: number): number | undefined {
  // A proof that nobody has read yet is no failure.
  if (points === null || pending) return undefined;
  return points >= maxPoints ? 4 : Math.ceil((3 * points) / maxPoints);
}

function Rows({ book, heat }: { book: Gradebook; heat: boolean }): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const format = useFormat();
  const link = useLink();
  const navigate = useNavigate();
  // Plain anchors with one handler: thousands of the router's links would be slow to render.
  function follow(event: MouseEvent): void {
    const href = (event.target as HTMLElement).closest('td > a')?.getAttribute('href');
    if (!href || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void navigate(href);
  }
  const onlySet = book.columns.every(({ set }) => set === book.columns[0].set)
    ? book.columns[0]?.set
    : undefined;
  return (
    <tbody onKeyDown={moveFocus} onClick={follow}>
      {book.items.map(({ student, cells, total }) => (
        <tr key={student.id}>
          <th scope="row" className={styles.name}>
            <Link
              to={link('submissions', { student: student.id, set: onlySet })}
              title={student.email}
            >
              {student.name}
            </Link>
          </th>
          {!heat && <td className={styles.fact}>{student.studentNumber}</td>}
          {!heat && <td className={styles.fact}>{student.section}</td>}
          <td className={styles.total}>{total === null ? '–' : format.number(total)}</td>
          {book.columns.map(({ id, set, problem, title, maxPoints }, j) => {
            const cell = cells[j];
            if (!cell) return <td key={id} className={styles.cell} />;
            const shown = cell.points === null ? '–' : format.number(cell.points);
            const facts = [
              cell.points === null ? t.notGraded : `${shown} / ${format.number(maxPoints)}`,
              w.attemptCount(cell.attempts),
              cell.late && t.late,
              cell.pending && t.pending,
            ];
            const href = cell.submissionId
              ? link(`submissions/${cell.submissionId}`)
              : link('submissions', { student: student.id, set, problem });
            return (
              <td
                key={id}
                className={styles.cell}
                data-shade={heat ? shadeOf(cell, maxPoints) : undefined}
                data-late={cell.late || undefined}
                data-pending={cell.pending || undefined}
              >
                <a
                  href={href}
                  tabIndex={-1}
                  title={`${title}: ${facts.filter(Boolean).join(', ')}`}
                >
                  {shown}
                </a>
              </td>
            );
          })}
        </tr>
      ))}
    </tbody>
  );
}

function Legend({ heat }: { heat: boolean }): ReactElement {
  const t = useMessages(messages);
  return (
    <ul className={styles.legend}>
      {heat && (
        <li>
          {t.noPoints}
          {[0, 1, 2, 3, 4].map((shade) => (
            <i key={shade} data-shade={shade} />
          ))}
          {t.allPoints}
        </li>
      )}
      <li>
        <i data-pending /> {t.pending}
      </li>
      <li>
        <i data-late /> {t.late}
      </li>
      <li className={styles.keys}>{t.arrows}</li>
    </ul>
  );
}

interface MarkGridProps {
  label: string;
  book: Gradebook;
  sorting: Sorting;
  /** Compact, and coloured by the share of the points. */
  heat?: boolean;
  busy: boolean;
}

/** A page of students against problems or sets. */
export function MarkGrid({
  label,
  book,
  sorting,
  heat = false,
  busy,
}: MarkGridProps): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const format = useFormat();
  const frame = useRef<HTMLDivElement>(null);
  const first = book.items[0]?.student.id;
  // Another page or order starts at its top, but at the same columns.
  useEffect(() => {
    frame.current!.scrollTop = 0;
  }, [first]);
  const worth = (points: number): ReactElement | false =>
    !heat && <small>/ {format.number(points)}</small>;
  return (
    <>
      <div
        ref={frame}
        className={styles.grid}
        data-heat={heat || undefined}
        role="group"
        aria-label={label}
        aria-busy={busy}
        tabIndex={0}
      >
        <table>
          <thead>
            <tr>
              <SortHeading
                sorting={sorting}
                sort="name"
                className={styles.name}
                title={w.student}
              />
              {!heat && (
                <>
                  <SortHeading
                    sorting={sorting}
                    sort="studentNumber"
                    className={styles.fact}
                    title={t.number}
                  />
                  <SortHeading
                    sorting={sorting}
                    sort="section"
                    className={styles.fact}
                    title={t.section}
                  />
                </>
              )}
              <SortHeading sorting={sorting} sort="points" className={styles.total} title={t.total}>
                {worth(book.maxPoints)}
              </SortHeading>
              {book.columns.map(({ id, title, maxPoints }) => (
                <SortHeading
                  key={id}
                  sorting={sorting}
                  sort="points"
                  column={id}
                  className={styles.cell}
                  title={title}
                >
                  {worth(maxPoints)}
                </SortHeading>
              ))}
            </tr>
          </thead>
          <Rows book={book} heat={heat} />
        </table>
      </div>
      <Legend heat={heat} />
    </>
  );
}
