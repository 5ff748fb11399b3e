import type { ProgramLanguage } from '@cotes/contracts';
import { lazy, type ReactElement, Suspense } from 'react';
import { Loading } from '../design';

export interface EditorDiagnostic {
  /** From 1, as is the column. Without a column, the whole line is marked. */
  line: number;
  column?: number;
  message: string;
}

export interface CodeEditorProps {
  label: string;
  language: ProgramLanguage | 'yaml';
  value: string;
  onChange?: (value: string) => void;
  readOnly?: boolean;
  diagnostics?: readonly EditorDiagnostic[];
  /** A CSS length. Without it, the editor grows with its text. */
  height?: string;
  /** Each new object moves the cursor there. */
  reveal?: Pick<EditorDiagnostic, 'line' | 'column'>;
}

const Editor = lazy(async () => ({ default: (await import('./code-mirror')).CodeMirror }));

export function CodeEditor(props: CodeEditorProps): ReactElement {
  return (
    <Suspense fallback={<Loading />}>
      <Editor {...props} />
    </Suspense>
  );
}
