import { z } from 'zod';
import { programView } from './programs';

export const variableViewSchema = z.object({
  name: z.string(),
  integer: z.boolean(),
  low: z.number().optional(),
  high: z.number().optional(),
});

/** What a student is told about a part. Texts are Markdown with LaTeX. It never holds a key. */
export const partViewSchema = z.object({
  id: z.string(),
  type: z.string().describe('integer, number, vector, matrix, formula, choice, and so on'),
  prompt: z.string().optional(),
  maxPoints: z.number(),
  accuracy: z.string().optional().describe('The accuracy wanted, in words'),
  shape: z.array(z.number()).optional().describe('[length] or [rows, columns]'),
  rowLengths: z.array(z.number()).optional().describe('Of a triangular table'),
  ordered: z.boolean().optional().describe('False where the entries may come in any order'),
  variables: z.array(variableViewSchema).optional(),
  upToConstant: z.boolean().optional().describe('Whether a formula may be off by a constant'),
  forbid: z.array(z.string()).optional().describe('Functions that the answer may not use'),
  options: z.array(z.object({ id: z.string(), text: z.string() })).optional(),
  multiple: z.boolean().optional().describe('Whether several options may be chosen'),
  rubric: z.array(z.object({ id: z.string(), points: z.number() })).optional(),
  ...programView,
});
export type PartView = z.infer<typeof partViewSchema>;

export const problemViewSchema = z.object({
  id: z.string(),
  title: z.string(),
  statement: z.string().describe('Markdown with LaTeX'),
  maxPoints: z.number(),
  parts: z.array(partViewSchema),
});
export type ProblemView = z.infer<typeof problemViewSchema>;
