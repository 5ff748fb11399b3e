import type { Analysis, CaseReport, PartView } from '@cotes/contracts';
import { memo, type ReactElement } from 'react';
import { Badge, Disclosure, Progress } from '../design';
import { useFormat, useMessages } from '../language';
import { Markdown } from '../maths';
import { Arguments } from '../problem';
import { messages } from './messages';
import { CallsPicture } from './pictures';
import styles from './report.module.css';

const TONES = { passed: 'good', failed: 'bad', skipped: 'neutral' } as const;

function Case({ report }: { report: CaseReport }): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const { status, returned, expected, error, allowed, fault, printed } = report;
  const rows = [
    [t.returned, returned],
    [t.expected, status === 'failed' ? expected : undefined],
    [
      t.error,
      status === 'failed' && error !== undefined && allowed !== undefined
        ? t.allowed(format.scientific(error), format.scientific(allowed))
        : undefined,
    ],
    [t.printed, printed],
  ].filter(([, value]) => value !== undefined);
  return (
    <div className={styles.case}>
      <div className={styles.head}>
        <Arguments values={report.arguments ?? []} />
        <Badge tone={TONES[status]}>{t.caseStatuses[status]}</Badge>
      </div>
      {fault && <pre>{fault.line ? `${t.line(fault.line)}: ${fault.message}` : fault.message}</pre>}
      <dl className={styles.pairs}>
        {rows.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              <code className="lines">{value}</code>
            </dd>
          </div>
        ))}
      </dl>
      <CallsPicture calls={report.calls} />
    </div>
  );
}

interface CasesProps {
  part?: PartView;
  analysis: Analysis;
  /** Whether the examples start unfolded. */
  open?: boolean;
}

/** How a program fared, by group and on each case that may be shown. */
export const Cases = memo(function Cases({ part, analysis, open }: CasesProps): ReactElement {
  const t = useMessages(messages);
  const { caseGroups = [], examples = [], printed } = analysis;
  const hidden = analysis.hiddenCases?.filter((each) => each.arguments) ?? [];
  const titleOf = (id: string): string =>
    part?.caseGroups?.find((group) => group.id === id)?.title ?? id;
  return (
    <>
      {caseGroups.length > 0 && (
        <ul className={styles.groups} aria-label={t.cases}>
          {caseGroups.map(({ id, passed, cases }) => (
            <li key={id}>
              <Markdown inline text={titleOf(id)} />
              <Progress
                label={titleOf(id)}
                value={passed}
                max={cases}
                tone={passed === cases ? 'good' : 'warning'}
              />
              <span>{t.passedOf(passed, cases)}</span>
            </li>
          ))}
        </ul>
      )}
      {printed && (
        <Disclosure title={t.printed} open={open}>
          <pre>{printed}</pre>
        </Disclosure>
      )}
      {examples.length > 0 && (
        <Disclosure
          open={open}
          title={t.examples(
            examples.filter(({ status }) => status === 'passed').length,
            examples.length,
          )}
        >
          {examples.map((example, i) => (
            <Case key={i} report={example} />
          ))}
        </Disclosure>
      )}
      {hidden.length > 0 && (
        <Disclosure title={t.hiddenFailures}>
          {hidden.map((each, i) => (
            <Case key={i} report={each} />
          ))}
        </Disclosure>
      )}
    </>
  );
});
