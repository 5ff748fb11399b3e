import { z } from 'zod';

/** Every list takes these. Extend it with the list's own filters. */
export const pageQuery = z.object({
  offset: z.coerce.number<number>().int().min(0).max(10_000_000).default(0),
  limit: z.coerce.number<number>().int().min(1).max(500).default(50),
});
export type PageQuery = z.output<typeof pageQuery>;

export const searchQuery = pageQuery.extend({
  search: z
    .string()
    .trim()
    .max(200)
    .regex(/^[^\0]*$/, 'must not hold a NUL character')
    .optional()
    .describe('Text to look for'),
});

export interface Page<Item> {
  items: Item[];
  total: number;
}

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; total: z.ZodNumber }> {
  return z.object({
    items: z.array(item),
    total: z.number().describe('How many pass the filters, on all pages'),
  });
}
