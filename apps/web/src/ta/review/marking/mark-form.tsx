import { type ReactElement, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { Button, Card, Failure, Form, Notice, Row, Stack } from '../../../design';
import { useFormat, useMessages } from '../../../language';
import { Markdown } from '../../../maths';
import { Score } from '../../score';
import { ShortcutButton } from '../shortcut-button';
import { awardOf, withFullMarks } from './draft';
import { MarkFields } from './mark-fields';
import { messages } from './messages';
import { type MarkTarget, useMarking } from './use-marking';

interface ConflictProps {
  target: MarkTarget;
  onKeep: () => void;
  onReplace: () => void;
}

function Conflict({ target: { part, state }, onKeep, onReplace }: ConflictProps): ReactElement {
  const t = useMessages(messages);
  const frame = useRef<HTMLDivElement>(null);
  // The notice takes the focus rather than a button, which a key meant for the comment would press.
  useEffect(() => frame.current!.focus(), []);
  return (
    <div ref={frame} tabIndex={-1}>
      <Notice tone="warning">
        <Stack gap="small">
          {part.mark && state.marker ? (
            <p>
              {t.conflict(state.marker.name)}{' '}
              <strong>
                <Score points={part.points} of={part.maxPoints} />
              </strong>
            </p>
          ) : (
            <p>{t.withdrawn}</p>
          )}
          {part.mark?.comment && <Markdown text={part.mark.comment} />}
          <Row gap="small">
            <Button small onClick={onKeep}>
              {t.keepTheirs}
            </Button>
            <Button small onClick={onReplace}>
              {t.useMine}
            </Button>
          </Row>
        </Stack>
      </Notice>
    </div>
  );
}

function Provenance({ target: { part, state } }: { target: MarkTarget }): ReactElement | null {
  const t = useMessages(messages);
  const format = useFormat();
  const { marker, markedAt, automatic } = state;
  const isMarked = part.mark && marker && markedAt;
  if (!isMarked && automatic.status === 'pending') return null;
  return (
    <p className="hint">
      {isMarked && t.markedBy(marker.name, format.dateTime(markedAt))}{' '}
      {automatic.status !== 'pending' && (
        <>
          {t.automatic} <Score points={automatic.points} of={part.maxPoints} />
        </>
      )}
    </p>
  );
}

interface MarkFormProps {
  target: MarkTarget;
  /** Moves on, where this part is what the queue was waiting for. */
  onDone?: () => void;
}

export function MarkForm({ target, onDone }: MarkFormProps): ReactElement {
  const t = useMessages(messages);
  const { part, state } = target;
  const marking = useMarking(target, onDone);
  const { draft, hasConflict, isBusy } = marking;
  const [wantsAll, setWantsAll] = useState(false);
  const frame = useRef<HTMLDivElement>(null);
  function save(version: number): void {
    const isComplete = marking.save(version);
    flushSync(() => setWantsAll(!isComplete));
    frame.current?.querySelector<HTMLElement>('[aria-invalid]')?.focus();
  }
  function discard(): void {
    setWantsAll(false);
    marking.discard();
    frame.current?.querySelector('input')?.focus();
  }
  function keepTheirs(): void {
    discard();
    if (part.mark) onDone?.();
  }
  return (
    <div ref={frame} data-marking>
      <Card
        title={state.automatic.status === 'pending' ? t.mark : t.override}
        actions={
          <strong>
            <Score points={awardOf(draft, part)?.total ?? null} of={part.maxPoints} />
          </strong>
        }
      >
        <Provenance target={target} />
        {hasConflict && (
          <Conflict target={target} onKeep={keepTheirs} onReplace={() => save(state.version)} />
        )}
        <Form onSubmit={() => hasConflict || save(draft.version)}>
          <MarkFields target={target} marking={marking} wantsAll={wantsAll} />
          <Failure error={marking.error} />
          <Row gap="small">
            <ShortcutButton
              shortcut="Control+Enter"
              type="submit"
              variant="primary"
              busy={isBusy}
              disabled={hasConflict}
            >
              {onDone ? t.saveAndNext : t.save}
            </ShortcutButton>
            <ShortcutButton
              shortcut="Alt+A"
              onClick={() => marking.edit(withFullMarks(draft, part))}
            >
              {t.fullMarks}
            </ShortcutButton>
          </Row>
        </Form>
        <Row gap="small" justify="between">
          <span className="hint" role="status">
            {marking.isSaved && t.saved}
            {marking.isEdited && t.unsaved}
          </span>
          {marking.isEdited && (
            <Button small variant="quiet" onClick={discard}>
              {t.discard}
            </Button>
          )}
          {part.mark && !hasConflict && !marking.isEdited && (
            <Button small variant="danger" busy={isBusy} onClick={marking.withdraw}>
              {t.withdraw}
            </Button>
          )}
        </Row>
      </Card>
    </div>
  );
}
