import { randomInt } from 'node:crypto';
import { Refusal } from '@cotes/contracts';
import type { VariantView } from '@cotes/grading';
import type { VariantValues } from '@cotes/problems';
import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import type { Assignment } from '../sets/assignments.service';
import { Settings } from '../settings';
import { AuthoringService } from './authoring.service';

/** The seed under which the printed variant is stored. */
const PRINTED = -1;
const SEEDS = 2 ** 31;

interface StoredVariant {
  variantId: string;
  view: VariantView;
}

type AssignedVariant = StoredVariant & { standingId: string };

interface Wanted {
  versionId: string;
  seed: number;
  /** The version whose variant of this seed the student has had so far. */
  earlierVersionId?: string;
}

@Injectable()
export class VariantsService {
  /** Variants never change. A class that asks for the same one at once waits on a single making. */
  private readonly cache = new LRUCache<string, StoredVariant, Wanted>({
    max: 10_000,
    ignoreFetchAbort: true,
    fetchMethod: async (_key, _stale, { context }) =>
      (await this.load(context)) ?? this.make(context),
  });

  constructor(
    private readonly database: Database,
    private readonly authoring: AuthoringService,
    private readonly settings: Settings,
  ) {}

  /** The person's variant. Answers written for another one are refused, not marked wrong. */
  async assign(assignment: Assignment, answeredId?: string): Promise<AssignedVariant> {
    const variant = await this.current(assignment);
    if (answeredId === undefined || answeredId === variant.variantId) return variant;
    const detail = 'The problem has changed since you opened it. Reload it. No attempt was used.';
    throw new Refusal(409, 'variant-changed', detail);
  }

  /** Gives the person a new seed, and drops the draft that was for the old one. */
  async redraw(assignment: Assignment): Promise<void> {
    const { standingId } = await this.current(assignment);
    const { versionId } = assignment;
    const { variantId } = await this.find({ versionId, seed: randomInt(SEEDS) });
    await this.database.rows`
      WITH dropped AS (DELETE FROM drafts WHERE "standingId" = ${standingId})
      UPDATE standings SET "variantId" = ${variantId} WHERE id = ${standingId}`;
  }

  /** Of the set's current version. Once the person has it, this needs no query. */
  private async current(assignment: Assignment): Promise<AssignedVariant> {
    const { versionId, standing, setProblemId, userId } = assignment;
    const ownSeed = standing && standing.seed !== PRINTED ? standing.seed : undefined;
    const seed = assignment.variantMode === 'printed' ? PRINTED : (ownSeed ?? randomInt(SEEDS));
    const earlierVersionId = seed === ownSeed ? standing?.versionId : undefined;
    const variant = await this.find({ versionId, seed, earlierVersionId });
    if (standing?.versionId === versionId && standing.seed === seed) {
      return { ...variant, standingId: standing.id };
    }

    // Two first visits may each draw a seed. The one that is stored first holds for both.
    const [stored] = await this.database.rows<{ id: string }>`
      INSERT INTO standings ("setProblemId", "userId", "variantId")
      VALUES (${setProblemId}, ${userId}, ${variant.variantId})
      ON CONFLICT ("setProblemId", "userId") DO UPDATE SET "variantId" = excluded."variantId"
      WHERE standings."variantId" = ${standing?.variantId}
      RETURNING id`;
    if (stored) return { ...variant, standingId: stored.id };
    const { id: standingId, variant: first } =
      await this.database.prisma.standing.findUniqueOrThrow({
        where: { setProblemId_userId: { setProblemId, userId } },
        select: { id: true, variant: { select: { versionId: true, seed: true } } },
      });
    return { ...(await this.find(first)), standingId };
  }

  private find(wanted: Wanted): Promise<StoredVariant> {
    return this.cache.forceFetch(`${wanted.versionId} ${wanted.seed}`, { context: wanted });
  }

  private async load({ versionId, seed }: Wanted): Promise<StoredVariant | undefined> {
    const [stored] = await this.database.rows<StoredVariant>`
      SELECT id AS "variantId", view FROM variants WHERE "versionId" = ${versionId} AND seed = ${seed}`;
    return stored;
  }

  private async make(wanted: Wanted): Promise<StoredVariant | undefined> {
    const { versionId, seed, earlierVersionId } = wanted;
    const [{ text, slug, earlier }] = await this.database.rows<{
      text: string;
      slug: string;
      earlier: VariantValues | null;
    }>`
      SELECT text, slug, (SELECT "values" FROM variants
        WHERE "versionId" = ${earlierVersionId} AND seed = ${seed}) AS earlier
      FROM problem_versions JOIN problems ON problems.id = "problemId"
      WHERE problem_versions.id = ${versionId}`;
    const { values, view } = await this.authoring.forStudents
      .run(
        'makeVariant',
        text,
        `${slug}.yaml`,
        seed === PRINTED ? undefined : seed,
        earlier ?? undefined,
      )
      .catch((error: unknown) => {
        // The cause may quote the key, so it goes to the log alone.
        this.settings.log.error(
          { err: error, problem: slug, versionId, seed },
          'a problem is faulty',
        );
        const detail = 'This problem has a fault that its author must mend. No attempt was used.';
        throw new Refusal(500, 'faulty-problem', detail);
      });
    await this.database.rows`
      INSERT INTO variants ("versionId", seed, "values", view)
      VALUES (${versionId}, ${seed}, ${JSON.stringify(values)}, ${JSON.stringify(view)})
      ON CONFLICT DO NOTHING`;
    return this.load(wanted);
  }
}
