import { slugOf } from './slug';

it.each([
  ['Analiză numerică, 2026–27', 'analiza-numerica-2026-27'],
  ['  Ecuații și sisteme! ', 'ecuatii-si-sisteme'],
  ['数值分析', ''],
  [`${'a'.repeat(79)} b`, 'a'.repeat(79)],
])('suggests an id for %s', (title, slug) => expect(slugOf(title)).toBe(slug));
