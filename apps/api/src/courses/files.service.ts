import { type fileRoutes as routes, Refusal } from '@cotes/contracts';
import { kindOfFile } from '@cotes/problems';
import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { refuseFaultyFile } from '../bank/faults';
import { PublishingService } from '../bank/publishing.service';
import type { Call, Reply } from '../http/call';
import { matches, pageFrom } from '../http/paging';
import { AuthoringService } from '../problems/authoring.service';
import { SetEditingService } from '../sets/set-editing.service';
import { type Change, changeCourse } from './change';
import { CoursesService } from './courses.service';
import { COURSE_PATH, defaultPath, filesOf } from './folder';

type Save = Call<typeof routes.save>;

/** These are read again on the event loop whenever the files are listed. */
const MAX_SETTINGS_LENGTH = 50_000;

/** What `cotes push` and `cotes pull` talk to. */
@Injectable()
export class FilesService {
  constructor(
    private readonly database: Database,
    private readonly authoring: AuthoringService,
    private readonly publishing: PublishingService,
    private readonly courses: CoursesService,
    private readonly sets: SetEditingService,
  ) {}

  async list({ caller, query }: Call<typeof routes.list>): Reply<typeof routes.list> {
    const { prisma } = this.database;
    const course = await prisma.course.findUniqueOrThrow({ where: { id: caller.courseId } });
    const files = await filesOf(prisma, course);
    return pageFrom(files.filter(({ path }) => matches(query.search, path)), query);
  }

  async save(call: Save): Reply<typeof routes.save> {
    const kind = kindOfFile(call.body.path);
    if (kind === 'problem') return { behind: await this.saveProblem(call) };
    if (call.body.text.length > MAX_SETTINGS_LENGTH) {
      throw Refusal.ofField(422, 'faulty-file', 'text', `a ${kind} file may have at most ${MAX_SETTINGS_LENGTH} characters`);
    }
    await (kind === 'set' ? this.saveSet(call) : this.saveCourse(call));
    return { behind: [] };
  }

  private async saveProblem(call: Save): Promise<string[]> {
    const { path, text } = call.body;
    const version = await this.publishing.approve(call.caller.courseId, text);
    return this.replacing(call, version.slug, (change) => this.publishing.publish(change, version, path));
  }

  private async saveSet(call: Save): Promise<void> {
    const { path, text } = call.body;
    const { id: slug, ...settings } = await this.authoring.forEditing.run('readSet', text, path).catch(refuseFaultyFile);
    await this.replacing(call, slug, async (change) => {
      const where = { courseId: change.course.id, slug };
      const { count } = await change.prisma.problemSet.updateMany({ where, data: { path, text } });
      if (count > 0) await this.sets.update(change, slug, settings);
      else await this.sets.create(change, slug, settings, { path, text });
    });
  }

  private async saveCourse(call: Save): Promise<void> {
    const { path, text } = call.body;
    if (path !== COURSE_PATH) {
      throw Refusal.ofField(422, 'faulty-file', 'path', `a course has one ${COURSE_PATH}, at the top of its folder`);
    }
    const { id, ...settings } = await this.authoring.forEditing.run('readCourse', text, path).catch(refuseFaultyFile);
    if (id !== call.params.course) {
      throw Refusal.ofField(422, 'faulty-file', 'id', `this course is ${call.params.course}, not ${id}`);
    }
    await this.replacing(call, id, async (change) => {
      await change.prisma.course.update({ where: { id: change.course.id }, data: { text } });
      await this.courses.configure(change, settings);
    });
  }

  /** Makes a change, once the file that it replaces is known to be the one that the sender saw. */
  private replacing<Result>({ caller, body }: Save, id: string, work: (change: Change) => Promise<Result>): Promise<Result> {
    const { path, base } = body;
    const kind = kindOfFile(path);
    return changeCourse(this.database, caller, async (change) => {
      const { prisma, course } = change;
      const files = (await filesOf(prisma, course)).filter((file) => kindOfFile(file.path) === kind);
      const current = files.find((file) => file.id === id);
      if (base !== undefined && base !== (current?.digest ?? null)) {
        throw new Refusal(409, 'stale-file', `The ${kind} ${id} has changed on the server.`);
      }
      if (kind !== 'course') {
        // Whatever lay at this path under another id goes back to its default place.
        const other = files.find((file) => file.path === path && file !== current);
        if (other && defaultPath[kind](other.id) === path) {
          throw Refusal.ofField(409, 'path-taken', 'path', `this is the file of ${other.id}; name it after ${id}`);
        }
        const vacating = { where: { courseId: course.id, path }, data: { path: null } };
        await (kind === 'set' ? prisma.problemSet.updateMany(vacating) : prisma.problem.updateMany(vacating));
      }
      change.audit('file.save', course.id, { path, id, from: current?.path });
      return work(change);
    });
  }
}
