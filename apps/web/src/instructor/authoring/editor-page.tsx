import { type AuthorFault, type BankProblem, bankRoutes } from '@cotes/contracts';
import { Download } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import { refreshQueries, saveFile, useAction, useApi } from '../../api';
import { Badge, Button, Failure, Loaded, Notice, Page, Row } from '../../design';
import { useMessages } from '../../language';
import { coursePath, useCourse } from '../../shell';
import { ActionDialog, LeaveGuard } from '../forms';
import { Differences } from './differences';
import { messages } from './messages';
import { Overtaken, SetsBehind } from './notices';
import { PublishDialog } from './publish-dialog';
import starter from './starter.yaml?raw';
import { useUnpublished } from './unpublished';
import { usePreview } from './use-preview';
import { Workbench } from './workbench';

function Editor({ problem }: { problem?: BankProblem & { text: string } }): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const navigate = useNavigate();
  const newest = problem ?? { text: starter, version: 0 };
  const { unpublished, isStored, keep } = useUnpublished(problem?.slug);
  const text = unpublished?.text ?? newest.text;
  const isChanged = text !== newest.text;
  const baseVersion = unpublished && isChanged ? unpublished.baseVersion : newest.version;
  const preview = usePreview(text);
  // Faults that only grading or the self-tests find hold for the text in which they were found.
  const [found, setFound] = useState<{ text: string; faults: AuthorFault[] }>();
  const faults =
    preview.faults.length === 0 && found?.text === text ? found.faults : preview.faults;
  const [replacement, setReplacement] = useState<string>();
  const [stage, setStage] = useState<'editing' | 'publishing' | 'published'>('editing');
  const archive = useAction(bankRoutes.update);
  const isInstructor = course.role === 'instructor';

  const onFaults = (text: string, faults: AuthorFault[]): void => setFound({ text, faults });
  function change(next: string): void {
    keep(next === newest.text ? null : { text: next, baseVersion });
    setReplacement(undefined);
    setStage('editing');
  }
  async function onPublished({ slug }: BankProblem): Promise<void> {
    await refreshQueries();
    keep(null);
    setStage('published');
    if (slug !== problem?.slug)
      await navigate(coursePath(course, 'bank', slug), { state: 'saved' });
  }

  const lead = (
    <Row>
      {problem ? `${problem.slug} · ${t.version(problem.version)}` : t.startHere}
      {problem?.archived && <Badge>{t.archived}</Badge>}
      {isChanged && isStored && <Badge tone="warning">{t.kept}</Badge>}
    </Row>
  );
  const fileName = `${preview.shown?.view.id ?? problem?.slug ?? 'problem'}.yaml`;
  const actions = (
    <>
      {isChanged && (
        <Button variant="quiet" onClick={() => setReplacement(newest.text)}>
          {t.discard}
        </Button>
      )}
      {isInstructor && problem?.sets.length === 0 && (
        <Button
          busy={archive.isPending}
          onClick={() =>
            archive.mutate({
              params: { course: course.slug, problem: problem.slug },
              body: { archived: !problem.archived },
            })
          }
        >
          {problem.archived ? t.restore : t.archive}
        </Button>
      )}
      <Button icon={Download} onClick={() => saveFile(new Blob([text]), fileName)}>
        {t.download}
      </Button>
      {isInstructor && (
        <Button
          variant="primary"
          disabled={problem && !isChanged}
          onClick={() => setStage('publishing')}
        >
          {t.publish}
        </Button>
      )}
    </>
  );
  const discards = replacement === newest.text;
  return (
    <Page
      width="wide"
      title={problem?.title ?? t.newProblem}
      crumbs={[{ label: t.bank, to: coursePath(course, 'bank') }]}
      lead={lead}
      actions={actions}
    >
      <Failure error={archive.error} />
      {isChanged && !isStored && (
        <>
          <Notice tone="warning">{t.notKept}</Notice>
          <LeaveGuard />
        </>
      )}
      {baseVersion !== newest.version && (
        <Overtaken
          newest={newest}
          text={text}
          onKeep={() => keep({ text, baseVersion: newest.version })}
        />
      )}
      {stage === 'published' && <Notice tone="good">{t.published(newest.version)}</Notice>}
      {problem && <SetsBehind problem={problem} />}
      <Workbench
        {...{ text, preview, faults, onFaults }}
        slug={problem?.slug}
        onChange={change}
        onReplace={isChanged ? setReplacement : change}
      />
      {stage === 'publishing' && (
        <PublishDialog
          {...{ text, baseVersion, problem, preview, onFaults, onPublished }}
          onClose={() => setStage('editing')}
        />
      )}
      {replacement !== undefined && (
        <ActionDialog
          wide
          danger
          title={discards ? t.discardTitle : t.replaceTitle}
          verb={discards ? t.discard : t.replace}
          onSubmit={() => change(replacement)}
          onClose={() => setReplacement(undefined)}
        >
          <p>{t.lostLines}</p>
          <Differences from={text} to={replacement} />
        </ActionDialog>
      )}
    </Page>
  );
}

function PublishedEditor({ slug }: { slug: string }): ReactElement {
  const course = useCourse();
  const query = useApi(bankRoutes.read, { params: { course: course.slug, problem: slug } });
  if (query.data) return <Editor problem={query.data} />;
  return (
    <Page width="wide" title={slug}>
      <Loaded query={query}>{() => null}</Loaded>
    </Page>
  );
}

export function EditorPage(): ReactElement {
  const { problem } = useParams();
  return problem ? <PublishedEditor key={problem} slug={problem} /> : <Editor />;
}
