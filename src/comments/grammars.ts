import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Language, Parser } from "web-tree-sitter";
import { languages } from "../languages/registry.js";
import { ParserNotStarted, parserStart } from "./parser-start.js";

/** A grammar's file is gone or damaged, or that of the parser itself. */
export class GrammarMissing extends Error {}

export async function startParser(): Promise<void> {
  // Without the parser every grammar fails to load, and the scanner still works.
  await Parser.init().catch(() => {});
  parserStart.isPutOff = false;
}

if (!parserStart.isPutOff) await startParser();

const parsers = new Map<string, Parser>();

/** The build has its grammars beside it. The source finds them in their package. */
function fileOf(name: string): string {
  const file = `tree-sitter-${name}.wasm`;
  const built = fileURLToPath(new URL(file, import.meta.url));
  return existsSync(built)
    ? built
    : createRequire(import.meta.url).resolve(`@cursorless/tree-sitter-wasms/out/${file}`);
}

/** The one parser of a grammar, which is loaded on first use. */
export function parserFor(name: string): Parser {
  let parser = parsers.get(name);
  if (parser) return parser;
  if (parserStart.isPutOff) throw new ParserNotStarted();
  try {
    const language = Language.loadSync(new WebAssembly.Module(readFileSync(fileOf(name))));
    parser = new Parser().setLanguage(language);
  } catch (cause) {
    throw new GrammarMissing(`the grammar of ${name} does not load`, { cause });
  }
  parsers.set(name, parser);
  return parser;
}

function grammarNames(): string[] {
  return [...new Set([...languages.values()].flatMap(({ grammar }) => grammar?.name ?? []))];
}

/** The files of the grammars that the table uses. */
export function grammarFiles(): string[] {
  return grammarNames().map(fileOf);
}

/** The grammars that would not load. It does not keep them, since each takes megabytes. */
export function missingGrammars(): string[] {
  return grammarNames().filter((name) => {
    try {
      new Parser().delete(); // Throws if the parser itself is missing.
      return !parsers.has(name) && !WebAssembly.validate(readFileSync(fileOf(name)));
    } catch {
      return true;
    }
  });
}
