/** A whole answer: sentences and formulas for a person, or a script for a computer algebra system. */
import type { Names } from "../syntax/names.ts";
import type { Expr } from "./expression.ts";
import { comment, type Format } from "./formats.ts";
import { camelCase, type Label, latexText, type Naming, naming, pythonName, SYMPY_IMPORTS } from "./names.ts";
import { NOTATIONS } from "./notation.ts";
import { Printer } from "./print.ts";

/** Words, with formulas inside them. */
export type Sentence = readonly (string | Expr)[];

/** A sentence, and the formula or the rows of formulas that follow it. */
export interface Paragraph {
  readonly sentence: Sentence;
  /** What a script assigns. */
  readonly value?: {
    readonly label: Label;
    readonly content: Expr | readonly Expr[] | readonly (readonly Expr[])[];
  };
  /** What a person reads, where it is not the value alone. */
  readonly lines?: readonly Sentence[];
}

/** How the text for a person is set. */
interface Layout {
  readonly format: Format;
  readonly separator: string;
  sentence(parts: Sentence, print: (a: Expr) => string): string;
  line(parts: Sentence, print: (a: Expr) => string): string;
}

function joined(words: (text: string) => string, formula: (text: string) => string): Layout["sentence"] {
  return (parts, print) =>
    parts.map((part) => typeof part === "string" ? words(part) : formula(print(part))).join("");
}

const same = (text: string): string => text, plain = joined(same, same);
const displayed = joined(
  (words) => words === "'" ? words : /^[ =]+$/.test(words) ? words : `\\text{${latexText(words)}}`,
  same,
);
const inline = (formula: string): string => `$${formula}$`;

const LAYOUTS = {
  text: {
    format: "text",
    separator: "\n",
    sentence: plain,
    line: (parts, print) => `  ${plain(parts, print)}`,
  },
  latex: {
    format: "latex",
    separator: "\n\n",
    sentence: joined(latexText, inline),
    line: (parts, print) => `\\[ ${displayed(parts, print)} \\]`,
  },
  markdown: {
    format: "latex",
    separator: "\n\n",
    sentence: joined((words) => words.replace(/[\\`*_[\]<>$&#|~]/g, (c) => `&#${c.charCodeAt(0)};`), inline),
    line: (parts, print) => `\n$$${displayed(parts, print)}$$`,
  },
} satisfies Record<string, Layout>;

function prose(paragraphs: readonly Paragraph[], variables: Names, layout: Layout): string {
  const printer = new Printer(NOTATIONS[layout.format], naming(variables, layout.format));
  const print = (a: Expr): string => printer.print(a);
  return paragraphs.map(({ sentence, value, lines = value ? [[value.content as Expr]] : [] }) =>
    [layout.sentence(sentence, print), ...lines.map((line) => layout.line(line, print))].join("\n")
  ).join(layout.separator);
}

type System = Exclude<Format, "text" | "latex">;

const ASSIGNMENTS: Readonly<Record<System, (label: Label, value: string) => string>> = {
  maple: (label, value) => `${label} := ${value};`,
  mathematica: (label, value) => `${camelCase(label)} = ${value}`,
  sympy: (label, value) => `${label} = ${value}`,
  maxima: (label, value) => `${label}: ${value};`,
};

/** The imports and the symbols that the statements use. */
function pythonPreamble(statements: readonly string[], variables: Names, names: Naming): string[] {
  const words = new Set(statements.join("\n").match(/[A-Za-z]\w*/g));
  const { x, y, root, dummy, u, u1, u2, w, w1, w2 } = names;
  const declare = (kind: string, used: readonly string[]): string[] =>
    used.filter((name) => words.has(name)).map((name) => `${name} = ${kind}("${name}")`);
  const functions = declare("Function", [u, u1, u2, w, w1, w2]);
  words.add("Symbol").add(functions.length > 0 ? "Function" : "");
  return [
    `from sympy import ${SYMPY_IMPORTS.filter((name) => words.has(name)).join(", ")}`,
    `${x}, ${y} = ${variables.map((name) => `Symbol("${name}")`).join(", ")}`,
    ...declare("Symbol", [root, dummy]),
    ...functions,
  ];
}

function script(paragraphs: readonly Paragraph[], variables: Names, system: System): string {
  const names = system === "sympy" ? naming(variables, system, pythonName) : naming(variables, system);
  const [printer, inWords] = [new Printer(NOTATIONS[system], names), new Printer(NOTATIONS.text, names)];
  const printed = (content: Expr | readonly unknown[]): string =>
    "kind" in content
      ? printer.print(content)
      : NOTATIONS[system].list(content.map((item) => printed(item as Expr)));
  const statements = paragraphs.map(({ value }) =>
    value ? [ASSIGNMENTS[system](value.label, printed(value.content))] : []
  );
  const renamed = [names.x, names.y].flatMap((name, i) =>
    name.replace(/^'/, "") === variables[i] ? [] : [comment(`${name} stands for ${variables[i]}.`, system)]
  );
  return [
    ...system === "sympy" ? pythonPreamble(statements.flat(), variables, names) : [],
    ...renamed,
    ...paragraphs.flatMap((
      { sentence },
      i,
    ) => [comment(plain(sentence, (a) => inWords.print(a)), system), ...statements[i]]),
  ].join("\n");
}

/** The paragraphs in a format, or in a notebook's Markdown. */
export function page(
  paragraphs: readonly Paragraph[],
  variables: Names,
  format: Format | "markdown",
): string {
  return format === "text" || format === "latex" || format === "markdown"
    ? prose(paragraphs, variables, LAYOUTS[format])
    : script(paragraphs, variables, format);
}
