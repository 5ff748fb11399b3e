import {
  type Answers,
  type ExampleRun,
  type PartView,
  programRoutes,
  Refusal,
  type Submission,
  workRoutes,
} from '@cotes/contracts';
import { Dices } from 'lucide-react';
import {
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  useEffect,
  useRef,
  useState,
} from 'react';
import { useAction } from '../../api';
import { Button, Failure, Notice, Row } from '../../design';
import { useFormat, useMessages } from '../../language';
import { answerTo, faultsOf, ProblemSheet } from '../../problem';
import { StatusBadge } from '../../report';
import { Confirmation } from './confirmation';
import type { Draft, DraftState } from './draft';
import { ExampleRunner } from './example-run';
import { messages } from './messages';
import { answersGiven, type Place } from './place';
import { usePreviews } from './use-previews';
import { refusedParts, useSubmit } from './use-submit';

interface AnswerCardProps extends Place {
  draft: Draft;
  state: DraftState;
  /** The attempt whose verdicts stand beside the answers that have not changed since. */
  graded?: Submission;
  onReceived: (id: string) => void;
}

export function AnswerCard({
  draft,
  state: { answers, status },
  graded,
  onReceived,
  ...place
}: AnswerCardProps): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const { params, problem } = place;
  const { attemptsLeft, closed, credit } = problem;
  const card = useRef<HTMLElement>(null);
  const [asking, setAsking] = useState<'submit' | 'fresh' | 'nothing'>();
  const previews = usePreviews(place, answers);
  const submit = useSubmit(place, onReceived);
  const run = useAction(programRoutes.tryOut, { refresh: false });
  const fresh = useAction(workRoutes.freshVariant, { onSuccess: () => clear() });
  const given = answersGiven(problem, answers);
  const blanks = problem.parts.length - Object.keys(given).length;
  const isEmpty = blanks === problem.parts.length;
  const isOver = closed || attemptsLeft === 0;
  const refused = refusedParts(submit, answers);
  const wasUnreadable =
    submit.error instanceof Refusal && submit.error.code === 'unreadable-answer';

  useEffect(
    () => card.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus(),
    [submit.error],
  );

  /** A program is as good for one variant as for another. */
  function clear(): void {
    run.reset();
    draft.change(
      Object.fromEntries(
        Object.entries(answers).filter(([, answer]) => typeof answer !== 'string'),
      ),
    );
  }

  function ask(): void {
    if (isOver || submit.isPending) return;
    if (isEmpty) return setAsking('nothing');
    const isCostly = attemptsLeft === 1 || (attemptsLeft !== null && blanks > 0);
    setAsking(isCostly ? 'submit' : undefined);
    if (!isCostly) submit.mutate(given);
  }

  function submitByKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.repeat) return;
    event.preventDefault();
    event.stopPropagation();
    ask();
  }

  const resultOf = ({ id }: PartView): ExampleRun['parts'][number] | undefined =>
    run.data?.parts.find((each) => each.id === id);

  function verdict({ id }: PartView): ReactNode {
    const answer = answerTo(given, id);
    const found = graded?.report?.parts.find((each) => each.id === id);
    const isSame =
      answer && JSON.stringify(answer) === JSON.stringify(answerTo(graded?.answers, id));
    return found && isSame && <StatusBadge status={found.status} />;
  }

  function runner(part: PartView): ReactNode {
    if (part.type !== 'code') return undefined;
    const program = answerTo(given, part.id);
    const only: Answers | undefined = program ? { [part.id]: program } : undefined;
    const isOwn = answerTo(run.variables?.body.answers, part.id) !== undefined;
    return (
      <ExampleRunner
        part={part}
        onRun={only && (() => run.mutate({ params, body: { answers: only } }))}
        busy={isOwn && run.isPending}
        error={isOwn && run.error}
        result={resultOf(part)}
      />
    );
  }

  return (
    <section ref={card} className="card" aria-label={t.problem} onKeyDownCapture={submitByKey}>
      <ProblemSheet
        problem={problem}
        answers={answers}
        onChange={draft.change}
        previews={[...refused, ...previews]}
        badge={verdict}
        below={runner}
        diagnostics={(part) => faultsOf(resultOf(part)?.analysis ?? {})}
        shelf={draft.key}
      />
      {isOver && <Notice tone="neutral">{closed ? t.closed : t.spent}</Notice>}
      {!isOver && credit < 100 && (
        <Notice tone="warning">{t.late(format.percent(credit / 100))}</Notice>
      )}
      {asking === 'nothing' && isEmpty && <Notice tone="warning">{t.nothing}</Notice>}
      {(!wasUnreadable || refused.length > 0) && <Failure error={submit.error} />}
      <Failure error={fresh.error} />
      <Row justify="between">
        <Row>
          <Button
            variant="primary"
            disabled={isOver}
            busy={submit.isPending}
            title={t.submitHint}
            onClick={ask}
          >
            {t.submit}
          </Button>
          {problem.practice && !isOver && (
            <Button
              variant="quiet"
              icon={Dices}
              busy={fresh.isPending}
              onClick={() => setAsking('fresh')}
            >
              {t.fresh}
            </Button>
          )}
        </Row>
        <span
          className={status === 'unsaved' ? 'field-error' : 'hint'}
          role={status === 'local' || status === 'unsaved' ? 'alert' : undefined}
        >
          {t.draft[status]}
        </span>
      </Row>
      {asking === 'submit' && (
        <Confirmation
          title={t.confirm}
          action={t.submit}
          onConfirm={() => submit.mutate(given)}
          onClose={() => setAsking(undefined)}
        >
          {blanks > 0 && t.blank(blanks)} {attemptsLeft && t.uses(attemptsLeft)}
        </Confirmation>
      )}
      {asking === 'fresh' && (
        <Confirmation
          title={t.fresh}
          onConfirm={() => fresh.mutate({ params })}
          onClose={() => setAsking(undefined)}
        >
          {t.freshWarning}
        </Confirmation>
      )}
    </section>
  );
}
