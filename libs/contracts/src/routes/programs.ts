import { z } from 'zod';
import { route } from '../http';
import { partReportSchema } from '../report';
import { takesAnswers } from './problems';

export const exampleRunSchema = z.object({
  parts: z.array(partReportSchema.pick({ id: true, analysis: true, diagnoses: true })),
});
export type ExampleRun = z.infer<typeof exampleRunSchema>;

export const programRoutes = {
  tryOut: route({
    ...takesAnswers,
    path: '/courses/{course}/sets/{set}/problems/{problem}/runs',
    summary: "Run programs on a lab's examples, for no mark and without using an attempt",
    response: exampleRunSchema,
  }),
};
