// What a programming lab adds to a part's view and to its analysis.
import { z } from 'zod';
import { programLanguageSchema, programSchema } from './answers';
import { signatureSchema } from './signature';

const argumentsSchema = z
  .array(z.object({ name: z.string(), value: z.string() }))
  .describe('As plain text, in the order of the signature');

const caseGroupViewSchema = z.object({
  id: z.string(),
  title: z.string(),
  cases: z.number(),
  visible: z.boolean(),
  share: z.number().describe("Of the part's points, from 0 to 1"),
});
export type CaseGroupView = z.infer<typeof caseGroupViewSchema>;

export const programView = {
  signature: signatureSchema.optional(),
  starters: z.record(programLanguageSchema, z.string()).optional(),
  languages: z
    .array(programLanguageSchema)
    .optional()
    .describe('Those in which the server takes a program now'),
  forbiddenRoutines: z.partialRecord(programLanguageSchema, z.array(z.string())).optional(),
  caseGroups: z.array(caseGroupViewSchema).optional(),
  examples: z
    .array(z.object({ arguments: argumentsSchema, expected: z.string().optional() }))
    .optional(),
};

const caseReportSchema = z.object({
  group: z.string(),
  status: z.enum(['passed', 'failed', 'skipped']),
  arguments: argumentsSchema.optional(),
  returned: z.string().optional(),
  expected: z.string().optional().describe('One right result, where several are right'),
  error: z.number().optional().describe('The largest over the entries, or the worst defect'),
  allowed: z.number().optional(),
  methodError: z.number().optional().describe('From the method, carried out exactly, to the truth'),
  backwardError: z.number().optional(),
  orthogonalityLoss: z.number().optional(),
  conditionNumber: z.number().optional(),
  fault: z
    .object({ kind: z.string(), message: z.string(), line: z.number().optional() })
    .optional()
    .describe('The message is plain text from the toolchain or the program'),
  printed: z.string().optional(),
  calls: z
    .array(z.object({ name: z.string(), count: z.number(), at: z.array(z.number()).optional() }))
    .optional()
    .describe('For each function argument; `at` holds the first argument of the first 200 calls'),
  iterationErrors: z
    .array(z.number())
    .optional()
    .describe('From each new point at which the function was called to the solution'),
});
export type CaseReport = z.infer<typeof caseReportSchema>;

const convergenceSchema = z.object({
  order: z.number().describe('The slope that theory gives on logarithmic axes'),
  observedOrder: z.number().optional(),
  points: z.array(
    z.object({
      step: z.number(),
      error: z.number().optional().describe("From the program's result to the truth"),
      methodError: z.number().describe("From the method's own result to the truth"),
      roundingError: z.number().optional().describe('Between the two results, if the case passed'),
      fitted: z.boolean().describe('Whether the observed order rests on this point'),
    }),
  ),
});
export type Convergence = z.infer<typeof convergenceSchema>;

/** Apart from the counts, all of this comes from the public cases. */
export const openProgramAnalysis = {
  caseGroups: z
    .array(z.object({ id: z.string(), passed: z.number(), cases: z.number() }))
    .optional(),
  examples: z.array(caseReportSchema).optional(),
  printed: z.string().optional().describe("What the program's top level printed"),
  observedOrder: z.number().optional().describe('Of convergence, in the step or of the iteration'),
  expectedOrder: z.number().optional(),
  convergence: convergenceSchema.optional(),
  rule: z
    .object({
      example: z.number().describe('An index in `examples`, from 0'),
      nodes: z.array(z.object({ x: z.number(), weight: z.number(), expected: z.number() })),
    })
    .optional()
    .describe('The weights that a wrong program gives to the values of its function argument'),
};

export const closedProgramAnalysis = {
  hiddenCases: z
    .array(caseReportSchema)
    .optional()
    .describe('The first failure of each group also has its arguments and results'),
  modelSolution: programSchema.optional().describe("In the student's language, if there is one"),
};
