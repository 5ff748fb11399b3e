import { z } from 'zod';

export const partPreviewSchema = z.discriminatedUnion('status', [
  z.object({ id: z.string(), status: z.literal('read'), readAs: z.string(), latex: z.string() }),
  z.object({ id: z.string(), status: z.literal('unanswered') }),
  z.object({
    id: z.string(),
    status: z.literal('invalid'),
    code: z.string().describe('`unknown-part` where the problem has no such part'),
    position: z.number().describe('An offset in the text as typed, from 0'),
    message: z.string().describe('Plain text, which may quote the answer'),
  }),
]);
export type PartPreview = z.infer<typeof partPreviewSchema>;

/** How each answer given was read. Nothing is graded. */
export const previewSchema = z.object({ parts: z.array(partPreviewSchema) });
export type Preview = z.infer<typeof previewSchema>;
