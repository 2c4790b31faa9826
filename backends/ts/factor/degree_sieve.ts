/** Musser's sieve: a divisor's degree is a sum of degrees of irreducible factors modulo every good prime. */
import { type DegreeGroup, distinctDegrees, subsetDegrees } from "../../../src/modular/degrees.ts";
import * as Fpx from "../../../src/modular/fpx.ts";
import type { FpPoly } from "../../../src/modular/fpx.ts";

/** The degrees that a divisor of one polynomial may still have. */
export class DegreeSieve {
  /** How many images in a row have excluded nothing. */
  idle = 0;
  #possible: boolean[];

  constructor(degree: number) {
    this.#possible = new Array<boolean>(degree + 1).fill(true);
  }

  /** Sifts by an image and gives its distinct-degree factors; null if it lost its degree or is not square-free. */
  sift(image: FpPoly, p: number): DegreeGroup[] | null {
    if (image.length !== this.#possible.length || !Fpx.isSquareFree(image, p)) return null;
    const groups = distinctDegrees(image, p), sums = subsetDegrees(groups);
    this.idle = this.#possible.some((possible, d) => possible && !sums[d]) ? 0 : this.idle + 1;
    this.#possible = this.#possible.map((possible, d) => possible && sums[d]);
    return groups;
  }

  /** False when no divisor has this degree. */
  allows(degree: number): boolean {
    return this.#possible[degree];
  }

  /** True once only the trivial divisors are left. */
  provesIrreducible(): boolean {
    return this.#possible.indexOf(true, 1) === this.#possible.length - 1;
  }
}
