import { type CourseSection, Refusal, type sectionRoutes as routes } from '@cotes/contracts';
import { Database, type Prisma } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { type Change, changeCourse } from '../courses/change';
import type { Call, Reply } from '../http/call';
import { byName, matches, pageFrom } from '../http/paging';

async function sectionsOf(
  prisma: Prisma.TransactionClient,
  where: Prisma.SectionWhereInput,
): Promise<CourseSection[]> {
  const sections = await prisma.section.findMany({ where, include: { _count: true } });
  return sections.map(({ id, name, _count }) => ({ id, name, members: _count.enrolments }));
}

async function findSection({ prisma, course }: Change, id: string): Promise<CourseSection> {
  const [section] = await sectionsOf(prisma, { courseId: course.id, id });
  if (!section) throw Refusal.notFound('section');
  return section;
}

async function checkNameIsFree({ prisma, course }: Change, name: string): Promise<void> {
  if (!(await prisma.section.count({ where: { courseId: course.id, name } }))) return;
  throw Refusal.ofField(409, 'name-taken', 'name', `there is a section ${name} already`);
}

@Injectable()
export class SectionsService {
  constructor(private readonly database: Database) {}

  async list({ caller, query }: Call<typeof routes.list>): Reply<typeof routes.list> {
    const sections = await sectionsOf(this.database.prisma, { courseId: caller.courseId });
    return pageFrom(sections.filter(({ name }) => matches(query.search, name)).sort(byName), query);
  }

  create({ caller, body: { name } }: Call<typeof routes.create>): Promise<CourseSection> {
    return changeCourse(this.database, caller, async (change) => {
      await checkNameIsFree(change, name);
      const { id } = await change.prisma.section.create({
        data: { courseId: caller.courseId, name },
      });
      change.audit('section.create', id, { name });
      return { id, name, members: 0 };
    });
  }

  rename({ caller, params, body }: Call<typeof routes.rename>): Promise<CourseSection> {
    return changeCourse(this.database, caller, async (change) => {
      const section = await findSection(change, params.section);
      if (section.name === body.name) return section;
      await checkNameIsFree(change, body.name);
      await change.prisma.section.update({ where: { id: section.id }, data: body });
      change.audit('section.update', section.id, { before: { name: section.name }, after: body });
      return { ...section, ...body };
    });
  }

  remove({ caller, params }: Call<typeof routes.remove>): Promise<void> {
    return changeCourse(this.database, caller, async (change) => {
      const { id, ...details } = await findSection(change, params.section);
      await change.prisma.section.delete({ where: { id } });
      change.audit('section.delete', id, details);
    });
  }
}
