import type { PartView, Program, ProgramLanguage } from '@cotes/contracts';
import { FolderOpen, RotateCcw } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button, Disclosure, FileButton, Notice, Row, SelectField, Table } from '../design';
import { CodeEditor, type EditorDiagnostic } from '../editor';
import { useMessages } from '../language';
import { recall, remember } from '../state';
import { messages } from './messages';
import styles from './problem.module.css';
import {
  LANGUAGE_IDS,
  languageOfFile,
  PROGRAM_LANGUAGES,
  readSource,
  type SourceFault,
} from './source-file';

interface ProgramInputProps {
  part: PartView;
  value?: Program;
  onChange: (value: Program) => void;
  diagnostics?: EditorDiagnostic[];
  readOnly?: boolean;
  /** Names the place where programs in the languages not chosen are kept. */
  shelf?: string;
}

export function Arguments({ values }: { values: { name: string; value: string }[] }): ReactElement {
  return (
    <code className={styles.arguments}>
      {values.map(({ name, value }) => (
        <span key={name} className="lines">
          {name} = {value}
        </span>
      ))}
    </code>
  );
}

/** An untouched starter file is shown, but is no answer. */
export function ProgramInput({
  part,
  value,
  onChange,
  diagnostics,
  readOnly,
  shelf,
}: ProgramInputProps): ReactElement {
  const t = useMessages(messages);
  const offered = part.languages ?? LANGUAGE_IDS;
  const [usual, setUsual] = useState(() => recall('program-language'));
  const [shelved, setShelved] = useState<Partial<Record<ProgramLanguage, string>>>({});
  const [note, setNote] = useState<SourceFault | 'restarted'>();
  const usable = LANGUAGE_IDS.filter((id) => offered.includes(id));
  const language =
    value?.language ?? usable.find((id) => id === usual) ?? usable[0] ?? LANGUAGE_IDS[0];
  const starterIn = (id: ProgramLanguage): string => part.starters?.[id] ?? '';
  const forbidden = part.forbiddenRoutines?.[language] ?? [];

  function change(next: Program): void {
    setNote(undefined);
    if (value && next.language !== language) {
      setShelved({ ...shelved, [language]: value.source });
      if (shelf) remember(`${shelf}:${language}`, value.source);
    }
    onChange(next);
  }

  function switchTo(id: ProgramLanguage): void {
    remember('program-language', id);
    setUsual(id);
    const kept = shelved[id] ?? (shelf ? recall(`${shelf}:${id}`) : null);
    if (value || kept) change({ language: id, source: kept ?? starterIn(id) });
  }

  async function open(file: File): Promise<void> {
    const read = await readSource(file);
    if ('fault' in read) setNote(read.fault);
    else change({ language: languageOfFile(file.name) ?? language, source: read.source });
  }

  function restart(): void {
    onChange({ language, source: starterIn(language) });
    setNote('restarted');
  }

  return (
    <>
      {part.examples && part.examples.length > 0 && (
        <Disclosure title={t.examples(part.examples.length)}>
          <Table
            caption={t.examples(part.examples.length)}
            rows={part.examples}
            rowKey={(_, i) => i}
            columns={[
              { header: t.arguments, cell: (example) => <Arguments values={example.arguments} /> },
              part.examples.some(({ expected }) => expected) && {
                header: t.result,
                cell: ({ expected }) => <code className="lines">{expected}</code>,
              },
            ]}
          />
        </Disclosure>
      )}
      <Row justify="between">
        <SelectField
          hideLabel
          label={t.language}
          value={language}
          disabled={readOnly}
          onChange={({ target }) => switchTo(target.value as ProgramLanguage)}
        >
          {LANGUAGE_IDS.map((id) => (
            <option key={id} value={id} disabled={!offered.includes(id)}>
              {offered.includes(id)
                ? PROGRAM_LANGUAGES[id].name
                : t.unavailable(PROGRAM_LANGUAGES[id].name)}
            </option>
          ))}
        </SelectField>
        {!readOnly && (
          <Row gap="small">
            <FileButton small icon={FolderOpen} onFile={(file) => void open(file)}>
              {t.upload}
            </FileButton>
            <Button small icon={RotateCcw} disabled={!value} onClick={restart}>
              {t.restart}
            </Button>
          </Row>
        )}
      </Row>
      {note &&
        (note === 'restarted' ? (
          <Notice>{t.restartHint}</Notice>
        ) : (
          <Notice tone="bad">{t.files[note]}</Notice>
        ))}
      <CodeEditor
        key={language}
        label={t.program}
        language={language}
        value={value?.source ?? starterIn(language)}
        onChange={(source) => change({ language, source })}
        diagnostics={diagnostics}
        readOnly={readOnly}
      />
      {forbidden.length > 0 && <p className="hint">{t.without(forbidden.join(', '))}</p>}
    </>
  );
}
