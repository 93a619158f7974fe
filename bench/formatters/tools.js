// The formatters that run after a sweep, each with its defaults.
import { spawnSync } from "node:child_process";
import { Config, formatCode, OutputVerification } from "@johnnymorganz/stylua";
import { format } from "prettier";

function run(program, args, input) {
  const result = spawnSync(program, args, { input, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (result.error) throw new Error(`${program} does not run`, { cause: result.error });
  return result;
}

/** A program that reads a source and prints it formatted. */
const filter =
  (program, ...args) =>
  (source) => {
    const { status, stdout, stderr } = run(program, args, source);
    if (status !== 0) throw new SyntaxError(stderr);
    return stdout;
  };

/** Lines that follow one another count once: a list item that was indented wrongly is no new fault for having grown. */
function placesIn(rows) {
  const reported = new Set(rows);
  return [...reported].filter((row) => !reported.has(row - 1)).length;
}

/** The rules of pycodestyle and pydocstyle about the indent of a comment or a docstring. */
const INDENT_RULES = "E114,E115,E116,D206,D207,D208";

function lintPython(source) {
  const args = ["check", "--isolated", "--preview", "--select", INDENT_RULES, "--output-format", "json", "-"];
  return placesIn(JSON.parse(run("ruff", args, source).stdout).map(({ location }) => location.row));
}

/** Clippy needs a crate that compiles, so each doc comment gets a function of its own to stand above. */
function lintRust(source) {
  const comments = source.match(/(?:^[ \t]*\/\/[/!](?!\/).*\n)+/gm) ?? [];
  const items = comments.map((text, index) => `${text.replace(/^[ \t]*\/\/!/gm, "///")}pub fn f${index}() {}\n`);
  const lints = ["-Aclippy::all", "-Wclippy::doc_lazy_continuation", "-Wclippy::doc_overindented_list_items"];
  const { stderr } = run("clippy-driver", ["-", "--crate-type=lib", "--emit=metadata=-", ...lints], items.join(""));
  return placesIn(
    Array.from(stderr.matchAll(/^warning: doc (?:list|quote).*\n.*?:(\d+):/gm), ([, row]) => Number(row)),
  );
}

const PRETTIER_PARSERS = { javascript: "babel", typescript: "typescript", css: "css", scss: "scss" };

/**
 * `filetypes` go by extension. `format` throws if the source does not parse. `lint` counts the places where the
 * language's linter objects to the indent of a comment.
 */
export const FORMATTERS = {
  gofmt: { filetypes: { ".go": "go" }, format: filter("gofmt") },
  rustfmt: { filetypes: { ".rs": "rust" }, format: filter("rustfmt", "--edition", "2021"), lint: lintRust },
  ruff: { filetypes: { ".py": "python" }, format: filter("ruff", "format", "--isolated", "-"), lint: lintPython },
  stylua: {
    filetypes: { ".lua": "lua" },
    format: (source) => formatCode(source, Config.new(), undefined, OutputVerification.None),
  },
  prettier: {
    filetypes: { ".js": "javascript", ".ts": "typescript", ".css": "css", ".scss": "scss" },
    format: (source, filetype) => format(source, { parser: PRETTIER_PARSERS[filetype] }),
  },
};
