/**
 * The case that the paper leaves open: a form without poles, with k = 2, 3, 4 or 6, once step 5 has found nothing.
 * A rational first integral then exists exactly when the form comes from an elliptic curve. The Cartier operator
 * refutes that and a search finds it; they take turns until one of them ends.
 */
import { type Form, rootOrder } from "../foliation/form.ts";
import { smallLines } from "../foliation/line.ts";
import { primesAbove } from "../modular/fp.ts";
import { type Context, excludedDegree, nextDegree } from "../search/context.ts";
import { leastPencil } from "../search/rational.ts";
import { weierstrassIntegral } from "../search/weierstrass.ts";
import { isNotElliptic } from "./cartier.ts";
import { Ledger, type Reduction } from "./evidence.ts";

const PRIMES_PER_ROUND = 4;
const LINES_PER_PRIME = 2;

/** It ends only with an answer, or with a `BudgetError`. */
export function decideElliptic(context: Context, form: Form): Reduction {
  const ledger = new Ledger("DecideElliptic"), k = Number(rootOrder(form.powers));
  const [primes, lines] = [primesAbove(2).filter((p) => p % k === 1), smallLines()];
  while (true) {
    for (let i = 0; i < PRIMES_PER_ROUND; i++) {
      const prime = primes.next().value!;
      for (let j = 0; j < LINES_PER_PRIME; j++) {
        const line = lines.next().value;
        if (!isNotElliptic(form, line, prime)) continue;
        ledger.note(undefined, { kind: "cartier", line, prime });
        return ledger.end(undefined);
      }
    }
    const degree = nextDegree(excludedDegree(context), Infinity);
    // With this many terms, the guess costs about what the search at that degree does.
    const found = weierstrassIntegral(context, form, Math.ceil(degree ** 1.25) + 8) ??
      leastPencil(context, degree);
    if (found !== null) return ledger.found(undefined, found);
  }
}
