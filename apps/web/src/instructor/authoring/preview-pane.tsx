import {
  type Answers,
  type AuthorFault,
  authoringRoutes,
  type AuthorPreview,
  type FeedbackLevel,
  type PartView,
} from '@cotes/contracts';
import { Dices, FileWarning } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useAction } from '../../api';
import {
  Button,
  Card,
  Disclosure,
  Empty,
  Failure,
  Loading,
  Notice,
  Row,
  SelectField,
  Stack,
  TextField,
} from '../../design';
import { useFormat, useMessages } from '../../language';
import { Latex, Markdown } from '../../maths';
import { AnswerView, ProblemSheet } from '../../problem';
import { ReportView } from '../../report';
import { useCourse } from '../../shell';
import { optionsOf, policies } from '../sets/policies';
import styles from './authoring.module.css';
import { messages } from './messages';
import type { LivePreview } from './use-preview';

interface PreviewPaneProps {
  text: string;
  preview: LivePreview;
  onFaults: (text: string, faults: AuthorFault[]) => void;
}

function SeedSwitch({ seed, setSeed }: LivePreview): ReactElement {
  const t = useMessages(messages);
  return (
    <Row>
      <div className={styles.seed}>
        <span aria-hidden>{t.seed}</span>
        <TextField
          hideLabel
          label={t.seed}
          inputMode="numeric"
          maxLength={9}
          placeholder={t.printed}
          value={seed ?? ''}
          onChange={({ target }) => setSeed(target.value.replace(/\D/g, ''))}
        />
      </div>
      <Button icon={Dices} onClick={() => setSeed(String((seed ?? 0) + 1))}>
        {t.another}
      </Button>
      {seed !== undefined && (
        <Button variant="quiet" onClick={() => setSeed('')}>
          {t.backToPrinted}
        </Button>
      )}
    </Row>
  );
}

function Key({ part, keys }: { part: PartView; keys: AuthorPreview['keys'] }): ReactElement | null {
  const t = useMessages(messages);
  const { text, latex } = keys.find(({ id }) => id === part.id) ?? {};
  if (!text) return null;
  const typeset = latex ? <Latex latex={latex} /> : <Markdown text={text} />;
  return (
    <div className={styles.key}>
      <span className="hint">{t.key}</span>
      <div>{part.type === 'choice' ? <AnswerView part={part} answer={text} /> : typeset}</div>
    </div>
  );
}

function Trial({
  text,
  preview,
  onFaults,
  shown,
}: PreviewPaneProps & { shown: AuthorPreview }): ReactElement {
  const t = useMessages(messages);
  const levels = useMessages(policies).feedback;
  const format = useFormat();
  const course = useCourse();
  const [typed, setTyped] = useState<Answers>({});
  const [feedback, setFeedback] = useState<FeedbackLevel>('full');
  const trial = useAction(authoringRoutes.tryAnswers, {
    refresh: false,
    onSuccess: ({ faults }, { body }) => faults.length > 0 && onFaults(body.text, faults),
  });
  const { view, keys, solution } = shown;
  const values = Object.entries(shown.values).map(([name, value]) => `${name} = ${value}`);
  // A part may have been renamed since its answer was typed.
  const answers = Object.fromEntries(
    Object.entries(typed).filter(([id]) => view.parts.some((part) => part.id === id)),
  );
  const tried = trial.variables?.body;
  const report = tried?.text === text && tried.seed === preview.seed && trial.data?.report;
  const body = { text, seed: preview.seed, answers, feedback };
  return (
    <>
      <Card title={<Markdown inline text={view.title} />}>
        <ProblemSheet
          problem={view}
          answers={answers}
          onChange={setTyped}
          below={(part) => <Key part={part} keys={keys} />}
        />
        <Row align="end">
          <SelectField
            label={t.feedback}
            options={optionsOf(levels)}
            value={feedback}
            onChange={({ target }) => setFeedback(target.value as FeedbackLevel)}
          />
          <Button
            busy={trial.isPending}
            onClick={() => trial.mutate({ params: { course: course.slug }, body })}
          >
            {t.tryAnswers}
          </Button>
        </Row>
        <Failure error={trial.error} />
      </Card>
      {report && (
        <Card
          title={t.report}
          actions={
            <strong role="status">
              {format.number(report.points)} / {format.number(report.maxPoints)}
            </strong>
          }
        >
          <ReportView report={report} problem={view} answers={tried.answers} />
        </Card>
      )}
      {solution && (
        <Card title={t.solution}>
          <Markdown text={solution} />
        </Card>
      )}
      {values.length > 0 && (
        <Disclosure title={t.values}>
          <pre>{values.join('\n')}</pre>
        </Disclosure>
      )}
    </>
  );
}

/** The problem as a student would see it, with its keys, and a way to try answers. */
export function PreviewPane(props: PreviewPaneProps): ReactElement {
  const t = useMessages(messages);
  const { shown, faults, error } = props.preview;
  const isFaulty = faults.length > 0;
  return (
    <Stack>
      <SeedSwitch {...props.preview} />
      {shown && isFaulty && <Notice tone="warning">{t.outdated}</Notice>}
      {shown && <Trial {...props} shown={shown} />}
      {!shown && isFaulty && <Empty icon={FileWarning} title={t.noPreview} />}
      {!shown && !isFaulty && !error && <Loading />}
    </Stack>
  );
}
