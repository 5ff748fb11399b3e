import type { Answers, PartPreview, PartView, ProblemView } from '@cotes/contracts';
import { type ReactElement, type ReactNode, useId } from 'react';
import type { EditorDiagnostic } from '../editor';
import { useFormat, useMessages } from '../language';
import { Markdown } from '../maths';
import { rowLengthsOf } from './cells';
import { GridInput } from './grid-input';
import { type Answer, answerTo, type InputProps, letterOf } from './input';
import { messages } from './messages';
import styles from './problem.module.css';
import { ProgramInput } from './program-input';
import { Reading } from './reading';
import { ChoiceInput, MathsInput, WrittenInput } from './text-inputs';

interface ProblemSheetProps {
  problem: ProblemView;
  answers: Answers;
  onChange: (answers: Answers) => void;
  /** How the answers were read. */
  previews?: readonly PartPreview[];
  readOnly?: boolean;
  /** More to show beside a part's points, and under its input. */
  badge?: (part: PartView) => ReactNode;
  below?: (part: PartView) => ReactNode;
  diagnostics?: (part: PartView) => EditorDiagnostic[];
  /** A name under which this browser keeps programs when the language is switched. */
  shelf?: string;
}

function hintsFor(part: PartView, t: (typeof messages)['en']): string {
  const { type, variables = [], shape, forbid = [], accuracy } = part;
  const isList = type === 'vector' || type === 'sequence';
  return [
    type === 'integer' && t.integer,
    type === 'formula' &&
      variables.length > 0 &&
      t.formulaIn(variables.map(({ name }) => name).join(', ')),
    type === 'solution-set' && t.solutionSet,
    type === 'written' && t.written,
    isList && (shape ? part.ordered === false && t.unordered(shape[0]) : t.anyList),
    part.multiple && t.several,
    accuracy && type !== 'integer' && t.answer(accuracy),
    forbid.length > 0 && t.without(forbid.join(', ')),
  ]
    .filter(Boolean)
    .join(' ');
}

function TypedInput(input: InputProps): ReactElement {
  const lengths = rowLengthsOf(input.part);
  if (lengths) return <GridInput {...input} lengths={lengths} />;
  if (input.part.type === 'choice') return <ChoiceInput {...input} />;
  return input.part.type === 'written' ? <WrittenInput {...input} /> : <MathsInput {...input} />;
}

function Part({
  part,
  index,
  ...sheet
}: ProblemSheetProps & { part: PartView; index: number }): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const id = useId();
  const { problem, answers, readOnly } = sheet;
  const letter = letterOf(index);
  const answer = answerTo(answers, part.id);
  const text = typeof answer === 'string' ? answer : '';
  const preview = answer ? sheet.previews?.find((each) => each.id === part.id) : undefined;
  const change = (value: Answer): void => sheet.onChange({ ...answers, [part.id]: value });
  return (
    <div className={styles.part} role="group" aria-label={t.part(letter)} data-part={part.id}>
      <div className={styles.head}>
        {problem.parts.length > 1 && <span className={styles.letter}>{letter})</span>}
        <div id={`${id}-prompt`}>{part.prompt && <Markdown text={part.prompt} />}</div>
        <span className={styles.points}>
          {sheet.badge?.(part)}
          {t.points(format.number(part.maxPoints), part.maxPoints)}
        </span>
      </div>
      {part.type === 'code' ? (
        <ProgramInput
          part={part}
          value={typeof answer === 'object' ? answer : undefined}
          onChange={change}
          diagnostics={sheet.diagnostics?.(part)}
          readOnly={readOnly}
          shelf={sheet.shelf && `${sheet.shelf}:${part.id}`}
        />
      ) : (
        <TypedInput
          part={part}
          label={t.answerTo(letter)}
          describedBy={`${id}-prompt ${id}-notes`}
          value={text}
          onChange={change}
          preview={preview}
          readOnly={readOnly}
        />
      )}
      <div id={`${id}-notes`} className={styles.notes}>
        <p className="hint">{hintsFor(part, t)}</p>
        <div aria-live="polite">
          <Reading part={part} text={text} preview={preview} />
        </div>
      </div>
      {sheet.below?.(part)}
    </div>
  );
}

/** A problem's statement, and an input for each part. */
export function ProblemSheet(sheet: ProblemSheetProps): ReactElement {
  return (
    <div className={styles.sheet}>
      <Markdown text={sheet.problem.statement} />
      {sheet.problem.parts.map((part, index) => (
        <Part key={part.id} {...sheet} part={part} index={index} />
      ))}
    </div>
  );
}
