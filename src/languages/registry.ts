/** The whole table, by name. */
import type { Language } from "./language.js";
import { assembly } from "./table/assembly.js";
import { cFamily } from "./table/c-family.js";
import { classic } from "./table/classic.js";
import { configuration } from "./table/configuration.js";
import { functional } from "./table/functional.js";
import { markup } from "./table/markup.js";
import { scripting } from "./table/scripting.js";

export const languages: ReadonlyMap<string, Language> = new Map(
  [assembly, cFamily, classic, configuration, functional, markup, scripting]
    .flatMap((table) => Object.entries(table))
    .flatMap(([names, entry]) => names.split(" ").map((name) => [name, { ...entry, name }] as const)),
);

/** What code fences and `lang` attributes call a language, where that is not its filetype. */
const ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "asm-semicolon": "asm assembly",
    cpp: "c++ cc cxx hpp",
    cs: "c# csharp",
    dockerfile: "docker",
    dosbatch: "bat batch cmd",
    elixir: "ex exs",
    fsharp: "f#",
    go: "golang",
    haskell: "hs",
    javascript: "js jsx mjs cjs node",
    kotlin: "kt",
    lisp: "elisp emacs-lisp",
    make: "makefile",
    markdown: "md",
    perl: "pl",
    "php-code": "php",
    ps1: "powershell pwsh",
    python: "py py3 python3",
    ruby: "rb",
    rust: "rs",
    sh: "shell",
    terraform: "tf",
    tex: "latex",
    typescript: "ts",
    typescriptreact: "tsx",
    vim: "viml vimscript",
    yaml: "yml",
  }).flatMap(([name, aliases]) => aliases.split(" ").map((alias) => [alias, name] as const)),
);

/** The language of embedded code. */
export function embeddedLanguage(name: string): Language | undefined {
  return languages.get(ALIASES.get(name) ?? name);
}
