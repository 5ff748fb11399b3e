import { type Definition, isKeyword, statementsOf } from './outline';
import { type Token, tokenise } from './tokens';

/** These take a function's name, or code, as a string. */
const EVALUATORS = /^(feval|eval|evalc|evalin|builtin|str2func|inline|cellfun|arrayfun|bsxfun)$/;

/** The longest list of parameters or targets, in tokens. It keeps the work linear. */
const REACH = 200;

/** Parameters, results, nested functions' names, and whatever is assigned or declared. */
function variablesOf(tokens: Token[]): Set<string> {
  const bound = statementsOf(tokens).flatMap((statement) => {
    const [first] = statement;
    if (first.text === 'function') {
      const close = statement.findIndex(({ text }) => text === ')');
      return close < 0 ? statement : statement.slice(0, close);
    }
    if (/^(global|persistent|catch)$/.test(first.text)) return statement.slice(1, 2);
    return statement.flatMap((token, k) => {
      if (token.text === '@' && statement[k + 1]?.text === '(') {
        const rest = statement.slice(k, k + REACH);
        return rest.slice(
          0,
          rest.findIndex(({ text }) => text === ')'),
        );
      }
      if (token.text !== '=') return [];
      const before = statement.slice(Math.max(0, k - REACH), k);
      if (before.at(-1)?.text !== ']') {
        return before.findLast(({ kind, depth }) => kind === 'name' && depth === token.depth) ?? [];
      }
      const open = before.findLastIndex(({ text, depth }) => text === '[' && depth === token.depth);
      return before.slice(open).filter(({ depth }) => depth === token.depth + 1);
    });
  });
  return new Set(bound.map(({ text }) => text));
}

/** The code in strings that a statement hands to an evaluator. */
function evaluated(tokens: Token[]): (Token & { builtIn: boolean })[] {
  return tokens.flatMap((token, k) => {
    const given = tokens[k + 2];
    if (token.kind !== 'name' || !EVALUATORS.test(token.text) || given?.kind !== 'string')
      return [];
    const code = tokenise(given.text.slice(1, -1));
    return code.map((inner) => ({ ...inner, line: given.line, builtIn: token.text === 'builtin' }));
  });
}

/** (b' / A')' is A \ b. Nobody transposes a scalar in order to divide by it. */
function dividesByTranspose(tokens: Token[], k: number): boolean {
  const [slash, divisor, mark] = tokens.slice(k, k + 3);
  if (slash?.text !== '/' || divisor?.kind !== 'name') return false;
  return divisor.text === 'transpose' || (mark?.kind === 'operator' && mark.text.endsWith("'"));
}

/**
 * The names and backslashes in the roots, and in the student's functions that they reach, that are
 * not the student's own. Octave's operators cannot be watched at run time, so this reads the text.
 */
export function libraryUses(roots: Token[][], functions: Definition[]): Token[] {
  const definitions = new Map(functions.map((each) => [each.name, each]));
  const bodies = new Set(roots);
  const uses: Token[] = [];
  for (const body of bodies) {
    const variables = variablesOf(body);
    [...body, ...evaluated(body)].forEach((token, k) => {
      if (token.kind === 'operator' && token.text === '\\') uses.push(token);
      if (dividesByTranspose(body, k)) uses.push({ ...token, text: '\\' });
      if (token.kind !== 'name' || isKeyword(token.text)) return;
      // builtin('qr', A) reaches past the student's own qr.
      const own = 'builtIn' in token && token.builtIn ? undefined : definitions.get(token.text);
      // A handle, or a name in a string, means the function even where a variable has its name.
      const isVariable = variables.has(token.text) && k < body.length && body[k - 1]?.text !== '@';
      if (own) bodies.add(own.tokens);
      else if (!isVariable) uses.push(token);
    });
  }
  return uses;
}
