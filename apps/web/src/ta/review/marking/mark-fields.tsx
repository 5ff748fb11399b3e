import type { ReactElement, ReactNode } from 'react';
import { Checkbox, TextArea, TextField } from '../../../design';
import { useFormat, useMessages } from '../../../language';
import { Markdown } from '../../../maths';
import { words } from '../../words';
import styles from '../review.module.css';
import { lacksReason, readPoints, typedFor } from './draft';
import { messages } from './messages';
import type { Marking, MarkTarget } from './use-marking';

const LONGEST_REMARK = 10_000;

interface PointsProps {
  label: ReactNode;
  most: number;
  value: string;
  onChange: (value: string) => void;
  wantsValue: boolean;
}

function PointsField({ label, most, value, onChange, wantsValue }: PointsProps): ReactElement {
  const t = useMessages(messages);
  const worth = useFormat().number(most, 6);
  const isFaulty = (wantsValue || /[^.,]/.test(value)) && readPoints(value, most) === undefined;
  return (
    <div className={styles.points}>
      <TextField
        label={label}
        hint={`/ ${worth}`}
        error={isFaulty && t.range(worth)}
        inputMode="decimal"
        autoComplete="off"
        value={value}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => onChange(target.value)}
      />
    </div>
  );
}

interface FieldsProps {
  target: MarkTarget;
  marking: Marking;
  /** After an attempt to save, blanks are faults too. */
  wantsAll: boolean;
}

export function MarkFields({
  target: { part, state },
  marking: { draft, edit },
  wantsAll,
}: FieldsProps): ReactElement {
  const t = useMessages(messages);
  const w = useMessages(words);
  const { rubric = [] } = part;
  return (
    <>
      {draft.byRubric ? (
        rubric.map(({ id, text, points }) => (
          <PointsField
            key={id}
            label={<Markdown inline text={text} />}
            most={points}
            wantsValue={wantsAll}
            value={typedFor(draft, id)}
            onChange={(typed) => edit({ criteria: [...new Map(draft.criteria).set(id, typed)] })}
          />
        ))
      ) : (
        <>
          <PointsField
            label={w.points}
            most={part.maxPoints}
            wantsValue={wantsAll}
            value={draft.points}
            onChange={(points) => edit({ points })}
          />
          <TextField
            label={t.reason}
            hint={t.reasonHint}
            error={wantsAll && lacksReason(draft, state, part) && t.noReason}
            maxLength={LONGEST_REMARK}
            value={draft.reason}
            onChange={({ target }) => edit({ reason: target.value })}
          />
        </>
      )}
      <TextArea
        label={t.comment}
        hint={t.commentHint}
        rows={3}
        maxLength={LONGEST_REMARK}
        value={draft.comment}
        onChange={({ target }) => edit({ comment: target.value })}
      />
      {draft.comment.includes('$') && <Markdown text={draft.comment} />}
      {rubric.length > 0 && (
        <Checkbox
          label={t.withoutRubric}
          checked={!draft.byRubric}
          onChange={({ target }) => edit({ byRubric: !target.checked })}
        />
      )}
    </>
  );
}
