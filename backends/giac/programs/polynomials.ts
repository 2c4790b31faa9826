/**
 * Giac's source for division, gcds and resultants in K[x, y], and for lowest terms in K(x, y). Without algebraic
 * letters these are Giac's own functions. With them, a gcd is Euclid's on lines y = c, interpolated.
 */
export const POLYNOMIALS = `
// Coefficients by decreasing degree.
coefficientsIn(P, v) := [op(symb2poly(P, v))]

totalDegree(P) := degree(normal(subst(P, [x, y], [a * x, a * y])), a)

// The inverse of the leading coefficient, in x and then in y.
leadingInverse(P) := constantInverse(normal(lcoeff(lcoeff(P, x), y)))

monicForm(P) := reducedForm(P * leadingInverse(P))

// Division in x, by a Q whose leading coefficient in x is a constant.
remainderOf(P, Q) := when(size(theLetters) == 0, rem(P, Q, x), reducedForm(rem(P, monicForm(Q), x)))

quotientOf(P, Q) := when(size(theLetters) == 0, quo(P, Q, x), reducedForm(quo(P, monicForm(Q), x) * leadingInverse(Q)))

sheared(P, c) := when(c == 0, P, normal(subst(P, y = y + c * x)))

// A shear after which the leading coefficient of P in x is a constant.
shearOf(P) := {
  local c;
  c := 0;
  while (not(isConstant(normal(lcoeff(sheared(P, c), x))))) { c := nextPoint(c); }
  return c;
}

// P/Q, for a Q that divides P.
exactQuotient(P, Q) := {
  local c;
  if (not(hasRoots(Q))) { return normal(P / Q); }
  c := shearOf(Q);
  return sheared(quotientOf(sheared(P, c), sheared(Q, c)), -c);
}

// The gcd with the letters as indeterminates. Without the recipe's corrections Giac's default gcd may never end, so
// the heuristic one goes first. With parameters that is far slower, and the build is known to be corrected.
formalGcd(P, Q) := {
  local N, M, G;
  N := numer(normal(P));
  M := numer(normal(Q));
  if (size(theParameters) > 0) { return gcd(N, M); }
  try { G := heugcd(N, M); } catch (failure) { G := gcd(N, M); }
  return G;
}

// True only if two polynomials in x are coprime: their images are, and the first keeps its degree.
areCoprimeAtPlace(P, Q) := {
  local U, V;
  U := normal(atPlace(numer(P)) % thePrime);
  V := normal(atPlace(numer(Q)) % thePrime);
  return degree(P, x) == degree(U, x) and degree(V, x) > 0 and degree(gcd(U, V), x) == 0;
}

// The monic gcd of two polynomials in x, the first of them not zero.
lineGcd(P, Q) := {
  local U, V, R;
  if (areCoprimeAtPlace(P, Q)) { return 1; }
  U := monicForm(P);
  V := Q;
  while (V != 0) {
    V := monicForm(V);
    R := reducedForm(rem(U, V, x));
    U := V;
    V := R;
  }
  return U;
}

// The gcd of P, whose leading coefficient in x is a constant, and Q. On a line it can only gain degree, so a
// common divisor that has the degree seen on a line is the gcd.
interpolatedGcd(P, Q) := {
  local G, nodes, c, G0, defect;
  if (has(P, y) == 0 and has(Q, y) == 0) { return lineGcd(P, Q); }
  G := 0;
  for (c := 2; 1; c++) {
    G0 := lineGcd(normal(subst(P, y = c)), normal(subst(Q, y = c)));
    if (G0 == 1) { return 1; }
    if (G == 0 or degree(G0, x) < degree(G, x)) {
      G := G0;
      nodes := y - c;
      continue;
    }
    if (degree(G0, x) > degree(G, x)) { continue; }
    defect := normal(G0 - subst(G, y = c));
    if (defect == 0 and remainderOf(P, G) == 0 and remainderOf(Q, G) == 0) { return G; }
    G := normal(G + defect * nodes / subst(nodes, y = c));
    nodes := nodes * (y - c);
  }
}

// The gcd over K of two reduced polynomials, up to a constant.
planeGcd(P, Q) := {
  local G, U, V, c;
  G := formalGcd(P, Q);
  if (not(hasRoots([P, Q]))) { return G; }
  U := normal(P / G);
  V := normal(Q / G);
  if (isConstant(U) or isConstant(V)) { return G; }
  c := shearOf(U);
  return reducedForm(G * sheared(interpolatedGcd(sheared(U, c), sheared(V, c)), -c));
}

// The normal form in K(x, y): numer and denom give reduced polynomials that are coprime over K.
lowestTerms(R) := {
  local N, U, V, G, reciprocal;
  N := normal(R);
  if (not(hasRoots(N))) { return N; }
  U := reducedForm(numer(N));
  V := reducedForm(denom(N));
  if (U == 0) { return 0; }
  if (not(isConstant(V))) {
    G := planeGcd(V, U);
    if (not(isConstant(G))) {
      U := exactQuotient(U, G);
      V := exactQuotient(V, G);
    }
  }
  reciprocal := leadingInverse(V);
  return normal(reducedForm(U * reciprocal) / reducedForm(V * reciprocal));
}

// Giac's resultant is 1 whenever an argument is a number. Otherwise it is checked at one point, by a determinant.
resultantIn(P, Q, v) := {
  local N, M, R, others, bound, values, L;
  N := normal(P);
  M := normal(Q);
  if (degree(N, v) == 0) { return reducedForm(N^degree(M, v)); }
  if (degree(M, v) == 0) { return reducedForm(M^degree(N, v)); }
  L := [numer(N), numer(M)];
  R := resultant(L[0], L[1], v);
  others := select(w -> w != v, lname(L));
  for (bound := 16; 1; bound *= 2) {
    values := randomValues(others, bound);
    if (normal(subst(lcoeff(L[0], v) * lcoeff(L[1], v), others, values)) != 0) { break; }
  }
  L := normal(subst(append(L, R), others, values));
  if (det(sylvester(L[0], L[1], v)) != L[2]) { error("its resultant is not the determinant"); }
  return reducedForm(R / (denom(N)^degree(M, v) * denom(M)^degree(N, v)));
}
`;
