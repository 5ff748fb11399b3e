// For lists that one course bounds, which are filtered and sorted in memory.
import type { Page, PageQuery } from '@cotes/contracts';

export function pageFrom<Item>(all: Item[], { offset, limit }: PageQuery): Page<Item> {
  return { items: all.slice(offset, offset + limit), total: all.length };
}

/** In lower case and without accents, so that "stefan" finds Ștefan. */
export function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Whether every word of a search is in one of the texts. */
export function matches(search: string | undefined, ...texts: (string | null)[]): boolean {
  if (!search) return true;
  const whole = folded(texts.join('\n'));
  return folded(search)
    .split(/\s+/)
    .every((word) => whole.includes(word));
}

const collator = new Intl.Collator('en', { numeric: true });

export function byName(a: { name: string }, b: { name: string }): number {
  return collator.compare(a.name, b.name);
}
