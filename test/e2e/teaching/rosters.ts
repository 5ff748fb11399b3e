import { randomUUID } from 'node:crypto';
import {
  accountRoutes,
  bankRoutes,
  courseRoutes,
  linkRoutes,
  rosterRoutes,
  sectionRoutes,
  setRoutes,
} from '@cotes/contracts';
import { courseFiles, kindOfFile, shippedCourseFolder } from '@cotes/problems';
import type { Installation } from '../harness';
import { staffedCourse } from './staffed-course';

const fileOf = (text: string) => Buffer.from(text).toString('base64');
const tokenOf = ({ url }: { url: string }) => url.split('/join#')[1];
const password = 'a long enough password';

export function rosters(cotes: Installation) {
  it('lets an instructor, but no student, start from the shipped course', async () => {
    const { instructor, student } = await staffedCourse(cotes);
    const body = {
      slug: 'spring',
      title: 'Spring',
      timeZone: 'Europe/Bucharest',
      from: 'shipped',
    } as const;
    expect(await student.refused(courseRoutes.create, { body })).toBe('forbidden');
    expect(
      await instructor.refused(courseRoutes.create, { body: { ...body, timeZone: 'Mars' } }),
    ).toBe('invalid-request');
    await instructor.call(courseRoutes.create, { body });
    expect(await instructor.refused(courseRoutes.create, { body })).toBe('slug-taken');
    expect(
      (await instructor.call(courseRoutes.list, { query: { search: 'spring' } })).items,
    ).toMatchObject([{ slug: 'spring', role: 'instructor' }]);

    const params = { course: 'spring' };
    const kinds = courseFiles(shippedCourseFolder()).map(kindOfFile);
    const count = (wanted: string) => kinds.filter((kind) => kind === wanted).length;
    expect((await instructor.call(bankRoutes.list, { params })).total).toBe(count('problem'));
    expect(
      (await instructor.call(setRoutes.list, { params, query: { state: 'draft' } })).total,
    ).toBe(count('set'));
    const demo = await cotes.as('student').call(setRoutes.list, { params: { course: 'demo' } });
    expect(demo.total).toBe(count('set') + 1);
    expect(demo.items.find(({ slug }) => slug === 'practice')?.problemCount).toBe(count('problem'));
  });

  it('imports a roster after a dry run, all or nothing', async () => {
    const { instructor, student, params, audited } = await staffedCourse(cotes);
    const send = (text: string, more = {}) =>
      instructor.call(rosterRoutes.import, { params, body: { file: fileOf(text), ...more } });
    const list = (query = {}) => instructor.call(rosterRoutes.list, { params, query });
    const roster =
      'name,email,student id,group,year\nȘtefan Pop,s@a.example,007,A1,2\n=Ana,a@a.example,008,a1,2\n';

    const dry = await send(roster, { dryRun: true, removeMissing: true });
    expect(dry).toMatchObject({ applied: false, newSections: ['A1'], ignoredColumns: ['year'] });
    expect(dry.changes.map(({ action, row }) => [action, row])).toEqual([
      ['add', 2],
      ['add', 3],
      ['remove', null],
    ]);
    await expect(send(`${roster}Ion,i@a.example,007,A1,2`)).rejects.toThrow(
      'row 4: s@a.example in row 2 has the student number 007 too',
    );
    await expect(send(`${roster}Ion,ion`)).rejects.toThrow('row 4: the email address "ion"');
    expect([(await list()).total, await audited()]).toEqual([2, []]);

    expect(await send(roster, { removeMissing: true })).toEqual({ ...dry, applied: true });
    expect(await audited()).toEqual(['member.add', 'member.add', 'member.remove']);
    expect(await student.refused(courseRoutes.read, { params })).toBe('not-found');
    expect(await send(roster.replaceAll(',00', ','))).toMatchObject({ changes: [], unchanged: 2 });

    await send('name,email,student id\nȘtefan Pop,s@a.example,008\n=Ana,a@a.example,007');
    expect((await list({ search: 'stefan' })).items).toMatchObject([
      { studentNumber: '008', section: 'A1', joined: false },
    ]);
    expect(await list({ section: 'A1', limit: 1 })).toMatchObject({
      total: 2,
      items: [{ name: '=Ana' }],
    });
  });

  it('edits members and sections, and keeps an instructor', async () => {
    const { instructor, student, params } = await staffedCourse(cotes);
    const member = { ...params, user: student.id };
    const body = { role: 'ta', section: 'B', studentNumber: '01', name: 'Renamed' } as const;
    expect(await instructor.call(rosterRoutes.update, { params: member, body })).toMatchObject(
      body,
    );
    const newcomer = { email: 'n@b.example', name: 'N', studentNumber: '01' };
    expect(await instructor.refused(rosterRoutes.add, { params, body: newcomer })).toBe(
      'number-taken',
    );
    expect(
      await instructor.refused(rosterRoutes.remove, { params: { ...params, user: instructor.id } }),
    ).toBe('last-instructor');

    const {
      items: [section],
    } = await instructor.call(sectionRoutes.list, { params });
    const ofSection = { ...params, section: section.id };
    await instructor.call(sectionRoutes.create, { params, body: { name: 'C' } });
    expect(
      await instructor.refused(sectionRoutes.rename, { params: ofSection, body: { name: 'C' } }),
    ).toBe('name-taken');
    expect(
      await instructor.call(sectionRoutes.rename, { params: ofSection, body: { name: 'D' } }),
    ).toMatchObject({ name: 'D', members: 1 });
    await instructor.call(sectionRoutes.remove, { params: ofSection });
    expect(
      (await instructor.call(rosterRoutes.list, { params, query: { role: 'ta' } })).items,
    ).toMatchObject([{ section: null }]);
  });

  it('lets a link choose a password once, and signs out everywhere else', async () => {
    const { instructor, student, params } = await staffedCourse(cotes);
    const stranger = cotes.as();
    const member = { params: { ...params, user: student.id } };
    const { links } = await instructor.call(linkRoutes.invite, { params, body: {} });
    const replaced = tokenOf(links.find(({ user }) => user.id === student.id)!);
    const token = tokenOf(await instructor.call(linkRoutes.forMember, member));
    expect(await stranger.refused(linkRoutes.inspect, { body: { token: replaced } })).toBe(
      'link-expired',
    );
    expect(await stranger.call(linkRoutes.inspect, { body: { token } })).toMatchObject({
      email: student.email,
      purpose: 'invitation',
    });

    const accept = () => stranger.refused(linkRoutes.accept, { body: { token, password } });
    expect((await Promise.all([accept(), accept()])).sort()).toEqual(['accepted', 'link-expired']);
    expect(await student.refused(accountRoutes.read, {})).toBe('unauthenticated');
    expect(
      (await stranger.call(accountRoutes.signIn, { body: { email: student.email, password } })).id,
    ).toBe(student.id);
    expect((await instructor.call(linkRoutes.forMember, member)).purpose).toBe('password_reset');
  });

  it('keeps an instructor from the accounts of other courses and of administrators', async () => {
    const [mine, theirs] = [await staffedCourse(cotes), await staffedCourse(cotes)];
    const { instructor, params } = mine;
    const { email, id: user } = theirs.student;
    const shared = { params: { ...params, user } };
    const kept = tokenOf(
      await theirs.instructor.call(linkRoutes.forMember, { params: { ...theirs.params, user } }),
    );

    await instructor.call(rosterRoutes.add, { params, body: { email, name: 'Mine now' } });
    await instructor.call(rosterRoutes.import, {
      params,
      body: { file: fileOf(`name,email\nMine now,${email}`) },
    });
    expect((await theirs.student.call(accountRoutes.read, {})).name).toBe('A simulated person');
    expect(
      await instructor.refused(rosterRoutes.update, {
        ...shared,
        body: { email: `${randomUUID()}@c.example` },
      }),
    ).toBe('shared-account');
    expect((await instructor.call(linkRoutes.invite, { params, body: {} })).withheld).toMatchObject(
      [{ email }],
    );
    expect(await cotes.as().refused(linkRoutes.accept, { body: { token: kept, password } })).toBe(
      'link-expired',
    );
    await theirs.instructor.call(rosterRoutes.remove, { params: { ...theirs.params, user } });
    expect(await instructor.refused(linkRoutes.forMember, shared)).toBe('shared-account');

    const admin = mine.student;
    await cotes.database.prisma.user.update({ where: { id: admin.id }, data: { isAdmin: true } });
    expect(
      await instructor.refused(linkRoutes.forMember, { params: { ...params, user: admin.id } }),
    ).toBe('shared-account');
    expect((await admin.call(linkRoutes.users, { query: { search: email } })).items).toMatchObject([
      { id: user },
    ]);
    const token = tokenOf(await admin.call(linkRoutes.forUser, { params: { id: user } }));
    expect((await cotes.as().call(linkRoutes.accept, { body: { token, password } })).id).toBe(user);
  });
}
