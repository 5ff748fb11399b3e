import { ExpressionError } from './error';

const MAX_DEPTH = 1000;

/** The work that evaluation may still do. A step is about one node of a tree, some 50 ns. */
export class Budget {
  private depth = 0;

  constructor(
    private steps: number,
    /** The most entries that one list or matrix may have. */
    private readonly size: number,
  ) {}

  static student(): Budget {
    return new Budget(200_000, 10_000);
  }

  static author(): Budget {
    return new Budget(40_000_000, 1_000_000);
  }

  /** Pay before a loop, not during it, so that a huge one is refused at once. */
  charge(steps: number): void {
    this.steps -= steps;
    if (this.steps >= 0) return;
    throw new ExpressionError('out-of-budget', {
      en: 'This takes too much work to compute.',
      ro: 'Calculul acestei expresii cere prea multe operații.',
    });
  }

  /** Pays for a list or matrix with this many entries. */
  allocate(entries: number): void {
    this.checkSize(entries);
    this.charge(entries);
  }

  checkSize(entries: number): void {
    if (!(entries <= this.size)) {
      throw new ExpressionError('too-large', {
        en: `A list or matrix may have at most ${this.size} entries.`,
        ro: `O listă sau o matrice poate avea cel mult ${this.size} de elemente.`,
      });
    }
  }

  /** Goes one level down. Pair it with `leave` in a `finally`. */
  enter(): void {
    if (this.depth >= MAX_DEPTH) {
      throw new ExpressionError('too-deep', {
        en: 'The calculation is nested too deeply.',
        ro: 'Calculul are prea multe niveluri de imbricare.',
      });
    }
    this.charge(1);
    this.depth++;
  }

  leave(): void {
    this.depth--;
  }
}
