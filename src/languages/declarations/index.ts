/** What is known of each language's statements, declarations and doc comments. */
import type { Language } from "../language.js";
import { braceLanguages } from "./braces.js";
import { anyLayout, indentedLanguages } from "./indented.js";
import { after, NAME, pattern } from "./patterns.js";
import type { Syntax } from "./syntax.js";

const unknown: Syntax = {
  ...anyLayout,
  declares: [after("function func fn def sub proc class struct module"), pattern`^${NAME} ?\(\) ?\{`],
};

const byName = new Map(
  Object.entries({ ...braceLanguages, ...indentedLanguages }).flatMap(([names, syntax]) =>
    names.split(" ").map((name) => [name, syntax] as const),
  ),
);

export function syntaxOf({ name }: Language): Syntax {
  return byName.get(name) ?? unknown;
}
