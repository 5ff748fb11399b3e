import { type Course, type courseRoutes as routes, type CourseSettings, Refusal, type Role } from '@cotes/contracts';
import { Database, type Row } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { matches, pageFrom } from '../http/paging';
import { LateCreditService } from '../sets/late-credit.service';
import { type Change, changeCourse, changeWithin, difference } from './change';
import { ShippedService } from './shipped.service';

function present({ slug, title, timeZone }: Row.Course, role: Role): Course {
  return { slug, title, timeZone, role };
}

@Injectable()
export class CoursesService {
  constructor(
    private readonly database: Database,
    private readonly shipped: ShippedService,
    private readonly lateCredit: LateCreditService,
  ) {}

  async list({ caller, query }: Call<typeof routes.list>): Reply<typeof routes.list> {
    const enrolments = await this.database.prisma.enrolment.findMany({
      where: { userId: caller.id, role: query.role },
      include: { course: true },
      orderBy: { course: { slug: 'asc' } },
    });
    const courses = enrolments.map(({ course, role }) => present(course, role));
    return pageFrom(courses.filter(({ slug, title }) => matches(query.search, slug, title)), query);
  }

  async create({ caller, body: { from, ...settings } }: Call<typeof routes.create>): Promise<Course> {
    const founder = { userId: caller.id, role: 'instructor' } as const;
    if (!caller.isAdmin && !(await this.database.prisma.enrolment.count({ where: founder }))) {
      throw new Refusal(403, 'forbidden', 'Only administrators and instructors create courses.');
    }
    const content = from && (await this.shipped.read());
    return this.database.prisma.$transaction(async (prisma) => {
      const [course] = await prisma.course.createManyAndReturn({ data: settings, skipDuplicates: true });
      if (!course) throw Refusal.ofField(409, 'slug-taken', 'slug', `there is a course ${settings.slug} already`);
      await prisma.enrolment.create({ data: { ...founder, courseId: course.id } });
      await changeWithin(prisma, { id: caller.id, courseId: course.id }, async (change) => {
        change.audit('course.create', course.id, { ...settings, from });
        if (content) await this.shipped.install(change, content);
      });
      return present(course, founder.role);
    });
  }

  async read({ caller }: Call<typeof routes.read>): Promise<Course> {
    const where = { id: caller.courseId };
    return present(await this.database.prisma.course.findUniqueOrThrow({ where }), caller.role);
  }

  async update(call: Call<typeof routes.update>): Promise<Course> {
    await changeCourse(this.database, call.caller, (change) => this.configure(change, call.body));
    return this.read(call);
  }

  /** A new time zone leaves deadlines at their instants, but late days follow its clock. */
  async configure({ prisma, course, audit }: Change, settings: Partial<CourseSettings>): Promise<void> {
    const changed = difference<CourseSettings>(course, settings);
    if (!changed) return;
    await prisma.course.update({ where: { id: course.id }, data: changed.after });
    if (changed.after.timeZone) {
      const sets = await prisma.problemSet.findMany({ where: { courseId: course.id } });
      for (const { id } of sets) await this.lateCredit.recompute(prisma, id);
    }
    audit('course.update', course.id, changed);
  }
}
