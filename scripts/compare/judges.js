// What others take for comments. A verdict is a list of [start, end, kind] in a sample's text, or null if there is none.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { Language, Parser } from "web-tree-sitter";
import { findNvim } from "../find-nvim.js";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

function ask(command, args, question) {
  return JSON.parse(execFileSync(command, args, { input: JSON.stringify(question), maxBuffer: 1 << 28 }));
}

export function filetypesOf(paths) {
  return ask(findNvim(), ["--clean", "-l", beside("filetypes.lua")], paths);
}

/** The lexers for a filetype, where it is not their name. Pygments means other languages by `odin` and `teal`. */
// prettier-ignore
const LEXERS = {
  bzl: "python", cs: "csharp", dosbatch: "batch", dosini: "ini", eruby: "rhtml", fortran: "fortran fortranfixed",
  htmldjango: "html+django", javascriptreact: "jsx", jproperties: "properties", lisp: "common-lisp emacs-lisp", odin: "",
  php: "html+php php", ps1: "powershell", sql: "sql mysql plpgsql postgresql tsql", teal: "", typescriptreact: "tsx",
  vb: "vb.net",
};

/** Collections keep each language in a folder of its name, which shows a dialect, or that the filetype is wrong. */
export function pygments(samples, folder) {
  const questions = samples.map(({ path, text, filetype }) => ({
    text,
    names: (LEXERS[filetype] ?? filetype).split(" "),
    folder: basename(dirname(path)),
  }));
  return ask("python3", [beside("lex.py"), ...(folder ? [folder] : [])], questions);
}

// prettier-ignore
const GRAMMARS = {
  bzl: "python", cs: "c_sharp", javascriptreact: "javascript", jproperties: "properties", sh: "bash", terraform: "hcl",
  tex: "latex", typescriptreact: "tsx",
};
/** These leave the code in a script element or a fence unread. */
const SHALLOW = new Set(["html", "markdown"]);

function commentsOf(node) {
  if (/comment|^(?:haddock|pod)/i.test(node.type)) return [[node.startIndex, node.endIndex, "comment"]];
  return node.namedChildren.flatMap(commentsOf);
}

export async function grammars(samples) {
  await Parser.init();
  const parsers = new Map();
  const verdicts = [];
  for (const { text, filetype } of samples) {
    const name = GRAMMARS[filetype] ?? filetype;
    const path = beside(`../../node_modules/@cursorless/tree-sitter-wasms/out/tree-sitter-${name}.wasm`);
    if (!parsers.has(name) && !SHALLOW.has(name) && existsSync(path)) {
      parsers.set(name, new Parser().setLanguage(await Language.load(path)));
    }
    const tree = parsers.get(name)?.parse(text);
    verdicts.push(tree && !tree.rootNode.hasError ? commentsOf(tree.rootNode) : null);
    tree?.delete();
  }
  return verdicts;
}
