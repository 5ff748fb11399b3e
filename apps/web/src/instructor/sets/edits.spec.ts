import { withTitle } from './edits';

it.each([
  ['Roots', 'en', 'Zeros', 'Zeros'],
  ['Roots', 'en', '', ''],
  ['Roots', 'ro', 'Rădăcini', { en: 'Roots', ro: 'Rădăcini' }],
  [{ en: 'Roots', ro: 'Rădăcini' }, 'ro', '', 'Roots'],
  [{ en: 'Roots', ro: 'Rădăcini' }, 'en', '', { ro: 'Rădăcini' }],
  [{ en: 'Roots', hu: 'Gyökök' }, 'en', 'Zeros', { en: 'Zeros', hu: 'Gyökök' }],
])('changes the title %j in %s to "%s"', (title, language, text, result) => {
  expect(withTitle(title, language, text)).toEqual(result);
});
