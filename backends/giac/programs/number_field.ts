/**
 * Giac's source for number fields, as remainders modulo a polynomial. Giac's own algebraic extensions are not
 * used: over them its gcd and its factorization can be wrong or incomplete without a warning. Its resultant and
 * its factorization over Q do the work instead, by Trager's norm.
 */
export const NUMBER_FIELD = `
// 1/P modulo M, in the variable v.
inverseModulo(P, M, v) := {
  local R, bezout;
  R := rem(P, M, v);
  if (isRational(R)) { return 1 / R; }
  bezout := egcd(R, M, v);
  return normal(bezout[0] / bezout[2]);
}

// A rational function of x modulo M. The value is often a number, which needs no inversion.
valueModulo(R, M) := {
  local N, U, V, q;
  N := normal(R);
  U := rem(numer(N), M, x);
  V := rem(denom(N), M, x);
  q := lcoeff(U, x) / lcoeff(V, x);
  if (normal(U - q * V) == 0) { return q; }
  return rem(U * inverseModulo(V, M, x), M, x);
}

// [the root that is not negative] for the square of a rational, else [].
rationalSqrt(q) := {
  local f;
  if (not(isRational(q))) { return []; }
  f := irreducibleFactors(denom(q) * x^2 - numer(q))[0][0];
  if (degree(f, x) == 2) { return []; }
  return [abs(coeff(f, x, 0) / coeff(f, x, 1))];
}

// [a square root of c] in the field Q[x]/(g), or []. A square-free norm of (y - s x)^2 - c splits exactly when
// there is a root r. A factor then vanishes at s x + r and not at s x - r, which is a linear equation for r.
sqrtModulo(c, g) := {
  local s, L, linear;
  if (size(rationalSqrt(c)) == 1) { return rationalSqrt(c); }
  for (s := 0; 1; s++) {
    L := irreducibleFactors(resultantIn(numer(normal((y - s * x)^2 - c)), g, x));
    if (size(select(f -> f[1] > 1, L)) > 0) { continue; }
    if (size(L) == 1) { return []; }
    linear := rem(normal(subst(L[0][0], y = s * x + y)), y^2 - c, y);
    return [valueModulo(-coeff(linear, y, 0) / coeff(linear, y, 1), g)];
  }
}

// From here on the field is Q[a]/(M).
monicOver(P, M) := rem(P * inverseModulo(lcoeff(P, y), M, a), M, a)

// The monic gcd of two polynomials in y, the first of them monic.
gcdOver(P, Q, M) := {
  local U, V, R;
  U := P;
  V := rem(rem(Q, U, y), M, a);
  while (V != 0) {
    V := monicOver(V, M);
    R := rem(rem(U, V, y), M, a);
    U := V;
    V := R;
  }
  return U;
}

// The monic gcd of P, which is monic in y, and N(y + s a), where N is a factor of the norm of P(y - s a) and
// S that norm's square-free part. It is interpolated from points at which S stays square-free. The result is
// irreducible if its norm is N; otherwise s is unlucky, and the result is 0.
factorUnderNorm(P, N, S, s, M) := {
  local n, c, G, G0, nodes, S0;
  n := degree(M, a);
  G := 0;
  nodes := 1;
  for (c := 0; degree(nodes, x) * n <= degree(N, x); c := nextPoint(c)) {
    S0 := normal(subst(S, x = c));
    if (degree(gcd(S0, diff(S0, y)), y) > 0) { continue; }
    G0 := gcdOver(normal(subst(P, x = c)), normal(subst(normal(subst(N, x = c)), y = y + s * a)), M);
    if (degree(G0, y) * n != degree(N, y)) { return 0; }
    G := normal(G + (G0 - subst(G, x = c)) * nodes / subst(nodes, x = c));
    nodes := nodes * (x - c);
  }
  return G;
}

// The pairs [factor, multiplicity] of P, which is monic in y.
monicFactors(P, M) := {
  local s, L, S, found, G, k;
  for (s := 0; 1; s++) {
    L := irreducibleFactors(resultantIn(numer(rem(normal(subst(P, y = y - s * a)), M, a)), M, a));
    if (size(L) == 1 and L[0][1] == 1) { return [[P, 1]]; }
    if (size(select(f -> irem(degree(f[0], y), degree(M, a)) != 0, L)) > 0) { continue; }
    S := product(apply(f -> f[0], L));
    found := [];
    for (k := 0; k < size(L); k++) {
      G := factorUnderNorm(P, L[k][0], S, s, M);
      if (G == 0) { break; }
      found := append(found, [G, L[k][1]]);
    }
    if (size(found) == size(L)) { return found; }
  }
}

algebraicRows(P) := apply(polyRows, coefficientsIn(numer(normal(P)), a))

// A linear change of the variables makes the leading coefficient in y an element of the field.
casFactorOver(given, M) := {
  local P, Q, c, undo;
  P := normal(given);
  Q := P;
  undo := [x, y];
  if (degree(lcoeff(Q, y), x) > 0) {
    Q := normal(subst(P, [x, y], [y, x]));
    undo := [y, x];
  }
  for (c := 1; degree(lcoeff(Q, y), x) > 0; c++) {
    Q := normal(subst(P, x = x + c * y));
    undo := [x - c * y, y];
  }
  return apply(f -> [algebraicRows(subst(f[0], [x, y], undo)), f[1]], monicFactors(monicOver(Q, M), normal(M)));
}
`;
