import { accuracyCases, measure } from './accuracy-cases';

it.each(accuracyCases)('$label', (reference) => {
  expect(measure(reference)).toBeLessThanOrEqual(reference.error);
});
