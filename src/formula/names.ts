/** The user's variables under names that each system reads as free symbols, and names for the other symbols. */
import { GREEK, key, type Names } from "../syntax/names.ts";
import type { Role } from "./expression.ts";
import type { Format } from "./formats.ts";

/** The printed name of each symbol. */
export type Naming = Readonly<Record<Role, string>>;

/** What a script assigns to. */
const LABELS = [
  "vector_field",
  "first_integral",
  "integrating_factor",
  "linear_equation",
  "companion_equation",
  "classical_equation",
  "classical_integral",
  "classical_solution",
  "defining_function",
  "invariant_curves",
] as const;

export type Label = typeof LABELS[number];

export const SYMPY_IMPORTS: readonly string[] =
  "Add Derivative Eq Function Integer Integral Lambda Poly Rational RootSum Symbol atan exp log sqrt".split(
    " ",
  );

const PYTHON_WORDS =
  ("False None True and as assert async await break class continue def del elif else except " +
    "finally for from global if import in is lambda nonlocal not or pass raise return try while with yield")
    .split(" ");

const MAXIMA_WORDS = ("and do else elseif for from if in next not or step then thru unless while " +
  "false true inf minf infinity ind und zeroa zerob constant").split(" ");

const GREEK_NAMES = new Map(
  [...GREEK].flatMap(([name, letter]): [string, string][] =>
    name === "sigmaf" ? [] : [[letter, name], [letter.toUpperCase(), name[0].toUpperCase() + name.slice(1)]]
  ),
);

export function camelCase(label: string): string {
  return label.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
}

/** Greek letters are spelled out; any other letter outside ASCII is written by its code. */
function ascii(name: string): string {
  return name.replace(/[^\w]/gu, (c) => GREEK_NAMES.get(c) ?? `u${c.codePointAt(0)!.toString(16)}`);
}

/** Whether the name is one letter, or a small Greek letter's name, with digits or a short subscript at most. */
function isShort(name: string): boolean {
  const stem = name.replace(/_?\d+$|_[A-Za-z]$/, "");
  return /^[A-Za-z]$/.test(stem) || GREEK.has(stem);
}

/** Escapes text for LaTeX's text mode. */
export function latexText(text: string): string {
  const words: Record<string, string> = {
    "\\": "textbackslash",
    "^": "textasciicircum",
    "~": "textasciitilde",
    "<": "textless",
    ">": "textgreater",
    "|": "textbar",
  };
  return text.replace(/\p{Cc}/gu, " ").replace(
    /[\\^~<>|#$%&_{}]/g,
    (c) => c in words ? `\\${words[c]}{}` : `\\${c}`,
  );
}

function latexWord(word: string): string {
  const greek = GREEK_NAMES.get(key(word));
  if (
    greek && /^(?!omicron)[a-z]|^(Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Upsilon|Phi|Psi|Omega)$/.test(greek)
  ) {
    return `\\${greek}`;
  }
  if (/^([A-Za-z]|\d+)$/.test(word)) return word;
  if (greek) return `\\mathit{${greek}}`;
  return /^\w*$/.test(word) ? `\\mathit{${latexText(word)}}` : `\\textit{${latexText(word)}}`;
}

function latexName(name: string): string {
  const [, stem, index] = name.match(/^([^\d_]+)(?:_|(?=\d+$))([^_]+)$/u) ?? [];
  return stem === undefined ? latexWord(name) : `${latexWord(stem)}_{${latexWord(index)}}`;
}

/** The Python variable that a script binds to the symbol. */
export function pythonName(name: string): string {
  const legal = /^\p{XID_Start}\p{XID_Continue}*$/u.test(name) ? name.normalize("NFKC") : ascii(name);
  return [...PYTHON_WORDS, ...SYMPY_IMPORTS, ...LABELS].includes(legal) ? `${legal}_` : legal;
}

/** No system lists its names for good, so a word is never trusted to be free where a system may own it. */
const SPELLINGS: Readonly<Record<Format, (name: string) => string>> = {
  text: (name) => name,
  latex: latexName,
  maple(name: string): string {
    const plain = ascii(name);
    return isShort(plain) && !/^(I|D|O|gamma)$/.test(plain) ? plain : `${plain}_`;
  },
  mathematica(name: string): string {
    const plain = ascii(name).replaceAll("_", "");
    const owned = /^[CDEIKNO]$|^[A-Z][A-Za-z]/.test(plain) || LABELS.map(camelCase).includes(plain);
    return owned ? `${plain}var` : plain;
  },
  sympy: (name) =>
    isShort(name) && !/^([CEINOQS]|E1|beta|gamma|lambda|pi|zeta)$/.test(name) ? name : `Symbol("${name}")`,
  maxima(name: string): string {
    const plain = ascii(name);
    return isShort(plain) ? plain : [...MAXIMA_WORDS, ...LABELS].includes(plain) ? `'${plain}_` : `'${plain}`;
  },
};

const CANDIDATES = {
  root: ["a", "b", "c"],
  index: ["k", "j", "n"],
  dummy: ["t", "s", "r"],
  u: ["u", "v", "f"],
  w: ["w", "z", "g"],
};

/** The names in a format. `spell` replaces the format's own spelling. */
export function naming(variables: Names, format: Format, spell = SPELLINGS[format]): Naming {
  const [x, second] = variables.map((name) => spell(name));
  const y = second === x ? spell(`${variables[1]}2`) : second;
  const free = (letters: readonly string[]): string =>
    letters.find((letter) =>
      !variables.some((name) => new RegExp(`^${letter}_?[12]?_*$`).test(name.normalize("NFKC")))
    )!;
  const [root, index, dummy, u, w] = Object.values(CANDIDATES).map(free);
  const [u1, u2, w1, w2] = [`${u}1`, `${u}2`, `${w}1`, `${w}2`].map((name) => spell(name));
  return { x, y, root, index, dummy, u, u1, u2, w, w1, w2 };
}
