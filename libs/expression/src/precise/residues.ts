// Fractions modulo a large random number. Two rational functions that agree at a random residue are
// the same function, but for a chance of about (degree / modulus) (Schwartz and Zippel).
//
// No inverse is ever taken, so the modulus need not be prime. That lets it be drawn afresh from
// each answer, and so no answer can hide a multiple of it.
import type { Random } from '@cotes/numerics';
import type { Budget } from '../budget';
import { NoValue, wholePower, type Arithmetic, type Literal } from './arithmetic';

export interface Residue {
  readonly top: bigint;
  readonly bottom: bigint;
  /** The value itself, where it is a small whole number, as exponents are. */
  readonly whole?: number;
}

function small(x: number): number | undefined {
  return Number.isSafeInteger(x) ? x : undefined;
}

export class Residues implements Arithmetic<Residue> {
  /**
   * False once a function such as sin has stood as an unknown of its own. Equal residues still show
   * that two formulas are equal, but different ones then show nothing.
   */
  isRational = true;
  private readonly modulus: bigint;
  private readonly unknowns: { name: string; args: Residue[]; value: Residue }[] = [];

  constructor(
    private readonly random: Random,
    readonly budget: Budget,
  ) {
    this.modulus = (1n << 159n) | (this.word() << 106n) | (this.word() << 53n) | this.word() | 1n;
  }

  draw(): Residue {
    return { top: (this.word() << 53n) | this.word(), bottom: 1n };
  }

  equal(a: Residue, b: Residue): boolean {
    return (a.top * b.bottom - b.top * a.bottom) % this.modulus === 0n;
  }

  literal({ value }: Literal): Residue {
    const whole = value.isInteger() ? small(Number(value.numerator)) : undefined;
    return this.reduced(value.numerator, value.denominator, whole);
  }

  number(x: number): Residue {
    return { top: BigInt(x), bottom: 1n, whole: x };
  }

  constant(name: string): Residue {
    return this.call(name, []);
  }

  add(a: Residue, b: Residue): Residue {
    const whole = small((a.whole ?? NaN) + (b.whole ?? NaN));
    return this.reduced(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom, whole);
  }

  neg({ top, bottom, whole }: Residue): Residue {
    return { top: -top, bottom, whole: whole && -whole };
  }

  mul(a: Residue, b: Residue): Residue {
    const whole = small((a.whole ?? NaN) * (b.whole ?? NaN));
    return this.reduced(a.top * b.top, a.bottom * b.bottom, whole);
  }

  div(a: Residue, b: Residue): Residue {
    const [p = NaN, q = NaN] = [a.whole, b.whole];
    return this.reduced(a.top * b.bottom, a.bottom * b.top, p % q === 0 ? p / q : undefined);
  }

  pow(base: Residue, exponent: Residue): Residue {
    if (exponent.whole !== undefined) return wholePower(this, base, exponent.whole);
    if (base === this.unknowns.find(({ name }) => name === 'e')?.value)
      return this.call('exp', [exponent]);
    return this.call('^', [base, exponent]);
  }

  call(name: string, args: Residue[]): Residue {
    this.isRational = false;
    this.budget.charge(this.unknowns.length);
    const known = this.unknowns.find(
      (other) =>
        other.name === name &&
        other.args.length === args.length &&
        other.args.every((argument, k) => this.equal(argument, args[k])),
    );
    if (known) return known.value;
    const value = this.draw();
    this.unknowns.push({ name, args, value });
    return value;
  }

  whole(a: Residue): number {
    if (a.whole === undefined) throw NoValue.UNSURE;
    return a.whole;
  }

  sign(): number {
    throw NoValue.UNSURE;
  }

  private reduced(top: bigint, bottom: bigint, whole?: number): Residue {
    this.budget.charge(8);
    const result = { top: top % this.modulus, bottom: bottom % this.modulus, whole };
    if (result.bottom === 0n) throw NoValue.UNDEFINED;
    return result;
  }

  private word(): bigint {
    return BigInt(this.random.next() * 2 ** 53);
  }
}
