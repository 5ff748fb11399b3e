import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { type Change, changeWithin } from '../courses/change';
import { ShippedService } from '../courses/shipped.service';
import { SetEditingService } from '../sets/set-editing.service';
import { settingsOf, WITH_PROBLEMS } from '../sets/settings';
import { type DemoAccounts, DemoAccountsService } from './demo-accounts.service';

/** The course `demo`: every chapter's set, and `practice`, which holds every shipped problem. */
@Injectable()
export class DemoService {
  constructor(
    private readonly database: Database,
    private readonly accounts: DemoAccountsService,
    private readonly shipped: ShippedService,
    private readonly sets: SetEditingService,
  ) {}

  /** Safe to repeat: it adds what is missing and keeps all work. */
  async install(accountsFile: string): Promise<DemoAccounts> {
    const content = await this.shipped.read();
    const courseId = await this.database.prisma.$transaction(async (prisma) => {
      const { id } = await prisma.course.upsert({
        where: { slug: 'demo' },
        create: { slug: 'demo', title: 'Numerical analysis (demo)' },
        update: { slug: 'demo' },
      });
      await changeWithin(prisma, { id: null, courseId: id }, async (change) => {
        await this.fillPractice(
          change,
          await this.shipped.install(change, content, { published: true }),
        );
      });
      return id;
    });
    return this.accounts.provide(courseId, accountsFile);
  }

  private async fillPractice(change: Change, problems: string[]): Promise<void> {
    const slug = 'practice';
    const set = await change.prisma.problemSet.findFirst({
      where: { courseId: change.course.id, slug },
      include: WITH_PROBLEMS,
    });
    if (!set) {
      const title = { en: 'Practice', ro: 'Exersare' };
      return this.sets.create(change, slug, { title, published: true, problems });
    }
    const all = new Set([...problems, ...settingsOf(set).problems]);
    if (all.size > set.problems.length)
      await this.sets.update(change, slug, { problems: [...all] });
  }
}
