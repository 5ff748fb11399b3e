/** What a student is told when an answer cannot be read. */
import { ExpressionError } from '../error';

export function ambiguous(first: string, second: string, at: number): ExpressionError {
  return new ExpressionError(
    'ambiguous',
    {
      en: `This can be read as ${first} or as ${second}. Write the one that you mean.`,
      ro: `Se poate citi ca ${first} sau ca ${second}. Scrie varianta la care te referi.`,
    },
    at,
  );
}

export function unknownName(
  word: string,
  variables: readonly string[],
  at?: number,
): ExpressionError {
  const shown = word.length > 30 ? `${word.slice(0, 30)}…` : word;
  const list = variables.join(', ');
  return new ExpressionError(
    'unknown-name',
    {
      en: `“${shown}” is not known here. ${list ? `The variables are: ${list}.` : 'The answer is a number, without variables or units.'}`,
      ro: `„${shown}” nu este cunoscut aici. ${list ? `Variabilele sunt: ${list}.` : 'Răspunsul este un număr, fără variabile sau unități de măsură.'}`,
    },
    at,
  );
}

export function reservedName(word: string, at: number): ExpressionError {
  return new ExpressionError(
    'reserved-name',
    {
      en: `“${word}” is not available in answers. Work out the result, and write it with numbers and elementary functions.`,
      ro: `„${word}” nu se poate folosi în răspunsuri. Calculează rezultatul și scrie-l cu numere și funcții elementare.`,
    },
    at,
  );
}

export function forbidden(name: string, at: number): ExpressionError {
  return new ExpressionError(
    'forbidden',
    {
      en: `This part asks for an answer without “${name}”.`,
      ro: `La această cerință răspunsul trebuie scris fără „${name}”.`,
    },
    at,
  );
}

export function notANumber(at: number): ExpressionError {
  return new ExpressionError(
    'undefined',
    {
      en: 'NaN is not a number. Look for 0/0, an overflow or a value outside a domain in your work.',
      ro: 'NaN nu este un număr. Caută în calcule 0/0, o depășire sau o valoare din afara domeniului.',
    },
    at,
  );
}

export function wrongArguments(usage: string, at: number): ExpressionError {
  return new ExpressionError(
    'wrong-arguments',
    { en: `Write this function as ${usage}.`, ro: `Scrie această funcție sub forma ${usage}.` },
    at,
  );
}

export function missingOperator(left: string, right: string, at: number): ExpressionError {
  return new ExpressionError(
    'syntax',
    {
      en: `An operator is missing between ${left} and ${right}. Write one number without spaces, or put * or + between the two.`,
      ro: `Lipsește un operator între ${left} și ${right}. Scrie un singur număr, fără spații, sau pune * ori + între ele.`,
    },
    at,
  );
}
