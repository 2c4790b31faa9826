/**
 * Giac's source for the field of constants K, and for what all the programs share.
 *
 * Giac's own algebraic extensions are not used: over them its gcd and its factorization can be wrong or incomplete
 * without a warning. To Giac every letter is an indeterminate, and the programs reduce by the minimal polynomials.
 *
 * In all programs x, y, a and the letters are never assigned; e and i are Giac's constants. Giac scopes local
 * variables dynamically, and `==` compares expressions as written, so both sides are in normal form.
 */
export const CONSTANTS = `
with_sqrt(0)
srand(1)

// In this build Giac's FFT product modulo a prime, its half gcd and its modular resultant give wrong answers.
// They start at the degrees 100, 128 and 20, unless these thresholds are raised.
fft_mult_size(2^30)
half_gcd(2^28)
modresultant(2^28)

cancelsRightly(P, Q) := normal(normal(normal(P) / normal(Q)) * Q - P) == 0

// Whether the build has the recipe's two corrections to the modular gcd. Without one, its fraction comes out wrong.
cancelsFractions() := {
  if (not(cancelsRightly((y + 1) * (x^2 - 2 * x - 3 * y^2 - 6 * y), (y + 1)^2 * (x^2 - x - 2)))) { return 0; }
  return when(cancelsRightly((x - y) * ((x - y) * (x^2 + y^2) + y^3 - y), (x - y)^2), 1, 0);
}

isInteger(q) := type(q) == DOM_INT

isRational(q) := isInteger(q) or type(q) == DOM_RAT

isConstant(P) := has(P, x) == 0 and has(P, y) == 0

hasNames(P) := size(lname(P)) > 0

// concat would set two lists of pairs side by side, as matrices.
joined(L1, L2) := [op(L1), op(L2)]

// 0, 1, -1, 2, -2 and so on.
nextPoint(c) := when(c > 0, -c, 1 - c)

// As many random integers below the bound as the list has entries.
randomValues(L, bound) := apply(v -> rand(bound), L)

// The least common denominator of a list in normal form.
commonDenominator(L) := lcm(joined([1, 1], apply(denom, L)))

// The letters come in the order of the tower. theTower holds [letter, its monic minimal polynomial] for the algebraic ones.
setField(allLetters, freeLetters, tower) := {
  theParameters := freeLetters;
  theTower := apply(T -> [T[0], normal(T[1])], tower);
  theLetters := allLetters;
  thePrime := 2^24;
  return nextPlace();
}

// [a root of M modulo thePrime], or [].
rootModuloPrime(M, v) := {
  local L, k, r;
  L := factors(M % thePrime);
  for (k := 0; k < size(L); k += 2) {
    if (degree(L[k], v) != 1) { continue; }
    r := (-coeff(L[k], v, 0) / coeff(L[k], v, 1)) % 0;
    if (irem(subst(M, v = r), thePrime) == 0) { return [r]; }
  }
  return [];
}

// A polynomial with integer coefficients, or a list of them, at the place. It is not reduced modulo thePrime.
atPlace(P) := normal(subst(P, thePlaced, theValues))

// Gives a value modulo thePrime to each letter, and tells whether every algebraic one has a root.
findValues() := {
  local k, v, M, found;
  thePlaced := theParameters;
  theValues := randomValues(theParameters, thePrime);
  for (k := 0; k < size(theTower); k++) {
    v := theTower[k][0];
    M := atPlace(numer(theTower[k][1]));
    if (irem(coeff(M, v, degree(theTower[k][1], v)), thePrime) == 0) { return 0; }
    found := rootModuloPrime(M, v);
    if (size(found) == 0) { return 0; }
    thePlaced := append(thePlaced, v);
    theValues := joined(theValues, found);
  }
  return 1;
}

// Moves to a place over a new prime. It stays far below 2^30, where Giac may never end a factorization.
nextPlace() := {
  thePrime := nextprime(thePrime + 1);
  while (not(findValues())) { thePrime := nextprime(thePrime + 1); }
  return 1;
}

hasRoots(P) := size(select(T -> has(P, T[0]) > 0, theTower)) > 0

// The normal form of a P whose denominator is free of algebraic letters.
reducedForm(P) := {
  local R, k, v;
  R := normal(P);
  for (k := size(theTower) - 1; k >= 0; k--) {
    v := theTower[k][0];
    if (degree(R, v) >= degree(theTower[k][1], v)) { R := normal(rem(R, theTower[k][1], v)); }
  }
  return R;
}

// 1/P modulo M in the variable v, with the letters as indeterminates. Its denominator divides the resultant, so
// it is not zero in K if P and M are coprime over K.
formalInverse(P, M, v) := {
  local bezout;
  if (has(P, v) == 0) { return normal(1 / P); }
  bezout := egcd(P, M, v);
  if (normal(bezout[0] * P + bezout[1] * M - bezout[2]) != 0 or has(bezout[2], v) > 0) {
    error("its Bezout identity is wrong");
  }
  return normal(bezout[0] / bezout[2]);
}

// 1/c, for a reduced constant c that is not zero. Each step rids the denominator of one letter.
constantInverse(c) := {
  local U, V, W, k;
  U := denom(c);
  V := numer(c);
  for (k := size(theTower) - 1; k >= 0; k--) {
    W := formalInverse(numer(V), numer(theTower[k][1]), theTower[k][0]);
    U := reducedForm(U * denom(V) * numer(W));
    V := reducedForm(denom(W));
  }
  return normal(U / V);
}
`;
