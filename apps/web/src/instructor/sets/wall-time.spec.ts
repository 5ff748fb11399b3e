import { wallTimeOf } from './wall-time';

// In 2025, Romania's clocks went from 03:00 to 04:00 on 30 March and from 04:00 to 03:00 on 26 October.
const BOTH = ['+03:00', '+02:00'];

it.each([
  ['2025-01-15T16:00:00.000Z', '2025-01-15T18:00', [], '+02:00'],
  ['2025-07-15T20:59:59.999Z', '2025-07-15T23:59:59', [], '+03:00'],
  ['2025-10-26T00:30:00.000Z', '2025-10-26T03:30', BOTH, '+03:00'],
  ['2025-10-26T01:30:00.000Z', '2025-10-26T03:30', BOTH, '+02:00'],
  ['2025-10-26T03:30+02:00', '2025-10-26T03:30', BOTH, '+02:00'],
  ['2025-10-26T03:30', '2025-10-26T03:30', BOTH, ''],
  ['2025-03-30T03:30', '2025-03-30T03:30', [], ''],
  ['20251-01-01T10:00', '20251-01-01T10:00', [], ''],
  [null, '', [], ''],
])('shows %s on the course’s clock', (text, clock, offsets, offset) => {
  expect(wallTimeOf(text, 'Europe/Bucharest')).toEqual({ clock, offsets, offset });
});
