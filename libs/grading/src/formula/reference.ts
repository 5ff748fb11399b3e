import { NoValue, type Literal, type Node } from '@cotes/expression';
import { Random } from '@cotes/numerics';
import { Formula, type Manner } from './formula';
import {
  allPoints,
  contains,
  drawPoints,
  pointsBeside,
  MODERATE_POINTS,
  type Point,
  type Variable,
} from './points';
import { cornersOf, isComplex } from './tree';
import { PASS_STEPS, within } from './work';

export interface Question {
  variables: readonly Variable[];
  /** Narrows the domain. */
  where?: (point: Point) => boolean;
  upToConstant: boolean;
  seed: string;
}

const MAX_ROUNDS = 12;
/** How far off a number may be that the key computed in doubles. */
export const COMPUTED_ERROR = 1e-11;

/** A key, with the points of its domain at which it is defined. */
export class Reference {
  readonly names: readonly string[];
  private sampled?: { formula: Formula; points: Point[] };

  constructor(
    readonly node: Node,
    readonly question: Question,
    /** The literals that went through doubles. */
    readonly computed: readonly Literal[] = [],
  ) {
    this.names = question.variables.map(({ name }) => name);
  }

  /** Drawn on first use, since rational functions are mostly decided without them. */
  get points(): readonly Point[] {
    return (this.sampled ??= this.sample()).points;
  }

  get formula(): Formula {
    return (this.sampled ??= this.sample()).formula;
  }

  /** An answer, to be computed in the way of the key. */
  alike(node: Node, rough?: Manner['rough']): Formula {
    const { manner } = this.formula;
    const complex = manner.complex || isComplex(node, this.names);
    return new Formula(node, { ...manner, complex, rough });
  }

  admits(point: Point): boolean {
    const { variables, where } = this.question;
    return (
      variables.every((variable, j) => contains(variable, point[j])) && (where?.(point) ?? true)
    );
  }

  /** More points of the domain, beside the corners that a formula may have. */
  pointsFor(node: Node, base = this.points[0]): Point[] {
    const beside = pointsBeside(cornersOf(node), this.question.variables, base);
    return beside.filter((point) => this.admits(point));
  }

  private sample(): { formula: Formula; points: Point[] } {
    const rough = new Map(this.computed.map((literal) => [literal, COMPUTED_ERROR]));
    let manner = { variables: this.names, complex: isComplex(this.node, this.names), rough };
    let formula = new Formula(this.node, manner);
    let points = this.pointsWhereDefined(formula);
    if (points.length === 0 && !manner.complex) {
      // A key such as (x + sqrt(x^2 - 1))^n + (x - sqrt(x^2 - 1))^n on [-1, 1].
      manner = { ...manner, complex: true };
      formula = new Formula(this.node, manner);
      points = this.pointsWhereDefined(formula);
    }
    if (this.question.upToConstant)
      formula = new Formula(this.node, { ...manner, anchor: points[0] });
    return { formula, points };
  }

  private pointsWhereDefined(formula: Formula): Point[] {
    const { variables, seed } = this.question;
    const random = new Random(seed);
    const seen = new Set<string>();
    const moderate: Point[] = [];
    const extreme: Point[] = [];
    within(4 * PASS_STEPS, (budget) => {
      const keep = (into: Point[], candidates: Point[], limit = Infinity): void => {
        for (const point of candidates) {
          if (into.length >= limit || seen.has(String(point))) continue;
          seen.add(String(point));
          if (this.admits(point) && !(formula.atAnyPrecision(point, budget) instanceof NoValue))
            into.push(point);
        }
      };
      const all = allPoints(variables);
      if (all) return keep(moderate, random.shuffle(all));
      for (let round = 0; round < MAX_ROUNDS && moderate.length < MODERATE_POINTS; round++) {
        const drawn = drawPoints(variables, random);
        keep(moderate, drawn.slice(0, MODERATE_POINTS));
        keep(extreme, drawn.slice(MODERATE_POINTS), 2 * MODERATE_POINTS);
        if (round === 0) keep(extreme, this.pointsFor(this.node, moderate[0] ?? drawn[0]));
      }
    });
    return [...moderate, ...extreme];
  }
}
