import { structuredPatch } from 'diff';
import { Fragment, type ReactElement, useMemo } from 'react';
import { useMessages } from '../../language';
import styles from './authoring.module.css';
import { messages } from './messages';

const OPTIONS = { context: 2, stripTrailingCr: true, maxEditLength: 2000 };

function Line({ line }: { line: string }): ReactElement | null {
  const [sign, text] = [line[0], line.slice(1)];
  if (sign === '+')
    return (
      <ins data-tone="good">
        <span>+ </span>
        {text}
      </ins>
    );
  if (sign === '-')
    return (
      <del data-tone="bad">
        <span>− </span>
        {text}
      </del>
    );
  // A backslash starts the remark that the last line has no end.
  return sign === '\\' ? null : (
    <span>
      <span>{'  '}</span>
      {text}
    </span>
  );
}

export function Differences({ from, to }: { from: string; to: string }): ReactElement {
  const t = useMessages(messages);
  const patch = useMemo(() => structuredPatch('', '', from, to, '', '', OPTIONS), [from, to]);
  if (!patch?.hunks.length) return <p className="muted">{patch ? t.same : t.tooDifferent}</p>;
  return (
    <pre className={styles.differences} role="group" aria-label={t.differences}>
      {patch.hunks.map(({ newStart, lines }, i) => (
        <Fragment key={i}>
          <strong className="muted">{t.line(newStart)}</strong>
          {lines.map((line, j) => (
            <Line key={j} line={line} />
          ))}
        </Fragment>
      ))}
    </pre>
  );
}
