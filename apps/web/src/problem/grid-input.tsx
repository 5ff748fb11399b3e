import { Grid3x3, TextCursorInput } from 'lucide-react';
import {
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactElement,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { Button } from '../design';
import { useMessages } from '../language';
import { cellAt, type Cells, cellsOfText, pasted, textOfCells } from './cells';
import { type InputProps, VERBATIM } from './input';
import { messages } from './messages';
import styles from './problem.module.css';
import { MathsInput } from './text-inputs';

function Grid({
  part,
  label,
  describedBy,
  value,
  onChange,
  preview,
  readOnly,
  cells,
}: InputProps & { cells: Cells }): ReactElement {
  const t = useMessages(messages);
  const frame = useRef<HTMLDivElement>(null);
  const isVector = part.shape?.length === 1;
  const isFull = cells.flat().every((cell) => cell !== '');
  const fault = preview?.status === 'invalid' && isFull ? cellAt(value, preview.position) : [];
  const widthOf = (j: number): string =>
    `${Math.min(26, Math.max(6, ...cells.map((row) => row[j]?.length ?? 0))) + 2.5}ch`;

  function move(event: KeyboardEvent<HTMLInputElement>, i: number, j: number): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
    const { selectionStart, selectionEnd, value: text } = event.currentTarget;
    const [to] = [
      event.key === 'ArrowUp' && [i - 1, j],
      event.key === 'ArrowDown' && [i + 1, j],
      event.key === 'ArrowLeft' && selectionStart === 0 && [i, j - 1],
      event.key === 'ArrowRight' && selectionEnd === text.length && [i, j + 1],
      event.key === 'Enter' && (j + 1 < cells[i].length ? [i, j + 1] : [i + 1, 0]),
    ].filter((place) => place !== false);
    const target =
      to && (frame.current!.children[to[0]]?.children[to[1]] as HTMLInputElement | undefined);
    if (!target) return;
    event.preventDefault();
    target.focus();
    target.select();
  }

  function paste(event: ClipboardEvent, i: number, j: number): void {
    const clip = event.clipboardData.getData('text/plain');
    const result = pasted(cells, i, j, clip);
    if (result === 'cell' || readOnly) return;
    event.preventDefault();
    onChange(result === 'text' ? clip : textOfCells(result));
  }

  return (
    <div className={styles.scroller}>
      <div
        ref={frame}
        className={styles.entries}
        data-bare={isVector || part.type !== 'matrix' || undefined}
        data-wraps={isVector || undefined}
        role="group"
        aria-label={label}
        aria-describedby={describedBy}
      >
        {cells.map((row, i) => (
          <div key={i}>
            {row.map((cell, j) => (
              <input
                {...VERBATIM}
                key={j}
                className={`control ${styles.maths}`}
                style={{ width: widthOf(j) }}
                aria-label={isVector ? t.entry(j + 1) : t.cell(i + 1, j + 1)}
                aria-invalid={fault[0] === i && fault[1] === j}
                value={cell}
                readOnly={readOnly}
                onChange={({ target }) =>
                  onChange(
                    textOfCells(cells.with(i, row.with(j, target.value.replaceAll('\t', ' ')))),
                  )
                }
                onKeyDown={(event) => move(event, i, j)}
                onPaste={(event) => paste(event, i, j)}
              />
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}

/** A grid while the answer fits one, and otherwise its text. */
export function GridInput({ lengths, ...input }: InputProps & { lengths: number[] }): ReactElement {
  const t = useMessages(messages);
  const cells = cellsOfText(input.value, lengths);
  const [asText, setAsText] = useState(!cells);
  // Once it is text it stays so until asked, or the field would vanish in mid-word.
  if (!cells && !asText) setAsText(true);
  const frame = useRef<HTMLDivElement>(null);
  const hadFocus = useRef(false);
  useLayoutEffect(() => {
    if (hadFocus.current) frame.current!.querySelector<HTMLElement>('.control')!.focus();
  }, [asText]);
  return (
    <div
      ref={frame}
      className={styles.grid}
      onFocus={() => (hadFocus.current = true)}
      onBlur={({ relatedTarget }) => (hadFocus.current = !relatedTarget)}
    >
      {cells && !asText ? (
        <Grid {...input} cells={cells} />
      ) : (
        <MathsInput {...input} placeholder={lengths.length > 1 ? t.textExample : undefined} />
      )}
      {!input.readOnly && cells && (
        <Button
          small
          variant="quiet"
          icon={asText ? Grid3x3 : TextCursorInput}
          onClick={() => setAsText(!asText)}
        >
          {asText ? t.asGrid : t.asText}
        </Button>
      )}
    </div>
  );
}
