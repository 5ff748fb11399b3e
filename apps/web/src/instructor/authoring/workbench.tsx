import type { AuthorFault } from '@cotes/contracts';
import { type ReactElement, useState } from 'react';
import { Tabs, useAddressState } from '../../design';
import { useMessages } from '../../language';
import styles from './authoring.module.css';
import { messages } from './messages';
import { PreviewPane } from './preview-pane';
import { SelfTestsPane } from './self-tests-pane';
import { SourcePane } from './source-pane';
import type { LivePreview } from './use-preview';
import { VersionsPane } from './versions-pane';

interface WorkbenchProps {
  slug?: string;
  text: string;
  preview: LivePreview;
  faults: AuthorFault[];
  onChange: (text: string) => void;
  onReplace: (text: string) => void;
  onFaults: (text: string, faults: AuthorFault[]) => void;
}

/** The text, beside what it gives. */
export function Workbench({
  slug,
  text,
  preview,
  onFaults,
  ...props
}: WorkbenchProps): ReactElement {
  const t = useMessages(messages);
  const [asked, setTab] = useAddressState('tab', 'preview');
  const [reveal, setReveal] = useState<{ line: number }>();
  const tabs = [
    { id: 'preview', label: t.preview },
    { id: 'tests', label: t.selfTests },
    ...(slug ? [{ id: 'versions', label: t.versions }] : []),
  ];
  const tab = tabs.some(({ id }) => id === asked) ? asked : 'preview';
  return (
    <div className={styles.panes}>
      <SourcePane
        value={text}
        onChange={props.onChange}
        preview={preview}
        faults={props.faults}
        reveal={reveal}
        onReveal={setReveal}
      />
      <Tabs label={t.panes} tabs={tabs} value={tab} onChange={setTab}>
        {/* Hidden rather than removed, so that typed answers and results stay. */}
        <div hidden={tab !== 'preview'}>
          <PreviewPane text={text} preview={preview} onFaults={onFaults} />
        </div>
        <div hidden={tab !== 'tests'}>
          <SelfTestsPane text={text} onFaults={onFaults} onReveal={setReveal} />
        </div>
        {slug && tab === 'versions' && (
          <VersionsPane problem={slug} text={text} onUse={props.onReplace} />
        )}
      </Tabs>
    </div>
  );
}
