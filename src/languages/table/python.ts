/** Python, and languages with its strings. */
import { pythonOwners } from "../directive-owners.js";
import { pythonDirectives } from "../directives.js";
import { pythonDocstrings } from "../docstrings.js";
import { hash, line } from "../forms.js";
import type { Region, Table } from "../language.js";
import {
  backslashContinuation as continuation,
  delimited,
  double,
  raw,
  single,
  token,
  tripleDouble,
} from "../regions.js";

const tripleQuotes: Region = { ...tripleDouble, open: /"""|'{3}/g, close: ([quotes]) => quotes };
/** Since Python 3.12, the braces of an f-string may hold its own quotes. */
const formatString: Region = {
  name: "string",
  open: /(["'])(?<=\b(?:[fFtT][rR]?|[rR][fFtT]).)(?!\1\1)/g,
  close: (opener) => opener[1]!,
  skip: "\\\\[^{]?|\\{\\{",
  inner: [{ ...raw("{", "}"), nest: () => "\\{", inner: [token(/(?<!:)(?:"[^"]*"|'[^']*')/g)] }],
};
/** The lines that tell an installer what a script needs. */
const scriptMetadata = delimited(/^# \/\/\/ \w+$/g, () => "^# ///$|^(?!#)", { name: "metadata block" });
const python = {
  forms: [line("#", { doc: /#*(?::(?![^ \t]))?/y }), ...pythonDocstrings.forms],
  sketch: pythonDocstrings.sketch,
  regions: [tripleQuotes, formatString, double, single, scriptMetadata],
  directives: pythonDirectives,
  owners: pythonOwners,
  continuation,
  gap: 2,
  mostBlankLines: { outer: 2, inner: 1 },
};

export const pythonFamily: Table = {
  "python python2 pyrex bzl starlark snakemake sage": python,
  mojo: { ...python, regions: [...python.regions, raw("`")] },
  "gdscript meson": { ...python, forms: [hash], sketch: undefined, gap: 1 },
};
