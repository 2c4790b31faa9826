/** What differs between the formats: one table of spellings for each. Arguments are already printed. */
import type { Format } from "./formats.ts";

export interface Notation {
  /** Typeset: a fraction bar and a raised exponent need no brackets. */
  readonly typeset?: true;
  /** An integral is written for a person, without its base point. */
  readonly indefinite?: (integrand: string) => string;
  readonly definite?: (integrand: string, variable: string, from: string, to: string) => string;
  /** The operator that takes the terms of a sum that is too long for the system's parser. */
  readonly longSum?: (terms: readonly string[]) => string;
  integer(n: bigint): string;
  /** A fraction of two integers that stands alone. */
  ratio(num: string, den: string): string;
  times(factors: readonly string[]): string;
  over(num: string, den: string): string;
  power(base: string, exponent: string): string;
  group(text: string): string;
  call(name: "exp" | "log" | "atan" | "sqrt", argument: string): string;
  rootSum(body: string, root: string, polynomial: string, index: string, degree: number): string;
  differential(variable: string): string;
  unknown(name: string, variables: readonly string[]): string;
  derivative(name: string, variables: readonly string[], along: string, order: number): string;
  equation(left: string, right: string): string;
  list(items: readonly string[]): string;
}

const applied = (name: string, variables: readonly string[]): string => `${name}(${variables.join(", ")})`;

const PLAIN = {
  integer: (n) => `${n}`,
  ratio: (num, den) => `${num}/${den}`,
  times: (factors) => factors.join("*"),
  over: (num, den) => `${num}/${den}`,
  power: (base, exponent) => `${base}^${exponent}`,
  group: (text) => `(${text})`,
  call: (name, argument) => `${name}(${argument})`,
  differential: (variable) => ` d${variable}`,
  unknown: applied,
  equation: (left, right) => `${left} = ${right}`,
  list: (items) => `[${items.join(", ")}]`,
} satisfies Partial<Notation>;

const text: Notation = {
  ...PLAIN,
  indefinite: (integrand) => `∫ ${integrand}`,
  rootSum: (body, _, polynomial) => `sum(${body}, ${polynomial} = 0)`,
  unknown: (name, variables) => variables.length === 1 ? applied(name, variables) : name,
  derivative: (name, variables, along, order) =>
    variables.length === 1
      ? applied(name + "'".repeat(order), variables)
      : order === 1
      ? `∂${name}/∂${along}`
      : `∂²${name}/∂${along}²`,
};

const fraction = (num: string, den: string): string => `\\frac{${num}}{${den}}`;
const bracketed = (inner: string): string => `\\left(${inner}\\right)`;

const latex: Notation = {
  ...PLAIN,
  typeset: true,
  ratio: fraction,
  over: fraction,
  times: (factors) =>
    factors.reduce((left, right) =>
      left + (/^\d/.test(right) ? " \\cdot " : /\\math[a-z]+\{\w+\}$/.test(left) ? " \\, " : " ") + right
    ),
  power: (base, exponent) => `${base}^{${exponent}}`,
  group: bracketed,
  call(name, argument): string {
    if (name === "sqrt") return `\\sqrt{${argument}}`;
    if (name === "exp" && argument.length < 40 && !/\\(frac|left)/.test(argument)) {
      return `\\mathrm{e}^{${argument}}`;
    }
    return `\\${name === "atan" ? "arctan" : name}${bracketed(argument)}`;
  },
  indefinite: (integrand) => `\\int ${integrand}`,
  rootSum: (body, _, polynomial) => `\\sum_{${polynomial} = 0} ${body}`,
  differential: (variable) => ` \\, \\mathrm{d}${variable}`,
  unknown: text.unknown,
  derivative(name, variables, along, order): string {
    if (variables.length === 1) return text.derivative(name, variables, along, order);
    const raised = order === 1 ? "" : `^{${order}}`;
    return fraction(`\\partial${raised} ${name}`, `\\partial ${along}${raised}`);
  },
};

const maple: Notation = {
  ...PLAIN,
  call: (name, argument) => `${name === "atan" ? "arctan" : name === "log" ? "ln" : name}(${argument})`,
  definite: (integrand, t, from, to) => `Int(${integrand}, ${t} = ${from} .. ${to})`,
  rootSum: (body, root, polynomial) => `sum(${body}, ${root} = RootOf(${polynomial}, ${root}))`,
  derivative: (name, variables, along, order) =>
    applied("diff", [applied(name, variables), ...Array(order).fill(along)]),
};

const mathematica: Notation = {
  ...PLAIN,
  call: (name, argument) => `${{ exp: "Exp", log: "Log", atan: "ArcTan", sqrt: "Sqrt" }[name]}[${argument}]`,
  definite: (integrand, t, from, to) => `Inactive[Integrate][${integrand}, {${t}, ${from}, ${to}}]`,
  rootSum: (body, root, polynomial) =>
    `RootSum[Function[${root}, ${polynomial}], Function[${root}, ${body}]]`,
  unknown: (name, variables) => `${name}[${variables.join(", ")}]`,
  derivative: (name, variables, along, order) =>
    `D[${mathematica.unknown(name, variables)}, {${along}, ${order}}]`,
  equation: (left, right) => `${left} == ${right}`,
  list: (items) => `{${items.join(", ")}}`,
};

/** Python refuses a decimal literal of more than 4300 digits. */
const PYTHON_DECIMALS = 10n ** 4000n;

const sympy: Notation = {
  ...PLAIN,
  integer: (n) => n < PYTHON_DECIMALS ? `${n}` : `0x${n.toString(16)}`,
  ratio: (num, den) => `Rational(${num}, ${den})`,
  power: (base, exponent) => `${/^\d/.test(base) ? `Integer(${base})` : base}**${exponent}`,
  longSum: (terms) => applied("Add", terms),
  definite: (integrand, t, from, to) => `Integral(${integrand}, (${t}, ${from}, ${to}))`,
  rootSum: (body, root, polynomial) =>
    `RootSum(Poly(${polynomial}, ${root}), Lambda(${root}, ${body}), auto=False)`,
  derivative: (name, variables, along, order) =>
    `Derivative(${applied(name, variables)}, ${along}, ${order})`,
  equation: (left, right) => `Eq(${left}, ${right})`,
};

const maxima: Notation = {
  ...PLAIN,
  longSum: (terms) => `apply("+", ${PLAIN.list(terms)})`,
  definite: (integrand, t, from, to) => `'integrate(${integrand}, ${t}, ${from}, ${to})`,
  // Maxima differentiates a sum over an index, and not its own lsum.
  rootSum: (body, root, polynomial, k, degree) =>
    `'sum(subst(${root} = rootsof(${polynomial}, ${root})[${k}], ${body}), ${k}, 1, ${degree})`,
  derivative: (name, variables, along, order) => `'diff(${applied(name, variables)}, ${along}, ${order})`,
};

export const NOTATIONS: Readonly<Record<Format, Notation>> = {
  text,
  latex,
  maple,
  mathematica,
  sympy,
  maxima,
};
