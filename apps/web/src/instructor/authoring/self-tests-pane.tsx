import { type AuthorFault, authoringRoutes } from '@cotes/contracts';
import { Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { useAction } from '../../api';
import { Badge, Button, Card, Failure, Notice, Row, Table } from '../../design';
import { useMessages } from '../../language';
import { useCourse } from '../../shell';
import { messages } from './messages';

interface SelfTestsPaneProps {
  text: string;
  onFaults: (text: string, faults: AuthorFault[]) => void;
  onReveal: (place: { line: number }) => void;
}

export function SelfTestsPane({ text, onFaults, onReveal }: SelfTestsPaneProps): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const check = useAction(authoringRoutes.check, {
    refresh: false,
    onSuccess: ({ faults }, { body }) => onFaults(body.text, faults),
  });
  const { data } = check;
  function verdict(faults: number, variants: number): ReactElement {
    if (check.variables?.body.text !== text)
      return <Notice tone="neutral">{t.testsOutdated}</Notice>;
    return (
      <Notice tone={faults ? 'bad' : 'good'}>
        {faults ? t.failed(faults) : t.passed(variants)}
      </Notice>
    );
  }
  return (
    <Card>
      <p>{t.testsHint}</p>
      <Row>
        <Button
          icon={Play}
          busy={check.isPending}
          onClick={() => check.mutate({ params: { course: course.slug }, body: { text } })}
        >
          {t.runTests}
        </Button>
      </Row>
      <Failure error={check.error} />
      {data && verdict(data.faults.length, data.variants)}
      {!!data?.skippedPrograms && <Notice tone="warning">{t.skipped(data.skippedPrograms)}</Notice>}
      {!!data?.tests.length && (
        <Table
          caption={t.selfTests}
          rows={data.tests}
          rowKey={(_, i) => i}
          columns={[
            { header: t.test, cell: ({ name }, i) => name ?? t.testNumber(i + 1) },
            {
              header: t.result,
              cell: ({ passed }) => (
                <Badge tone={passed ? 'good' : 'bad'}>{passed ? t.pass : t.fail}</Badge>
              ),
            },
            {
              header: t.where,
              numeric: true,
              cell: ({ line }) => (
                <Button small variant="quiet" onClick={() => onReveal({ line })}>
                  {t.line(line)}
                </Button>
              ),
            },
          ]}
        />
      )}
    </Card>
  );
}
