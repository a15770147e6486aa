import * as rt from "../../src";

/** Numbers, points and transforms that are the same on every run. */
export class Random {
  constructor(private state: number) {}

  /** By Park and Miller's generator. */
  between(low, high) {
    this.state = (this.state * 48271) % 2147483647;
    return low + ((high - low) * this.state) / 2147483647;
  }

  three(low, high) {
    return [0, 1, 2].map(() => this.between(low, high)) as [number, number, number];
  }

  pick(choices) {
    return choices[Math.floor(this.between(0, choices.length))];
  }

  point(reach) {
    return rt.point(...this.three(-reach, reach));
  }

  /** Stretched, perhaps mirrored, turned, and moved by up to `reach`. */
  transform(reach) {
    const [x, y, z] = this.three(0.4, 1.3);
    return rt
      .scaling(x * this.pick([1, 1, -1]), y, z)
      .rotateX(this.between(0, 7))
      .rotateY(this.between(0, 7))
      .translate(...this.three(-reach, reach));
  }
}
