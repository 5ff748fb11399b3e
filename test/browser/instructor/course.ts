import { MARKUP } from '../harness';

/** The integral of x² over [0, a] is a³/3, which is 9 for the printed a = 3. */
export const areaProblem = (answer: string) => `id: area
title: ${JSON.stringify(`Area ${MARKUP}`)}
parameters:
  a: { printed: 3, draw: 'random_integer(4, 40)' }
statement: Integrate $x^2$ from 0 to @{a}.
parts:
  - id: value
    type: number
    answer: ${answer}
`;

export const NINE_IS_RIGHT = `tests:
  - name: nine
    answers: { value: '9' }
    expect: { value: correct }
`;

export const csv = (text: string, encoding: BufferEncoding = 'utf8') => ({
  name: 'roster.csv',
  mimeType: 'text/csv',
  buffer: Buffer.from(text, encoding),
});

export const ROSTER = `Nume și prenume;E-mail;Grupa;Număr matricol;Notes
Ioana Țurcanu;ioana@example.edu;221;00123;
${MARKUP};markup@example.edu;221;00124;
=1+1;formula@example.edu;222;00125;
`;
