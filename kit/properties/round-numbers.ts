import { Arbitrary, Stream, Value, type Random } from "fast-check";

/** Numbers of a few digits, which shrink to fewer. Often they are whole, so 0 and 1 do come up. */
export class RoundNumbers extends Arbitrary<number> {
  /** The power of ten of which the range holds from 2 to 20. */
  readonly unit: number;

  constructor(
    private readonly low: number,
    private readonly high: number,
  ) {
    super();
    this.unit = 10 ** Math.floor(Math.log10((high - low) / 2));
  }

  generate(random: Random): Value<number> {
    const step = this.unit / [1, 10, 100, 100][random.nextInt(0, 3)];
    const steps = random.nextInt(Math.ceil(this.low / step), Math.floor(this.high / step));
    return new Value(step < 1 ? steps / Math.round(1 / step) : steps * step, undefined);
  }

  canShrinkWithoutContext(value: unknown): value is number {
    return typeof value === "number" && value >= this.low && value <= this.high;
  }

  shrink(value: number): Stream<Value<number>> {
    const near = [Math.trunc(value), -value, rounded(value, 1), rounded(value, 2)];
    const simpler = [...new Set([0, 1, 2, -1, 0.5, rounded(value / 2, 1), ...near])].filter(
      (each) => this.canShrinkWithoutContext(each) && isSimpler(each, value),
    );
    return Stream.of(...simpler.map((each) => new Value(each, undefined)));
  }
}

function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

function isSimpler(a: number, b: number): boolean {
  return (String(a).length - String(b).length || Math.abs(a) - Math.abs(b)) < 0;
}
