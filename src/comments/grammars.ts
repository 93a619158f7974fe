import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Language, Parser } from "web-tree-sitter";

await Parser.init();

const parsers = new Map<string, Parser>();

/** The one parser of a grammar, which is loaded on first use. */
export function parserFor(name: string): Parser {
  let parser = parsers.get(name);
  if (!parser) {
    const path = createRequire(import.meta.url).resolve(`@cursorless/tree-sitter-wasms/out/tree-sitter-${name}.wasm`);
    parser = new Parser().setLanguage(Language.loadSync(new WebAssembly.Module(readFileSync(path))));
    parsers.set(name, parser);
  }
  return parser;
}
