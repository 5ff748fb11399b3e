import { type Token, tokenise } from './tokens';

export interface Definition {
  name: string;
  /** From `function` to its end, nested functions included. */
  tokens: Token[];
}

export interface Outline {
  functions: Definition[];
  /** The top-level statements that assign or declare, outside any block. */
  assignments: Token[][];
  /** Whether functions close with `end`. MATLAB lets a file leave all of them open. */
  closed: boolean;
  /** False if blocks or brackets do not pair up, which is left for Octave to report. */
  balanced: boolean;
}

const OPENS = /^(function|if|for|parfor|while|switch|try|do|unwind_protect)$/;
const CLOSES = /^(end(function|if|for|parfor|while|switch|_try_catch|_unwind_protect)?|until)$/;
const INNER =
  /^(end|else|elseif|case|otherwise|catch|unwind_protect_cleanup|break|continue|return|global|persistent)$/;

export const isKeyword = (word: string): boolean =>
  [OPENS, CLOSES, INNER].some((each) => each.test(word));

const isWord = ({ kind, depth }: Token): boolean => kind === 'name' && depth === 0;
const opensFunction = (token: Token): boolean => isWord(token) && token.text === 'function';

function nesting(token: Token): number {
  return isWord(token) ? Number(OPENS.test(token.text)) - Number(CLOSES.test(token.text)) : 0;
}

export function statementsOf(tokens: Token[]): Token[][] {
  const statements: Token[][] = [[]];
  for (const token of tokens) {
    if (token.kind === 'end') statements.push([]);
    else statements[statements.length - 1].push(token);
  }
  return statements.filter((statement) => statement.length > 0);
}

function nameOf([, first, ...rest]: Token[]): string {
  if (first?.text !== '[' && rest[0]?.text !== '=') return first?.text ?? '';
  return rest[rest.findIndex(({ text }) => text === '=') + 1]?.text ?? '';
}

/** Parts a file into its functions and the student's own top-level code. */
export function outline(source: string): Outline {
  const tokens = tokenise(`${source}\n`);
  const unclosed = tokens.reduce((total, token) => total + nesting(token), 0);
  const closed = unclosed === 0;
  const bodies: Token[][] = [];
  const topLevel: Token[] = [];
  let [depth, inFunction] = [0, false];
  for (const token of tokens) {
    if (opensFunction(token) && !(closed && inFunction)) {
      bodies.push([]);
      inFunction = true;
    }
    if (inFunction) bodies[bodies.length - 1].push(token);
    else if (depth === 0) topLevel.push(token);
    depth += nesting(token);
    if (closed && depth === 0) inFunction = false;
  }
  const assigns = (statement: Token[]): boolean =>
    statement[0].text === 'global' || (!isKeyword(statement[0].text) && statement[1]?.text === '=');
  return {
    functions: bodies.map((body) => ({ name: nameOf(body), tokens: body })),
    assignments: statementsOf(topLevel).filter(assigns),
    closed,
    balanced: (closed || unclosed === bodies.length) && tokens.at(-1)?.kind === 'end',
  };
}
