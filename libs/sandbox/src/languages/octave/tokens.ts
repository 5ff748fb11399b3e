export interface Token {
  /** `end` closes a statement. A `field` is a name after a dot. */
  kind: 'name' | 'field' | 'string' | 'number' | 'operator' | 'end';
  text: string;
  at: number;
  line: number;
  /** How many brackets are open around it. */
  depth: number;
}

const SPACE = /[ \t]+|(?:\.\.\.|\\[ \t]*(?=\n)).*\n?|[%#].*/y;
const DOUBLE_QUOTED = /"(?:[^"\\\n]|\\[^]|"")*"?/y;
const SINGLE_QUOTED = /'(?:[^'\n]|'')*'?/y;
const NAME = /[A-Za-z_]\w*/y;
const NUMBER = /(?:\d+(?:\.(?![*/\\^'.]))?\d*|\.\d+)(?:[eEdD][+-]?\d+)?\w*/y;
const OPERATOR = /[=~!<>+\-*/^|&]=|\.[*/\\^']|[^]/y;

/** Block comments nest, and their marks stand alone on a line. They become spaces. */
function blankBlockComments(source: string): string {
  let depth = 0;
  return source.replace(/^.*$/gm, (line) => {
    if (/^\s*[%#]\{\s*$/.test(line)) depth += 1;
    if (depth === 0) return line;
    if (/^\s*[%#]\}\s*$/.test(line)) depth -= 1;
    return ' '.repeat(line.length);
  });
}

/** Splits Octave source, leaving out comments. Any text at all gives some list of tokens. */
export function tokenise(original: string): Token[] {
  const source = blankBlockComments(original);
  const tokens: Token[] = [];
  const brackets: string[] = [];
  let [at, line] = [0, 1];
  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    return pattern.exec(source)?.[0];
  };

  /** A quote after a value transposes it, unless a space parts them in a list or a command. */
  const transposes = (): boolean => {
    const last = tokens.at(-1);
    if (!last || last.kind === 'end') return false;
    if (last.kind === 'operator' && !/[)\]}']$/.test(last.text)) return false;
    if (last.at + last.text.length === at) return last.text !== 'case';
    if (brackets.length > 0) return brackets.at(-1) === '(';
    return (tokens.at(-2)?.kind ?? 'end') !== 'end';
  };

  const next = (): [Token['kind'], string] => {
    const quoted = match(DOUBLE_QUOTED) ?? (transposes() ? undefined : match(SINGLE_QUOTED));
    if (quoted) return ['string', quoted];
    const [name, number] = [match(NAME), match(NUMBER)];
    if (name) return [tokens.at(-1)?.text === '.' ? 'field' : 'name', name];
    if (number) return ['number', number];
    const text = match(OPERATOR) ?? '';
    return [brackets.length === 0 && '\n;,'.includes(text) ? 'end' : 'operator', text];
  };

  while (at < source.length) {
    let text = match(SPACE);
    if (text === undefined) {
      let kind: Token['kind'];
      [kind, text] = next();
      if (')]}'.includes(text)) brackets.pop();
      tokens.push({ kind, text, at, line, depth: brackets.length });
      if ('([{'.includes(text)) brackets.push(text);
    }
    at += text.length;
    line += text.split('\n').length - 1;
  }
  return tokens;
}
