import { currentSet } from './scope';

const now = Date.UTC(2030, 2, 10);
const set = (slug: string, submissions: number, day?: number) => ({
  slug,
  submissions,
  dueAt: day ? new Date(Date.UTC(2030, 2, day)).toISOString() : null,
});

it('opens on the nearest deadline that has work', () => {
  const sets = [set('old', 900, 1), set('due', 40, 12), set('empty', 0, 10), set('free', 999)];
  expect(currentSet(sets, now)).toBe('due');
});

it('opens on the busiest set where none has a deadline', () => {
  expect(currentSet([set('a', 1), set('b', 30), set('c', 0, 11)], now)).toBe('b');
  expect(currentSet([], now)).toBeUndefined();
});
