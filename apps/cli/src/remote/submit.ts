import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  accountRoutes,
  type Answers,
  type Language,
  problemRoutes,
  Refusal,
  setProblemParams,
  type Submission,
  submissionRoutes,
} from '@cotes/contracts';
import { BadInput } from '../grading/input-errors';
import { programAnswer } from '../grading/programs';
import { terminalReport } from '../grading/terminal-report';
import { connect, isUnreachable, reportingServerErrors } from './connection';

export interface SubmitFlags {
  answer?: [id: string, text: string][];
  file?: string;
  json?: boolean;
  lang?: Language;
}

const RETRY_DELAYS_MS = [1000, 2000, 4000, 8000];

async function retrying<Result>(request: () => Promise<Result>): Promise<Result> {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await request();
    } catch (error) {
      if (!isUnreachable(error) && !(error instanceof Refusal && error.status > 500)) throw error;
      console.error('The server does not answer. Trying again…');
      await sleep(delay);
    }
  }
  return request();
}

export function submit(path: string, flags: SubmitFlags): Promise<void> {
  return reportingServerErrors(async () => {
    const [course, set, problem, ...rest] = path.split('/');
    const { data: params } = setProblemParams.safeParse({ course, set, problem });
    if (!params || rest.length > 0)
      throw new BadInput(
        'Name the problem as COURSE/SET/PROBLEM, such as demo/practice/cubic-root.',
      );
    const client = connect();
    const lang = flags.lang ?? (await client.call(accountRoutes.read, {})).language ?? 'en';
    const query = { lang };
    const view = await client.call(problemRoutes.read, { params, query });
    const program = flags.file === undefined ? [] : [programAnswer(view, flags.file)];
    const body = {
      answers: Object.fromEntries<Answers[string]>([...(flags.answer ?? []), ...program]),
    };
    // The same key on every try, so that a lost reply costs no second attempt.
    const headers = { 'idempotency-key': randomUUID() };
    const { id } = await retrying(() =>
      client.call(submissionRoutes.create, { params, query, headers, body }),
    );
    console.error(`Received as ${id}.`);

    let submission: Submission;
    do {
      submission = await retrying(() =>
        client.call(submissionRoutes.read, { params: { id }, query: { lang, wait: 30 } }),
      );
    } while (submission.status === 'queued' || submission.status === 'running');
    const { report, credit } = submission;
    if (flags.json) console.log(JSON.stringify(submission));
    if (!report)
      throw new BadInput('It could not be graded, through no fault of yours. No attempt was used.');
    if (flags.json) return;
    console.log(terminalReport(view, report, lang));
    if (credit < 100) console.log(`Late: ${credit}% of these points count.`);
    if (view.attemptsLeft !== null) console.log(`Attempts left: ${view.attemptsLeft - 1}.`);
  });
}
