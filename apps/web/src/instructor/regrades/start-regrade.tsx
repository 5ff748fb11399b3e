import { regradeRoutes, setRoutes } from '@cotes/contracts';
import { type ReactElement, useState } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../../api';
import { Button, Checkbox, SelectField } from '../../design';
import { useMessages } from '../../language';
import { coursePath, useCourse } from '../../shell';
import { ActionDialog } from '../forms';
import { messages } from './messages';

interface Target {
  set: string;
  problem: string;
  /** The one that the set grades against. */
  version: number;
  newest: number;
}

function StartDialog({
  set,
  problem,
  version: inUse,
  newest,
  onClose,
}: Target & { onClose: () => void }): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const navigate = useNavigate();
  const [version, setVersion] = useState(newest);
  const [wantsAll, setWantsAll] = useState(true);
  const regrades = wantsAll || version === inUse;
  const start = useAction(regradeRoutes.start, {
    async onSuccess({ id }) {
      await navigate(coursePath(course, 'regrades', id));
      onClose();
    },
  });
  const move = useAction(setRoutes.useVersion, { onSuccess: onClose });
  const action = regrades ? start : move;
  const numbers = Array.from({ length: newest }, (_, i) => newest - i);
  return (
    <ActionDialog
      title={t.title(problem)}
      verb={regrades ? t.preview : t.move}
      action={action}
      onSubmit={() =>
        action.mutate({ params: { course: course.slug, set, problem }, body: { version } })
      }
      onClose={onClose}
    >
      <SelectField
        label={t.version}
        value={version}
        onChange={({ target }) => setVersion(Number(target.value))}
        options={numbers.map((each) => ({
          value: String(each),
          label: t.versionOption(each, each === inUse),
        }))}
      />
      <Checkbox
        type="radio"
        name="reach"
        label={t.everything}
        hint={t.everythingHint}
        checked={regrades}
        onChange={() => setWantsAll(true)}
      />
      {version !== inUse && (
        <Checkbox
          type="radio"
          name="reach"
          label={t.onward}
          hint={t.onwardHint}
          checked={!regrades}
          onChange={() => setWantsAll(false)}
        />
      )}
    </ActionDialog>
  );
}

/** A button that moves a set's problem to a version, with or without grading its submissions again. */
export function StartRegrade(target: Target): ReactElement | null {
  const t = useMessages(messages);
  const [isOpen, setOpen] = useState(false);
  if (useCourse().role !== 'instructor') return null;
  return (
    <>
      <Button
        small
        variant={target.version < target.newest ? 'secondary' : 'quiet'}
        onClick={() => setOpen(true)}
      >
        {t.open}
      </Button>
      {isOpen && <StartDialog {...target} onClose={() => setOpen(false)} />}
    </>
  );
}
