// How one simulated student works on one problem. The same variant always gives the same script.
import type { Answers } from '@cotes/contracts';
import { type PreparedVariant, readAnswers, viewOf } from '@cotes/grading';
import { Random } from '@cotes/numerics';
import type { Persona } from './people';
import { type Answer, repertoireOf } from './repertoire';

export interface Script {
  attempts: Answers[];
  /** A part that the student asks staff to look at again, after the last attempt. */
  disputed?: string;
}

const MOST_ATTEMPTS = 5;
/** What each round of feedback adds to a student's ability. */
const LEARNING = 0.7;
/** Of those who open a problem, the share who answer a part of these types. */
const UPTAKE: Record<string, number | undefined> = { written: 0.25, code: 0.3 };

export function scriptOf(prepared: PreparedVariant, { email, ability }: Persona): Script {
  const { id: problem } = prepared.variant.problem;
  const random = new Random(`${email} ${problem}`);
  const view = viewOf(prepared);
  const answers: Answers = {};

  let open = [...prepared.parts.values()].flatMap((each) => {
    const { id, type } = each.part;
    const isReadable = (answer: Answer): boolean =>
      readAnswers(view, { [id]: answer }).parts[0].status === 'read';
    const { right, mistakes, slips } = repertoireOf(each);
    if (right === undefined || random.next() > (UPTAKE[type] ?? 1)) return [];
    const pools = [mistakes, mistakes, slips].map((pool) => pool.filter(isReadable));
    const hardness = new Random(`${problem} ${id}`).real(-1.8, 1);
    return { id, type, right, pools: pools.filter((pool) => pool.length > 0), hardness };
  });

  const attempts: Answers[] = [];
  while (open.length > 0 && attempts.length < MOST_ATTEMPTS) {
    const skill = ability + LEARNING * attempts.length;
    open = open.filter(({ id, type, right, pools, hardness }) => {
      const errs = pools.length > 0 && random.next() > 1 / (1 + Math.exp(hardness - skill));
      // Earlier entries come up more often, as some mistakes are much commoner than others.
      const pool = errs ? random.pick(pools) : [right];
      answers[id] = pool[Math.floor(pool.length * random.next() ** 2)];
      return errs && type !== 'written';
    });
    attempts.push({ ...answers });
    if (random.next() < 0.25) break;
  }
  return { attempts, disputed: random.next() < 0.05 ? open.at(0)?.id : undefined };
}
