import { type SetDetail, setRoutes } from '@cotes/contracts';
import { type ReactElement, useState } from 'react';
import { refreshQueries, useAction } from '../../api';
import { Button, Failure, Form, Notice, Row, Stack } from '../../design';
import { useMessages } from '../../language';
import { useCourse } from '../../shell';
import { errorsOf, LeaveGuard, useFieldErrors } from '../forms';
import { DATE_FIELDS, DatesCard } from './dates-card';
import { type CardProps, type Edits, withoutUnchanged } from './edits';
import { messages } from './messages';
import { ProblemsCard } from './problems-card';
import { AttemptsCard, BasicsCard, FeedbackCard } from './rule-cards';
import styles from './sets.module.css';

/** Under another tab it is hidden rather than removed, so that unsaved changes stay. */
export function SetForm({ set, hidden }: { set: SetDetail; hidden: boolean }): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const [typed, setTyped] = useState<Edits>({});
  const edits = withoutUnchanged(typed, set.settings);
  const isChanged = Object.keys(edits).length > 0;
  const save = useAction(setRoutes.update, {
    refresh: false,
    async onSuccess(_, { body }) {
      await refreshQueries();
      // Whatever was typed while the request was on its way is still unsaved.
      setTyped((now) => withoutUnchanged(now, { ...set.settings, ...body }));
    },
  });
  const fieldError = useFieldErrors(save.error);
  const [{ field, code } = { field: '', code: '' }] = errorsOf(save.error);
  const card: CardProps = {
    settings: { ...set.settings, ...edits },
    edit(more) {
      setTyped({ ...edits, ...more });
      if (!save.isPending) save.reset();
    },
    errorIn: (name) =>
      name === field && code === 'dates-out-of-order' ? t.outOfOrder : fieldError(name),
  };
  const isInField = ['title', ...DATE_FIELDS].some(fieldError);
  const movesMarks =
    set.settings.published && ['dueAt', 'lateCredits', 'counting'].some((name) => name in edits);
  function undo(): void {
    setTyped({});
    save.reset();
  }
  return (
    <>
      <div hidden={hidden}>
        <Form
          onSubmit={() =>
            save.mutate({ params: { course: course.slug, set: set.slug }, body: edits })
          }
        >
          <fieldset disabled={course.role !== 'instructor'}>
            <Stack>
              <BasicsCard {...card} />
              <ProblemsCard set={set} {...card} />
              <DatesCard {...card} />
              <AttemptsCard {...card} />
              <FeedbackCard {...card} />
            </Stack>
          </fieldset>
          {(isChanged || save.isSuccess) && (
            <div className={styles.saveBar}>
              {isInField ? (
                <Notice tone="bad">{t.notSaved}</Notice>
              ) : (
                <Failure error={save.error} />
              )}
              <Row justify="between">
                <span role="status">
                  {isChanged ? t.unsaved : t.saved}
                  {movesMarks && <span className="hint">{t.recredits}</span>}
                </span>
                <Row>
                  <Button variant="quiet" onClick={undo}>
                    {isChanged ? t.undo : t.close}
                  </Button>
                  {isChanged && (
                    <Button type="submit" variant="primary" busy={save.isPending}>
                      {t.save}
                    </Button>
                  )}
                </Row>
              </Row>
            </div>
          )}
        </Form>
      </div>
      {isChanged && <LeaveGuard />}
    </>
  );
}
