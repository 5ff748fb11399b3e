/** A complex number in doubles. */
export class Complex {
  constructor(
    readonly re: number,
    readonly im: number,
  ) {}

  add(other: Complex): Complex {
    return new Complex(this.re + other.re, this.im + other.im);
  }

  sub(other: Complex): Complex {
    return new Complex(this.re - other.re, this.im - other.im);
  }

  mul({ re, im }: Complex): Complex {
    return new Complex(this.re * re - this.im * im, this.re * im + this.im * re);
  }

  /** Smith's division, which does not square the divisor and so does not overflow early. */
  div({ re, im }: Complex): Complex {
    if (Math.abs(re) >= Math.abs(im)) {
      const r = im / re;
      const d = re + im * r;
      return new Complex((this.re + this.im * r) / d, (this.im - this.re * r) / d);
    }
    const r = re / im;
    const d = re * r + im;
    return new Complex((this.re * r + this.im) / d, (this.im * r - this.re) / d);
  }

  neg(): Complex {
    return new Complex(-this.re, -this.im);
  }

  conjugate(): Complex {
    return new Complex(this.re, -this.im);
  }

  abs(): number {
    return Math.hypot(this.re, this.im);
  }
}
