import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { problemRoutes, type ProgramLanguage, programRoutes, systemRoutes } from '@cotes/contracts';
import { loadProblem, type PartOf } from '@cotes/problems';
import { eventually, onEachBackend, ROOT, TestCourse } from './harness';

const lab = loadProblem('lab-simpson');
const { solutions } = lab.parts[0] as PartOf<'code'>;
const model = (language: ProgramLanguage) => ({ code: { language, source: solutions[language]! } });
const edited = (old: string, next: string) => ({
  code: { language: 'javascript' as const, source: solutions.javascript!.replace(old, next) },
});

async function arrange(cotes: Parameters<typeof TestCourse.create>[0], settings = {}) {
  const course = await TestCourse.create(cotes);
  const student = await course.enrol('student');
  const params = await course.addSet({ attemptLimit: 2, ...settings }, lab.text);
  const page = () => student.call(problemRoutes.read, { params });
  const tryOut = (answers: Parameters<typeof student.submit>[1]) =>
    student.call(programRoutes.tryOut, { params, body: { answers } });
  return { student, params, page, tryOut };
}

function descendantsOf(pid: number): number[] {
  const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
    readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8')
      .split(' ')
      .filter(Boolean)
      .map(Number),
  );
  return children.flatMap((child) => [child, ...descendantsOf(child)]);
}

function isRunning(pid: number) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

onEachBackend((cotes) => {
  it('explains a wrong program, and hides the hidden cases while attempts remain', async () => {
    const { student, params } = await arrange(cotes);
    const { report } = await student.graded(params, edited('=== 1', '=== 0'));
    const [{ diagnoses, analysis }] = report!.parts;
    expect(diagnoses.map(({ code }) => code)).toEqual(['weights-swapped', 'lost-order']);
    expect(analysis.convergence!.points).toHaveLength(6);
    expect([analysis.hiddenCases, analysis.modelSolution]).toEqual([undefined, undefined]);
    expect((await student.graded(params, model('javascript'))).report!.points).toBe(1);
  });

  it('runs the examples for no attempt, and keeps nothing', async () => {
    const { page, tryOut } = await arrange(cotes);
    const [{ analysis, diagnoses }] = (
      await tryOut(edited('let sum', 'console.log(n, "\\0"); let sum'))
    ).parts;
    expect(analysis.examples!.map(({ status, printed }) => [status, printed![0]])).toEqual([
      ['passed', '6'],
      ['passed', '2'],
      ['passed', '8'],
    ]);
    expect(diagnoses).toEqual([]);
    expect(await page()).toMatchObject({ attemptsUsed: 0, points: null });
    expect(await cotes.database.prisma.exampleRun.count()).toBe(0);
  });

  // The rest does not depend on the queue. The harness's own worker takes JavaScript alone.
  if (cotes.backend === 'redis') return;

  it('lists its languages, and refuses another language for no attempt', async () => {
    const { student, params, page, tryOut } = await arrange(cotes);
    const refusal = { status: 422, code: 'language-unavailable' };
    await expect(student.submit(params, model('c'))).rejects.toMatchObject(refusal);
    await expect(tryOut(model('c'))).rejects.toMatchObject(refusal);
    const { parts, attemptsUsed } = await page();
    expect([parts[0].languages, attemptsUsed]).toEqual([['javascript'], 0]);
    expect(parts[0].starters!.c).toContain('double simpson(double (*f)(double)');
  });

  it('limits runs, takes no typed answer in one, and explains nothing in an exam', async () => {
    const { tryOut } = await arrange(cotes, { feedback: 'verdict' });
    await expect(tryOut({ code: '42' })).rejects.toMatchObject({ status: 422, code: 'no-program' });
    const [{ analysis, diagnoses }] = (await tryOut(edited('/ 3', '/ 2'))).parts;
    expect([Object.keys(analysis), diagnoses]).toEqual([['examples'], []]);
    const runs = await Promise.allSettled(
      Array.from({ length: 15 }, () => tryOut(model('javascript'))),
    );
    expect(runs.filter(({ status }) => status === 'rejected')).toMatchObject([
      { reason: { status: 429 } },
    ]);
  });

  it('shows a model solution only with the set’s solutions', async () => {
    const { student, params } = await arrange(cotes, {
      attemptLimit: 1,
      fullFeedback: 'always',
      solutions: 'never',
    });
    const { feedback, report } = await student.graded(params, edited('/ 3', '/ 2'));
    expect([feedback, report!.parts[0].analysis.modelSolution]).toEqual(['full', undefined]);
  });

  it('keeps a program while its worker is down', async () => {
    const { student, params, tryOut } = await arrange(cotes);
    const start = () => cotes.run(['worker'], { COTES_LANGUAGES: 'typescript' });
    const worker = start();
    await worker.printed(/running/);
    await worker.stop();
    await expect(tryOut(model('typescript'))).rejects.toMatchObject({ status: 503 });
    const { id } = await student.submit(params, model('typescript'));
    start();
    expect((await student.settled(id)).report!.points).toBe(1);
  });

  const doctor = spawnSync(process.execPath, [`${ROOT}/dist/cotes.js`, 'doctor']);
  const whereAllRun = doctor.status === 0 || process.env.CI === 'true' ? it : it.skip;
  whereAllRun(
    'grades six languages, and leaves no process (needs what `cotes doctor` lists)',
    async () => {
      const { student, params } = await arrange(cotes, { attemptLimit: null });
      const worker = cotes.run(['worker'], { COTES_LANGUAGES: '', COTES_THREADS: '1' });
      await worker.printed(/running/);
      const { items } = await student.call(systemRoutes.languages, {});
      const graded = await Promise.all(
        items.map((language) => student.graded(params, model(language))),
      );
      expect(graded.map(({ report }) => report!.points)).toEqual([1, 1, 1, 1, 1, 1]);
      const jails = descendantsOf(worker.child.pid!);
      expect(jails.length).toBeGreaterThan(0);
      expect(await worker.stop()).toBe(0);
      await eventually(() => !jails.some(isRunning), 5);
    },
  );
});
