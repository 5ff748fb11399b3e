import { indentWithTab } from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import {
  Annotation,
  Compartment,
  EditorState,
  type Text,
  type Transaction,
} from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import {
  type ReactElement,
  useEffect,
  useEffectEvent,
  useId,
  useLayoutEffect,
  useRef,
} from 'react';
import { defineMessages, useMessages } from '../language';
import type { CodeEditorProps, EditorDiagnostic } from '.';
import { appearance, GRAMMARS } from './syntax';

const messages = defineMessages({
  en: { leave: 'Tab indents. To leave the editor, press Esc and then Tab.' },
  ro: { leave: 'Tab indentează. Ca să ieși din editor, apasă Esc și apoi Tab.' },
});

const grammar = new Compartment();
const settings = new Compartment();
const fromOutside = Annotation.define<true>();
const nonce = document.querySelector<HTMLElement>('meta[property=csp-nonce]')?.nonce ?? '';

/** Left to replace a selection, Chromium writes inline styles, which the security policy forbids. */
const typeOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    const { state } = view;
    const { from, to } = state.selection.main;
    if (inputType !== 'insertText' || !data || from === to || state.readOnly) return false;
    const insert = (): Transaction =>
      state.update(state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    const handlers = state.facet(EditorView.inputHandler);
    if (!handlers.some((handle) => handle(view, from, to, data, insert))) view.dispatch(insert());
    return true;
  },
});

function rangeOf(
  text: Text,
  place: Pick<EditorDiagnostic, 'line' | 'column'>,
): { from: number; to: number } {
  const line = text.line(Math.min(Math.max(place.line, 1), text.lines));
  const offset = place.column ? place.column - 1 : line.text.search(/\S|$/);
  return { from: Math.min(line.from + offset, line.to), to: line.to };
}

export function CodeMirror({
  label,
  language,
  value,
  onChange,
  readOnly = false,
  diagnostics = [],
  height,
  reveal,
}: CodeEditorProps): ReactElement {
  const t = useMessages(messages);
  const hint = useId();
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null!);
  const report = useEffectEvent((text: string) => onChange?.(text));
  const firstText = useEffectEvent(() => value);

  useLayoutEffect(() => {
    const view = new EditorView({
      parent: parent.current!,
      doc: firstText(),
      extensions: [
        EditorView.cspNonce.of(nonce),
        basicSetup,
        appearance,
        lintGutter(),
        typeOverSelection,
        EditorView.lineWrapping,
        grammar.of([]),
        settings.of([]),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions[0].annotation(fromOutside)) report(state.doc.toString());
        }),
      ],
    });
    editor.current = view;
    return () => view.destroy();
  }, []);

  useLayoutEffect(() => {
    const { state } = editor.current;
    if (state.toText(value).eq(state.doc)) return;
    editor.current.dispatch({
      changes: { from: 0, to: state.doc.length, insert: value },
      annotations: fromOutside.of(true),
    });
  }, [value]);

  useLayoutEffect(() => {
    const effects = settings.reconfigure([
      EditorState.readOnly.of(readOnly),
      EditorView.contentAttributes.of({
        'aria-label': label,
        tabindex: '0',
        ...(!readOnly && { 'aria-describedby': hint }),
      }),
      keymap.of(readOnly ? [] : [indentWithTab]),
      indentUnit.of(['python', 'c', 'java'].includes(language) ? '    ' : '  '),
    ]);
    editor.current.dispatch({ effects });
  }, [label, readOnly, language, hint]);

  useEffect(() => {
    let wanted = true;
    GRAMMARS[language]().then(
      (loaded) => wanted && editor.current.dispatch({ effects: grammar.reconfigure(loaded) }),
      // Without a connection, the editor works on without colours.
      () => undefined,
    );
    return () => void (wanted = false);
  }, [language]);

  // Compared by content, so that marks move with the text until there are new ones.
  const marks = JSON.stringify(diagnostics);
  useEffect(() => {
    const { state } = editor.current;
    const placed = (JSON.parse(marks) as EditorDiagnostic[]).map((each) => ({
      ...rangeOf(state.doc, each),
      severity: 'error' as const,
      message: each.message,
    }));
    editor.current.dispatch(setDiagnostics(state, placed));
  }, [marks]);

  useEffect(() => {
    if (!reveal) return;
    const anchor = rangeOf(editor.current.state.doc, reveal).from;
    editor.current.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
    });
    editor.current.focus();
  }, [reveal]);

  return (
    <div className="field">
      <div ref={parent} style={height ? { height } : { maxHeight: '75vh' }} />
      {!readOnly && (
        <span id={hint} className="hint">
          {t.leave}
        </span>
      )}
    </div>
  );
}
