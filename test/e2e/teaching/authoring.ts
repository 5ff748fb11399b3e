import { authoringRoutes, bankRoutes, problemRoutes, setRoutes } from '@cotes/contracts';
import { loadProblem } from '@cotes/problems';
import type { Installation } from '../harness';
import { DOUBLING, staffedCourse } from './staffed-course';

const FAILING = DOUBLING.replace('x: 42', 'x: 43');

export function authoring(cotes: Installation) {
  it('validates, previews, grades and self-tests a text without storing it', async () => {
    const { instructor, params } = await staffedCourse(cotes);
    const misspelt = { params, body: { text: DOUBLING.replace('answer: 2 * n', 'answer: 2 * m') } };
    const faults = [{ line: 8, column: 41, message: expect.stringContaining('m') }];
    expect(await instructor.call(authoringRoutes.validate, misspelt)).toEqual({ faults });
    expect(await instructor.call(authoringRoutes.preview, misspelt)).toEqual({
      faults,
      preview: null,
    });

    const body = { text: DOUBLING, seed: 7 };
    const { preview } = await instructor.call(authoringRoutes.preview, {
      params,
      body,
      query: { lang: 'ro' },
    });
    const key = String(2 * Number(preview!.values.n));
    expect(key).not.toBe('42');
    expect(preview).toMatchObject({
      view: { title: 'Dublare' },
      keys: [{ id: 'x', text: key }],
      solution: `It is $${key}$.`,
    });
    expect(
      (
        await instructor.call(authoringRoutes.tryAnswers, {
          params,
          body: { ...body, answers: { x: key } },
        })
      ).report?.points,
    ).toBe(1);
    expect(
      await instructor.refused(authoringRoutes.tryAnswers, {
        params,
        body: { ...body, answers: { y: '1' } },
      }),
    ).toBe('unknown-part');

    expect(
      await instructor.call(authoringRoutes.check, { params, body: { text: FAILING } }),
    ).toMatchObject({
      faults: [{ line: 11 }],
      tests: [{ name: 'right', line: 11, passed: false }],
    });
    expect((await instructor.call(bankRoutes.list, { params })).total).toBe(0);
  });

  it('publishes only what passes its self-tests, and never over a version unseen', async () => {
    const { instructor, params, audited } = await staffedCourse(cotes);
    const publish = (text: string, baseVersion?: number) =>
      instructor.refused(bankRoutes.publish, { params, body: { text, baseVersion } });
    expect(await publish(FAILING)).toBe('self-test-failed');
    expect(await publish(DOUBLING.replace('2 * n }', "'length(range(1, 10^12))' }"))).toBe(
      'self-test-failed',
    );
    expect(await publish('id: [')).toBe('faulty-file');
    expect([await publish(DOUBLING, 0), await publish(DOUBLING, 0)]).toEqual([
      'accepted',
      'accepted',
    ]);
    const rivals = await Promise.all(
      ['# one', '# two'].map((comment) => publish(DOUBLING + comment, 1)),
    );
    expect(rivals.sort()).toEqual(['accepted', 'stale-version']);
    expect(await audited()).toEqual(['problem.publish', 'problem.publish']);

    const problem = { ...params, problem: 'doubling' };
    expect(
      (await instructor.call(bankRoutes.versions, { params: problem })).items.map(
        ({ number }) => number,
      ),
    ).toEqual([2, 1]);
    expect(
      (await instructor.call(bankRoutes.version, { params: { ...problem, version: 1 } })).text,
    ).toBe(DOUBLING);
    const list = (query: object) => instructor.call(bankRoutes.list, { params, query });
    expect(await list({ search: 'DUBLARE', chapter: 'errors' })).toMatchObject({
      total: 1,
      chapters: [{ id: 'errors', problems: 1 }],
    });
    expect([(await list({ search: '%' })).total, (await list({ chapter: 'other' })).total]).toEqual(
      [0, 0],
    );
    await instructor.call(bankRoutes.update, { params: problem, body: { archived: true } });
    expect([(await list({})).total, (await list({ archived: 'true' })).total]).toEqual([0, 1]);
  });

  it('leaves students on their version until the set is moved', async () => {
    const { instructor, student, params } = await staffedCourse(cotes);
    const publish = (text: string) =>
      instructor.call(bankRoutes.publish, { params, body: { text } });
    await publish(DOUBLING);
    await instructor.call(setRoutes.create, {
      params,
      body: { slug: 'one', title: 'One', published: true, problems: ['doubling'] },
    });
    expect((await publish(`${DOUBLING}# nobody has opened it`)).sets).toMatchObject([
      { version: 2 },
    ]);

    const path = { ...params, set: 'one', problem: 'doubling' };
    const { variantId } = await student.call(problemRoutes.read, { params: path });
    expect(
      (await publish(DOUBLING.replace('printed: 21', 'printed: 5').replace('x: 42', 'x: 10'))).sets,
    ).toMatchObject([{ version: 2 }]);
    expect((await student.graded(path, { x: '42' })).report?.points).toBe(1);

    const moved = await instructor.call(setRoutes.useVersion, {
      params: path,
      body: { version: 3 },
    });
    expect(moved.problems).toMatchObject([{ version: 3, newestVersion: 3 }]);
    expect(
      await student.refused(problemRoutes.preview, {
        params: path,
        body: { answers: { x: '42' }, variantId },
      }),
    ).toBe('variant-changed');
    expect((await student.graded(path, { x: '10' })).report?.points).toBe(1);
  });

  it("runs a lab's programs in the sandbox", async () => {
    const { instructor, params } = await staffedCourse(cotes);
    const code = { language: 'javascript', source: 'function simpson() { return 0; }' } as const;
    const body = { text: loadProblem('lab-simpson').text, answers: { code } };
    const { report } = await instructor.call(authoringRoutes.tryAnswers, { params, body });
    expect(report?.parts[0].analysis.examples?.length).toBeGreaterThan(0);
    expect(report?.parts[0].status).not.toBe('correct');
  });
}
