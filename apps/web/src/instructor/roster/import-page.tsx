import { type RosterEncoding, rosterRoutes } from '@cotes/contracts';
import { Mail, Upload } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useAction } from '../../api';
import {
  Button,
  Card,
  Checkbox,
  Failure,
  FileButton,
  Loading,
  Notice,
  Page,
  Row,
  SelectField,
  Table,
  usePaging,
} from '../../design';
import { useMessages } from '../../language';
import { coursePath, useCourse } from '../../shell';
import { errorsOf } from '../forms';
import { optionsOf } from '../sets/policies';
import { importMessages } from './import-messages';
import { ImportPlan } from './import-plan';
import { InvitationsDialog } from './invitations-dialog';
import { messages } from './messages';

/** What fits in a request once it is in base64, with room for the other fields. */
const MAX_BYTES = ((rosterRoutes.import.maxBytes ?? 0) * 3) / 4 - 1000;

interface Request {
  file?: { name: string; base64: string };
  removeMissing: boolean;
  encoding?: RosterEncoding;
}

async function base64Of(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

function Refused({ error }: { error: unknown }): ReactElement {
  const t = useMessages(importMessages);
  const errors = errorsOf(error);
  if (errors.length === 0) return <Failure error={error} />;
  return (
    <>
      <Notice tone="bad">{t.refused}</Notice>
      <Table
        caption={t.cause}
        rows={errors}
        rowKey={(_, i) => i}
        columns={[
          {
            header: t.where,
            cell: ({ field }) => <span className="nowrap">{field.replace(/^row/, t.row)}</span>,
          },
          { header: t.cause, cell: ({ message }) => <span className="lines">{message}</span> },
        ]}
      />
    </>
  );
}

export function ImportPage(): ReactElement {
  const t = useMessages(importMessages);
  const words = useMessages(messages);
  const course = useCourse();
  const { setOffset } = usePaging();
  const [request, setRequest] = useState<Request>({ removeMissing: false });
  const [fault, setFault] = useState<'tooLarge' | 'unreadable'>();
  const [isInviting, setInviting] = useState(false);
  const dryRun = useAction(rosterRoutes.import, { refresh: false });
  const apply = useAction(rosterRoutes.import);

  function plan(next: Request): void {
    const { file, ...options } = next;
    setRequest(next);
    setOffset(0);
    apply.reset();
    if (!file) return dryRun.reset();
    dryRun.mutate({
      params: { course: course.slug },
      body: { ...options, file: file.base64, dryRun: true },
    });
  }
  async function choose(file: File): Promise<void> {
    const isTooLarge = file.size > MAX_BYTES;
    const base64 = isTooLarge ? undefined : await base64Of(file).catch(() => undefined);
    const isRead = base64 !== undefined;
    setFault(isRead ? undefined : isTooLarge ? 'tooLarge' : 'unreadable');
    plan({
      removeMissing: request.removeMissing,
      file: isRead ? { name: file.name, base64 } : undefined,
    });
  }

  const shown = apply.data ?? dryRun.data;
  const needsEncoding = errorsOf(dryRun.error).some(({ code }) => code === 'ambiguous-encoding');
  const { data, variables: planned } = dryRun;
  const actions = apply.data ? (
    <Button variant="primary" icon={Mail} onClick={() => setInviting(true)}>
      {words.invite}
    </Button>
  ) : (
    planned &&
    !!data?.changes.length && (
      <Button
        variant="primary"
        busy={apply.isPending}
        onClick={() => apply.mutate({ ...planned, body: { ...planned.body, dryRun: false } })}
      >
        {t.apply(data.changes.length)}
      </Button>
    )
  );
  return (
    <Page
      title={t.title}
      lead={t.lead}
      crumbs={[{ label: words.roster, to: coursePath(course, 'roster') }]}
    >
      <Card>
        <p>{t.format}</p>
        <fieldset className="stack" disabled={apply.isPending}>
          <Row>
            <FileButton
              icon={Upload}
              accept=".csv,.tsv,.txt,.xlsx"
              onFile={(file) => void choose(file)}
            >
              {t.choose}
            </FileButton>
            <span className="lines">{request.file?.name}</span>
          </Row>
          <Checkbox
            label={t.removeMissing}
            hint={t.removeMissingHint}
            checked={request.removeMissing}
            onChange={({ target }) => plan({ ...request, removeMissing: target.checked })}
          />
          {(needsEncoding || request.encoding) && (
            <Row>
              <SelectField
                label={t.encoding}
                hint={t.encodingHint}
                options={optionsOf(t.encodings)}
                value={request.encoding ?? ''}
                onChange={({ target }) =>
                  plan({ ...request, encoding: (target.value as RosterEncoding) || undefined })
                }
              />
            </Row>
          )}
        </fieldset>
      </Card>
      {fault && <Notice tone="bad">{t[fault]}</Notice>}
      {dryRun.isPending && <Loading label={t.reading} />}
      <Refused error={apply.error ?? dryRun.error} />
      {apply.data && <Notice tone="good">{t.applied}</Notice>}
      {shown && <ImportPlan plan={shown} actions={actions} />}
      {isInviting && <InvitationsDialog onClose={() => setInviting(false)} />}
    </Page>
  );
}
