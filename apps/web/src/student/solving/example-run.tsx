import type { ExampleRun, PartView } from '@cotes/contracts';
import { Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, Failure, Row } from '../../design';
import { useMessages } from '../../language';
import { Cases, Diagnoses, Pictures } from '../../report';
import { messages } from './messages';

interface ExampleRunProps {
  part: PartView;
  /** Missing while there is no program to run. */
  onRun?: () => void;
  busy: boolean;
  error: unknown;
  result?: ExampleRun['parts'][number];
}

export function ExampleRunner({ part, onRun, busy, error, result }: ExampleRunProps): ReactElement {
  const t = useMessages(messages);
  return (
    <div className="stack">
      <Row>
        <Button icon={Play} busy={busy} disabled={!onRun} onClick={onRun}>
          {t.run}
        </Button>
        <span className="hint">{t.runHint}</span>
      </Row>
      <Failure error={error} />
      {result && (
        <>
          <Diagnoses diagnoses={result.diagnoses} tone="warning" />
          <Cases open part={part} analysis={{ ...result.analysis, caseGroups: undefined }} />
          <Pictures analysis={result.analysis} />
        </>
      )}
      <span className="visually-hidden" role="status">
        {result &&
          t.ran(result.analysis.examples?.filter(({ status }) => status === 'passed').length ?? 0)}
      </span>
    </div>
  );
}
