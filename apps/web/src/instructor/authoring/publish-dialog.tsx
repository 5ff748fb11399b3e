import { type AuthorFault, type BankProblem, bankRoutes, Refusal } from '@cotes/contracts';
import type { ReactElement } from 'react';
import { refreshQueries, useAction } from '../../api';
import { Failure, Loading, Notice } from '../../design';
import { useMessages } from '../../language';
import { useCourse } from '../../shell';
import { ActionDialog, errorsOf } from '../forms';
import { messages } from './messages';
import type { Unpublished } from './unpublished';
import type { LivePreview } from './use-preview';

interface PublishDialogProps extends Unpublished {
  /** The one that was opened, if any. */
  problem?: BankProblem;
  preview: LivePreview;
  onFaults: (text: string, faults: AuthorFault[]) => void;
  onPublished: (problem: BankProblem) => unknown;
  onClose: () => void;
}

export function PublishDialog({
  text,
  problem,
  preview,
  ...props
}: PublishDialogProps): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const publish = useAction(bankRoutes.publish, { refresh: false, onSuccess: props.onPublished });
  const isFaulty = preview.isCurrent && preview.faults.length > 0;
  const id = preview.isCurrent && !isFaulty ? preview.shown?.view.id : undefined;
  // Under another id the text is a new problem, which must not replace one that has that id.
  const baseVersion = id === problem?.slug ? props.baseVersion : 0;
  const isStale = publish.error instanceof Refusal && publish.error.code === 'stale-version';
  function onError(error: Error): void {
    const faults = errorsOf(error).flatMap(({ line, column = 1, message }) =>
      line ? { line, column, message } : [],
    );
    if (faults.length > 0) props.onFaults(text, faults);
    void refreshQueries();
  }
  return (
    <ActionDialog
      title={t.publishTitle}
      verb={t.publish}
      disabled={!id}
      action={{ isPending: publish.isPending, error: isStale ? null : publish.error }}
      onClose={props.onClose}
      onSubmit={() =>
        publish.mutate(
          { params: { course: course.slug }, body: { text, baseVersion } },
          { onError },
        )
      }
    >
      {!preview.isCurrent && !preview.error && <Loading label={t.checking} />}
      <Failure error={preview.error} onRetry={preview.retry} />
      {isFaulty && <Notice tone="bad">{t.mendFirst}</Notice>}
      {id && <p>{baseVersion ? t.makesVersion(baseVersion + 1) : t.makesNew(id)}</p>}
      {id && problem && (
        <p className="muted">{baseVersion ? t.setsFollow : t.leavesOld(problem.slug)}</p>
      )}
      {isStale && <Notice tone="bad">{baseVersion ? t.overtaken : t.idTaken}</Notice>}
    </ActionDialog>
  );
}
