import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { functionReference } from './reference';

it('keeps docs/functions.md current; if this fails, run `npm run docs`', () => {
  const page = readFileSync(join(__dirname, '../../../../docs/functions.md'), 'utf8');
  expect(page.split(/\r?\n/)).toEqual(functionReference().split('\n'));
});
