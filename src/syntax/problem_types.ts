/** Problems and first integrals as text: the shapes that problem files, result files and the library share. */

/** The equation that defines a first integral 𝓕, with its expression as text. */
export type IntegralText =
  | {
    /** rational: 𝓕 = F. liouvillian: 𝓕_yy = F 𝓕_y. riccati: 𝓕 is a quotient of two solutions of u_yy = F u. */
    readonly class: "rational" | "liouvillian" | "riccati";
    /** A rational function. */
    readonly F: string;
  }
  | {
    /** darbouxian: (𝓕_y)^k = Fk. */
    readonly class: "darbouxian";
    /** A positive integer; written as a string of digits only from 2^53 on. */
    readonly k: number | string;
    /** A rational function. */
    readonly Fk: string;
  };

/** A planar vector field, given by `A` and `B` or by `equation`, and perhaps a first integral of it. */
export interface Problem {
  /** Copied to the result. */
  readonly id?: unknown;
  /** x' = A. */
  readonly A?: string;
  /** y' = B. */
  readonly B?: string;
  /** A differential equation or a planar system, as a person would type it. */
  readonly equation?: string;
  /** A known first integral. A Darbouxian one may also be given by `F`, with fractional exponents. */
  readonly integral?: IntegralText | { readonly class: "darbouxian"; readonly F: string };
  /** The names that x and y stand for. */
  readonly variables?: readonly [string, string];
  /** Rational values for the parameters in the expressions. */
  readonly set?: Readonly<Record<string, string | number>>;
}
