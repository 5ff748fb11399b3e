import type { PartPreview, PartView } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { useMessages } from '../language';
import { Latex } from '../maths';
import { cellsOfText, rowLengthsOf } from './cells';
import { messages } from './messages';
import styles from './problem.module.css';

const CONTEXT = 24;

/** The text around the place where it stops making sense. */
export function Excerpt({ text, position }: { text: string; position: number }): ReactElement {
  const flat = text.replace(/\s/g, ' ');
  const [culprit = ' '] = flat.slice(position);
  const end = position + culprit.length;
  return (
    <code className={styles.excerpt}>
      {position > CONTEXT && '…'}
      {flat.slice(Math.max(0, position - CONTEXT), position)}
      <mark>{culprit}</mark>
      {flat.slice(end, end + CONTEXT)}
      {flat.length > end + CONTEXT && '…'}
    </code>
  );
}

/** How the server reads an answer, or why it cannot. */
export function Reading({
  part,
  text,
  preview,
}: {
  part: PartView;
  text: string;
  preview?: PartPreview;
}): ReactElement | null {
  const t = useMessages(messages);
  if (!preview || preview.status === 'unanswered') return null;
  if (preview.status === 'read') {
    if (!preview.latex || part.type === 'choice') return null;
    return (
      <div className={styles.reading}>
        <span className="hint">{t.readAs}</span>
        <Latex latex={preview.latex} />
      </div>
    );
  }
  const lengths = rowLengthsOf(part);
  const empty =
    lengths &&
    cellsOfText(text, lengths)
      ?.flat()
      .filter((cell) => cell === '').length;
  if (empty) return <p className={styles.unfinished}>{t.emptyCells(empty)}</p>;
  return (
    <p className="field-error">
      {text && <Excerpt text={text} position={preview.position} />} {preview.message}
    </p>
  );
}
