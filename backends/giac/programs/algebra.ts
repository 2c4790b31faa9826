/**
 * Giac's source for the operations over Q, and for what the other programs share.
 *
 * In all programs x, y and a are indeterminates and are never assigned; e and i are Giac's constants. Giac scopes
 * local variables dynamically, and `==` compares expressions as written, so both sides are in normal form.
 */
export const ALGEBRA = `
with_sqrt(0)
srand(1)

// In this build Giac's FFT product modulo a prime, its half gcd and its modular resultant give wrong answers.
// They start at the degrees 100, 128 and 20, unless these thresholds are raised.
fft_mult_size(2^30)
half_gcd(2^28)
modresultant(2^28)

isInteger(q) := type(q) == DOM_INT

isRational(q) := isInteger(q) or type(q) == DOM_RAT

// concat would set two lists of pairs side by side, as matrices.
joined(L1, L2) := [op(L1), op(L2)]

// 0, 1, -1, 2, -2 and so on.
nextPoint(c) := when(c > 0, -c, 1 - c)

// Coefficients by decreasing degree.
coefficientsIn(P, v) := [op(symb2poly(P, v))]

totalDegree(P) := degree(normal(subst(P, [x, y], [a * x, a * y])), a)

// The nested lists that values.ts reads.
polyRows(P) := apply(C -> coefficientsIn(C, x), coefficientsIn(P, y))

// Giac's default gcd in two variables may never end, as on the square of (y + 3x^2 + 2x)(y + 3x^2 + 2x + 1) and
// its derivative in x, and its modgcd may be wrong. So the heuristic gcd goes first, and normal and factors,
// which call the default, are never left a common factor to find.
planeGcd(P, Q) := {
  local N, M, G;
  N := numer(normal(P));
  M := numer(normal(Q));
  try { G := heugcd(N, M); } catch (failure) { G := gcd(N, M); }
  return G;
}

// The quotient of two polynomials, in lowest terms.
fractionRows(P, Q) := {
  local N, M, G;
  N := normal(P);
  M := normal(Q);
  G := planeGcd(N, M);
  return [polyRows(normal(numer(N) / G) * denom(M)), polyRows(normal(numer(M) / G) * denom(N))];
}

factorRows(L) := apply(f -> [polyRows(f[0]), f[1]], L)

// The pairs [base, multiplicity], by Musser's algorithm. G holds each factor once less than P does.
squareFreeFactors(P) := {
  local G, W, repeated, found, k;
  G := planeGcd(planeGcd(P, diff(P, y)), diff(P, x));
  W := normal(P / G);
  found := [];
  for (k := 1; not(isRational(W)); k++) {
    repeated := planeGcd(W, G);
    found := append(found, [normal(W / repeated), k]);
    G := normal(G / repeated);
    W := repeated;
  }
  return select(f -> not(isRational(f[0])), found);
}

// What Giac takes for the irreducible factors of a square-free polynomial. Its recombination of modular factors
// finds nothing once a leading coefficient is negative, so only its first split, from a positive one, is sure.
proposedFactors(P) := {
  local L;
  L := factors(numer(normal(P * sign(lcoeff(lcoeff(P, x), y)))));
  return select(f -> not(isRational(f)), makelist(k -> normal(L[2 * k]), 0, size(L) / 2 - 1));
}

// The irreducible factors of a square-free polynomial. In two variables a factor is kept only if it stays
// irreducible, with its degree, on a line. By Hilbert's theorem most lines show that; after each that does not,
// Giac is asked again, about a translate.
certifiedFactors(P) := {
  local n, c, g, L;
  L := proposedFactors(P);
  if (size(L) > 1) { return flatten(apply(certifiedFactors, L)); }
  if (degree(P, x) == 0 or degree(P, y) == 0) { return L; }
  n := totalDegree(P);
  for (c := 2; 1; c++) {
    g := normal(subst(P, y = (1 + rand(2 * c)) * x + rand(10 * c)));
    if (degree(g, x) == n and degree(proposedFactors(g)[0], x) == n) { return [numer(P)]; }
    L := proposedFactors(normal(subst(P, [x, y], [x + c, y - 1 - c])));
    if (size(L) > 1) {
      return flatten(apply(f -> certifiedFactors(normal(subst(f, [x, y], [x - c, y + 1 + c]))), L));
    }
  }
}

// The pairs [factor, multiplicity].
irreducibleFactors(P) := {
  local bases, found, k;
  bases := squareFreeFactors(normal(P));
  found := [];
  for (k := 0; k < size(bases); k++) {
    found := joined(found, apply(f -> [f, bases[k][1]], certifiedFactors(bases[k][0])));
  }
  return found;
}

// The least integer whose product with a list of rationals is a list of integers.
commonDenominator(L) := lcm(joined([1, 1], apply(denom, L)))

casGcd(P, Q) := polyRows(planeGcd(P, Q))

casSquareFree(P) := factorRows(apply(f -> [numer(f[0]), f[1]], squareFreeFactors(normal(P))))

casFactor(P) := factorRows(irreducibleFactors(P))

// Giac's resultant is 1 whenever an argument is a number. Otherwise it is checked at one point, by a determinant.
resultantIn(P, Q, v) := {
  local N, M, R, others, c, L;
  N := normal(P);
  M := normal(Q);
  if (degree(N, v) == 0) { return normal(N^degree(M, v)); }
  if (degree(M, v) == 0) { return normal(M^degree(N, v)); }
  R := resultant(N, M, v);
  others := select(w -> w != v, [x, y, a]);
  c := 2;
  while (subst(lcoeff(N, v) * lcoeff(M, v), others, [c, 2^c]) == 0) { c++; }
  L := normal(subst([N, M, R], others, [c, 2^c]));
  if (det(sylvester(L[0], L[1], v)) != L[2]) { error("its resultant is not the determinant"); }
  return R;
}

casResultant(P, Q) := coefficientsIn(resultantIn(P, Q, y), x)

casKernel(M) := apply(v -> commonDenominator(v) * v, ker(M))
`;
