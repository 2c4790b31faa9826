/** The classical operations of the TypeScript backend. */
import type { Cas } from "../../src/cas/cas.ts";
import { factor } from "./factor/mod.ts";
import { gcd } from "./gcd.ts";
import { kernel } from "./kernel.ts";
import { factorOver } from "./number_field/mod.ts";
import { resultant } from "./resultant.ts";
import { squareFree } from "./square_free.ts";

/** Every operation but those on connections, by modular methods whose results are proved. */
export const algebra: Omit<Cas, "rationalSolutions" | "hyperexponentialSolutions"> = {
  gcd,
  squareFree,
  factor,
  factorOver,
  resultant,
  kernel,
};
