/**
 * Giac's source for the operations over Q, and for what the other programs share.
 *
 * In all programs x, y and a are indeterminates and are never assigned; e and i are Giac's constants. Giac scopes
 * local variables dynamically, and `==` compares expressions as written, so both sides are in normal form.
 */
export const ALGEBRA = `
with_sqrt(0)

isInteger(q) := type(q) == DOM_INT

isRational(q) := isInteger(q) or type(q) == DOM_RAT

// concat would set two lists of pairs side by side, as matrices.
joined(L1, L2) := [op(L1), op(L2)]

// 0, 1, -1, 2, -2 and so on.
nextPoint(c) := when(c > 0, -c, 1 - c)

// Coefficients by decreasing degree.
coefficientsIn(P, v) := [op(symb2poly(P, v))]

// The nested lists that values.ts reads.
polyRows(P) := apply(C -> coefficientsIn(C, x), coefficientsIn(P, y))

fractionRows(R) := {
  local N;
  N := normal(R);
  return [polyRows(numer(N)), polyRows(denom(N))];
}

factorRows(L) := apply(f -> [polyRows(f[0]), f[1]], L)

// The pairs [factor, multiplicity] whose factor is not a number.
properFactors(L) := select(f -> not(isRational(f[0])), L)

irreducibleFactors(P) := {
  local L, pairs, k;
  L := factors(P);
  pairs := [];
  for (k := 0; k < size(L); k += 2) { pairs := append(pairs, [normal(L[k]), L[k + 1]]); }
  return properFactors(pairs);
}

// The least integer whose product with a list of rationals is a list of integers.
commonDenominator(L) := lcm(joined([1, 1], apply(denom, L)))

casGcd(P, Q) := polyRows(gcd(normal(P), normal(Q)))

// sqrfree silently drops the content in its main variable, so it is called again on what is left.
casSquareFree(P) := {
  local Q, L, found;
  found := [];
  for (Q := normal(P); not(isRational(Q)); Q := normal(Q / product(apply(f -> f[0]^f[1], L)))) {
    L := properFactors(sqrfree(Q, factors));
    if (size(L) == 0) { error("sqrfree gave no factor"); }
    found := joined(found, L);
  }
  return factorRows(found);
}

casFactor(P) := factorRows(irreducibleFactors(normal(P)))

casResultant(P, Q) := coefficientsIn(resultant(normal(P), normal(Q), y), x)

casKernel(M) := apply(v -> commonDenominator(v) * v, ker(M))
`;
