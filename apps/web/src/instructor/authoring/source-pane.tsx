import type { AuthorFault } from '@cotes/contracts';
import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, Failure, Notice, Stack } from '../../design';
import { CodeEditor, type CodeEditorProps } from '../../editor';
import { useMessages } from '../../language';
import styles from './authoring.module.css';
import { messages } from './messages';
import type { LivePreview } from './use-preview';

interface SourcePaneProps extends Pick<CodeEditorProps, 'value' | 'onChange' | 'reveal'> {
  preview: LivePreview;
  faults: AuthorFault[];
  onReveal: (place: AuthorFault) => void;
}

export function SourcePane({
  preview,
  faults,
  onReveal,
  ...editor
}: SourcePaneProps): ReactElement {
  const t = useMessages(messages);
  return (
    <div className={styles.source}>
      <Stack gap="small">
        <CodeEditor
          {...editor}
          label={t.source}
          language="yaml"
          diagnostics={faults}
          height="max(20rem, 100vh - 23rem)"
        />
        <Failure error={preview.error} onRetry={preview.retry} />
        {faults.length > 0 && (
          <Notice tone="bad">
            <ul className={styles.faults} aria-label={t.faults}>
              {faults.map((fault, i) => (
                <li key={i}>
                  <Button small variant="quiet" onClick={() => onReveal({ ...fault })}>
                    {t.line(fault.line)}
                  </Button>
                  <span className="lines">{fault.message}</span>
                </li>
              ))}
            </ul>
          </Notice>
        )}
        {faults.length === 0 && !preview.error && (
          <p className="muted small">
            {preview.isCurrent && <Check aria-hidden />}{' '}
            {preview.isCurrent ? t.noFaults : t.checking}
          </p>
        )}
      </Stack>
    </div>
  );
}
