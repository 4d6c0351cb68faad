/** For all but the inner loops, which keep the two parts in plain numbers. */
export class Complex {
  static readonly ZERO = new Complex(0, 0);

  constructor(
    readonly re: number,
    readonly im: number,
  ) {}

  get size(): number {
    return Math.sqrt(this.re * this.re + this.im * this.im);
  }

  get angle(): number {
    return Math.atan2(this.im, this.re);
  }

  plus({ re, im }: Complex): Complex {
    return new Complex(this.re + re, this.im + im);
  }

  minus({ re, im }: Complex): Complex {
    return new Complex(this.re - re, this.im - im);
  }

  scaled(factor: number): Complex {
    return new Complex(factor * this.re, factor * this.im);
  }

  times({ re, im }: Complex): Complex {
    return new Complex(this.re * re - this.im * im, this.re * im + this.im * re);
  }

  over({ re, im }: Complex): Complex {
    const norm = re * re + im * im;
    return new Complex((this.re * re + this.im * im) / norm, (this.im * re - this.re * im) / norm);
  }

  conjugate(): Complex {
    return new Complex(this.re, -this.im);
  }

  log(): Complex {
    return new Complex(Math.log(this.size), this.angle);
  }

  /** exp − 1, which keeps its digits near zero. */
  expm1(): Complex {
    const grown = Math.expm1(this.re);
    return new Complex(grown * Math.cos(this.im) - 2 * Math.sin(this.im / 2) ** 2, (1 + grown) * Math.sin(this.im));
  }

  /** The share `share` of the way to `other`. */
  towards(other: Complex, share: number): Complex {
    return this.plus(other.minus(this).scaled(share));
  }

  /** The value here of a polynomial, whose coefficients start with the constant. */
  inPolynomial(coefficients: readonly number[]): Complex {
    return coefficients.reduceRight((value, each) => value.times(this).plus(new Complex(each, 0)), Complex.ZERO);
  }
}

/** A product of thousands of factors, which would overflow. */
export class LogProduct {
  private re = 1;
  private im = 0;
  private exponent = 0;

  multiply(re: number, im: number): void {
    const real = this.re * re - this.im * im;
    this.im = this.re * im + this.im * re;
    this.re = real;
    const size = Math.abs(this.re) + Math.abs(this.im);
    if (size < 1e100 && size > 1e-100) return;
    this.re /= size;
    this.im /= size;
    this.exponent += Math.log(size);
  }

  get log(): Complex {
    return new Complex(this.re, this.im).log().plus(new Complex(this.exponent, 0));
  }
}
