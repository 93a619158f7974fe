/** Real files, and what their own tools say of them. */
import { execFileSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const run = (command, args, input) =>
  execFileSync(command, args, { input, maxBuffer: 1 << 28, stdio: ["pipe", "pipe", "ignore"] }).toString();

/** Asks a judge only once for each question, since several tests compare with the same unchanged file. */
function remembering(ask) {
  const answers = new Map();
  return (question) => {
    if (!answers.has(question)) answers.set(question, ask(question));
    return answers.get(question);
  };
}

/** The `python3` on the PATH may be a shim that takes longer to start than Python does. */
const interpreterOf = remembering((name) => run(name, ["-c", "import sys; print(sys.executable)"]).trim());
const python = (program, input) => run(interpreterOf("python3"), ["-S", "-c", program], input);

/** `count` files, spread evenly over those of a middling size. */
function sample(folder, extension, count) {
  const paths = readdirSync(folder)
    .filter((name) => name.endsWith(extension))
    .sort()
    .map((name) => join(folder, name));
  const middling = paths.filter((path) => statSync(path).size > 2000 && statSync(path).size < 60_000);
  if (middling.length < count) throw new Error(`${folder} has fewer than ${count} files that end in ${extension}`);
  return Array.from({ length: count }, (_, index) => middling[Math.floor((index * middling.length) / count)]);
}

export const pythonLibrary = () => python("import os; print(os.path.dirname(os.__file__))").trim();
export const pythonModules = (count) => sample(pythonLibrary(), ".py", count);
export const cHeaders = (count) => [
  ...sample("/usr/include", ".h", count / 2),
  ...sample("/usr/include/linux", ".h", count / 2),
];

/** For each source: its comments as [row, column], and the first and last row of its triple-quoted docstrings. */
export function pythonComments(sources) {
  const program = `
import ast, io, json, re, sys, tokenize
def look(source):
    lines = source.split("\\n")
    comments = [[t.start[0] - 1, t.start[1]] for t in tokenize.generate_tokens(io.StringIO(source).readline) if t.type == tokenize.COMMENT]
    owners = [n for n in ast.walk(ast.parse(source)) if isinstance(n, (ast.Module, ast.ClassDef, ast.FunctionDef, ast.AsyncFunctionDef))]
    firsts = [n.body[0] for n in owners if ast.get_docstring(n) is not None]
    docstrings = [[n.lineno - 1, n.end_lineno - 1] for n in firsts if re.match(r"""\\s*[rRuU]?("{3}|'{3})""", lines[n.lineno - 1])]
    return {"comments": comments, "docstrings": sorted(docstrings)}
print(json.dumps([look(source) for source in json.load(sys.stdin)]))`;
  return JSON.parse(python(program, JSON.stringify(sources)));
}

/** For each source: its syntax tree with the docstrings blanked, and its doctests. */
export const pythonMeanings = (sources) => meaningsOf(JSON.stringify(sources));

const meaningsOf = remembering((json) => {
  const program = `
import ast, doctest, json, sys
def meaning(source):
    tree, examples = ast.parse(source), []
    for node in ast.walk(tree):
        if isinstance(node, (ast.Module, ast.ClassDef, ast.FunctionDef, ast.AsyncFunctionDef)) and ast.get_docstring(node) is not None:
            examples += [[e.source, e.want] for e in doctest.DocTestParser().get_examples(ast.get_docstring(node))]
            node.body[0].value.value = ""
    return [ast.dump(tree), examples]
print(json.dumps([meaning(source) for source in json.load(sys.stdin)]))`;
  return JSON.parse(python(program, json));
});

/** The source as GCC reads it with the comments gone. */
export const cTokens = remembering((source) => {
  // Without the signs that make GCC act on a line, it only takes out the comments.
  const inert = source.replaceAll("\\\n", "").replace(/^([ \t]*)#/gm, "$1@");
  return (
    run("gcc", ["-fpreprocessed", "-E", "-P", "-w", "-x", "c", "-"], inert)
      .match(/\w+|\S/g)
      ?.join(" ") ?? ""
  );
});
