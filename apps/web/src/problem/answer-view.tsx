import type { PartReport, PartView } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { CodeEditor, type EditorDiagnostic } from '../editor';
import { useMessages } from '../language';
import { Markdown } from '../maths';
import { type Cells, cellsOfReading } from './cells';
import type { Answer } from './input';
import { messages } from './messages';
import styles from './problem.module.css';
import { Excerpt } from './reading';
import { chosenIn } from './text-inputs';

function Entries({
  part,
  cells,
  wrong,
}: {
  part: PartView;
  cells: Cells;
  wrong: number[][];
}): ReactElement {
  const t = useMessages(messages);
  const isVector = cells.length === 1;
  const isWrong = (i: number, j: number): boolean =>
    wrong.some((place) => place.at(-1) === j + 1 && (place.at(-2) ?? 1) === i + 1);
  const widthOf = (j: number): string =>
    `${Math.max(...cells.map((row) => row[j]?.length ?? 0)) + 1.5}ch`;
  return (
    <div className={styles.scroller} tabIndex={0}>
      <div
        className={styles.entries}
        data-shown
        data-bare={part.type !== 'matrix' || undefined}
        data-wraps={isVector || undefined}
      >
        {cells.map((row, i) => (
          <div key={i}>
            {row.map((cell, j) => (
              <span
                key={j}
                style={{ minWidth: widthOf(j) }}
                data-wrong={isWrong(i, j) || undefined}
              >
                {cell}
                {isWrong(i, j) && <span className="visually-hidden"> ({t.wrongEntry})</span>}
              </span>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}

/** The lines at which a program failed on the examples. */
export function faultsOf({ examples = [] }: PartReport['analysis']): EditorDiagnostic[] {
  const byLine = new Map(
    examples.flatMap(({ fault }) => (fault?.line ? [[fault.line, fault.message]] : [])),
  );
  return [...byLine].map(([line, message]) => ({ line, message }));
}

interface AnswerViewProps {
  part: PartView;
  answer?: Answer;
  /** With it, the answer is shown as it was read, with its faults marked. */
  report?: PartReport;
}

/** An answer that was given. */
export function AnswerView({ part, answer, report }: AnswerViewProps): ReactElement {
  const t = useMessages(messages);
  if (typeof answer === 'object') {
    return (
      <CodeEditor
        readOnly
        label={t.submittedProgram}
        language={answer.language}
        value={answer.source}
        diagnostics={report && faultsOf(report.analysis)}
      />
    );
  }
  if (!answer?.trim()) return <span className="muted">{t.noAnswer}</span>;
  if (part.type === 'written') return <Markdown text={answer} />;
  if (report?.position !== undefined) return <Excerpt text={answer} position={report.position} />;
  const read = report?.readAs;
  const chosen = part.options?.filter(({ id }) => chosenIn(read ?? answer).includes(id)) ?? [];
  if (chosen.length > 0)
    return (
      <div>
        {chosen.map(({ id, text }) => (
          <Markdown key={id} text={text} />
        ))}
      </div>
    );
  if (read?.startsWith('[') && ['vector', 'matrix', 'sequence', 'table'].includes(part.type)) {
    return (
      <Entries
        part={part}
        cells={cellsOfReading(read)}
        wrong={report?.analysis.wrongEntries ?? []}
      />
    );
  }
  return <code className={`lines ${styles.typed}`}>{read ?? answer}</code>;
}
