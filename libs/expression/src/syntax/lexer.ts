import { ExpressionError } from '../error';
import { GREEK, normalise } from './normalise';
import { matchAt, type Token, unexpectedCharacter } from './tokens';

const TOKEN =
  /(\s*)(?:((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|([A-Za-z_\u0391-\u03c9][\w\u0391-\u03c9]*)|(->|\*\*|[<>=!]=|&&|\|\||[-+*/^<>!'()[\],;:.])|("))?/y;
const STRING = /"((?:[^"\\]|\\[^])*)"/y;
const SYNONYMS = new Map(Object.entries({ '**': '^', '&&': 'and', '||': 'or' }));

/** The tokens of the authors' language. */
export function tokenise(raw: string): Token[] {
  const { text, rawOffset } = normalise(raw);
  const tokens: Token[] = [];
  for (let offset = 0; ;) {
    const [whole, space, number, word, symbol, quote] = matchAt(TOKEN, text, offset) ?? [''];
    const start = offset + space.length;
    const at = rawOffset(start);
    const push = (kind: Token['kind'], content: string): void => {
      tokens.push({ kind, text: content, at, spaced: space !== '' });
    };
    offset += whole.length;
    if (number) push('number', number);
    else if (symbol) push('symbol', SYNONYMS.get(symbol) ?? symbol);
    else if (word === 'and' || word === 'or' || word === 'not') push('symbol', word);
    else if (word) push('name', [...word].map((letter) => GREEK.get(letter) ?? letter).join(''));
    else if (quote) {
      // Text in quotes comes from the raw source, as it must not be normalised.
      const string = matchAt(STRING, raw, at);
      if (!string) throw new ExpressionError('syntax', 'This quotation mark is never closed.', at);
      push('string', string[1].replace(/\\(["\\])/g, '$1'));
      while (rawOffset(offset) < at + string[0].length) offset++;
    } else if (start === text.length) {
      push('end', '');
      return tokens;
    } else if (text[start] === '=') {
      throw new ExpressionError('syntax', 'Write == to compare two values.', at);
    } else throw unexpectedCharacter(text, start, at);
  }
}
