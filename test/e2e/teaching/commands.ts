import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { bankRoutes, fileRoutes, setRoutes } from '@cotes/contracts';
import { courseFiles } from '@cotes/problems';
import { type Installation, ROOT, scratchFolder } from '../harness';
import { DOUBLING } from './staffed-course';

export function commands(cotes: Installation) {
  let home = '';
  beforeAll(() => (home = scratchFolder()));
  afterAll(() => rmSync(home, { recursive: true }));

  function run(line: string, input = '') {
    const env = { ...process.env, XDG_CONFIG_HOME: home, COTES_SERVER: '', COTES_TOKEN: '' };
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [join(ROOT, 'dist/cotes.js'), ...line.split(' ')],
      { cwd: home, env, input, encoding: 'utf8' },
    );
    return `${stdout}${stderr}exit ${status}`;
  }
  const read = (path: string) => readFileSync(join(home, path), 'utf8');
  const write = (path: string, text: string) => writeFileSync(join(home, path), text);
  const contents = (folder: string) =>
    Object.fromEntries(
      courseFiles(join(home, folder)).map((file) => [
        relative(join(home, folder), file),
        readFileSync(file, 'utf8'),
      ]),
    );

  it('signs a student in and submits', () => {
    const { email, password } = cotes.accounts.student;
    const submit = 'submit demo/practice/cubic-root --answer root=';
    expect(run(`${submit}1`)).toMatch(/cotes login.*exit 1/s);
    expect(run(`login ${cotes.origin}`, `${email}\n${password}\n`)).toMatch(/Signed in.*exit 0/s);
    expect(statSync(join(home, 'cotes/login.json')).mode & 0o777).toBe(0o600);
    expect(read('cotes/login.json')).not.toContain(password);
    expect(run(`${submit}1.4655712 --json`)).toMatch(/"id":"root","status":"correct".*exit 0/s);
    expect(run(`${submit}1+`)).toMatch(/^answers.root: .*exit 1/s);
  });

  it('round-trips a course folder, and loses no change from either side', async () => {
    const instructor = cotes.as('instructor');
    const params = { course: 'mine' };
    const [set, problem] = ['01-week-1/set.yaml', 'mine/deep/ș/doubling.yaml'];
    run(`login ${cotes.origin} --with-token`, cotes.accounts.instructor.token);
    run('init mine --time-zone Europe/Helsinki');
    mkdirSync(join(home, 'mine/deep/ș'), { recursive: true });
    write(problem, `# A comment\n${DOUBLING}`.replaceAll('\n', '\r\n'));
    write(`mine/${set}`, `${read(`mine/${set}`)}dueAt:   2030-10-25T18:00   # Friday\n`);
    expect(run('push mine')).toMatch(/Created the course mine.*exit 0/s);
    expect(run('pull copy --course mine')).toMatch(/exit 0/);
    expect(contents('copy')).toEqual(contents('mine'));

    // A change on the server survives a push, and a pull writes it among the comments.
    const ofSet = { ...params, set: 'week-1' };
    await instructor.call(setRoutes.update, { params: ofSet, body: { published: true } });
    renameSync(join(home, problem), join(home, 'mine/doubling.yaml'));
    write('mine/course.yaml', read('mine/course.yaml').replace('title: mine', 'title: Mine'));
    expect(run('push mine')).toMatch(/set.yaml has changed on the server.*exit 0/s);
    write('copy/course.yaml', `${read('copy/course.yaml')}# edited here too\n`);
    expect(run('pull copy')).toMatch(/course.yaml has changed on both sides.*exit 1/s);
    expect(Object.keys(contents('copy'))).toEqual(Object.keys(contents('mine')));
    expect(read('copy/course.yaml')).toContain('# edited here too');
    expect(read(`copy/${set}`)).toMatch(/once this is true.\npublished: true\n.*T18:00 # Friday/s);

    // Times in files follow a new zone, and a faulty problem is named by file and line.
    run('pull mine');
    write('mine/course.yaml', read('mine/course.yaml').replace('Europe/Helsinki', 'UTC'));
    write('mine/doubling.yaml', DOUBLING.replace('x: 42', 'x: 43'));
    expect(run('push mine')).toMatch(/mine\/doubling.yaml:11:\d+: .*exit 1/s);
    expect((await instructor.call(setRoutes.read, { params: ofSet })).dueAt).toBe(
      '2030-10-25T18:00:00.000Z',
    );

    rmSync(join(home, 'mine/doubling.yaml'));
    expect(run('push mine --prune')).toMatch(/Removed: mine\/doubling.yaml\nexit 0/);
    expect(
      (await instructor.call(bankRoutes.list, { params, query: { archived: 'true' } })).items,
    ).toMatchObject([{ slug: 'doubling', version: 1 }]);
  });

  it.each(['../out.yaml', '/etc/out.yaml', 'a\\..\\out.yaml', '.github/ci.yaml', 'run.sh'])(
    'takes no file at %s',
    async (path) => {
      const sent = { params: { course: 'demo' }, body: { path, text: DOUBLING } };
      expect(await cotes.as('instructor').refused(fileRoutes.save, sent)).toBe('invalid-request');
    },
  );
}
