/** The dialects of Python's docstrings. */
import { type Dialect, named } from "./dialect.js";

const ADMONITIONS = "attention caution danger error hint important notes? tip todo warnings?";
const LISTS = `(?:keyword.|other.|optional.)?(?:arg(?:ument)?s|param(?:eter)?s) attributes methods raises? receives
  returns? see.also throws warns? yields?`;

export const sphinx: Dialect = {
  tags: [{ find: /^:[A-Za-z][^:`]{0,60}:(?![^ \t])/ }],
  sections: [named("\\.\\. ", `${ADMONITIONS} admonition deprecated seealso version\\w+`, "::")],
  wholeLines: [/^\.\.(?: |$)/],
  // The rule above or under a simple table.
  prompts: [/^={2,}(?: +={2,})+$/],
};

export const google: Dialect = {
  sections: [named("", `${LISTS} ${ADMONITIONS} description purpose remarks summary`, ":$", "i")],
};

export const numpy: Dialect = {
  namingSections: [named("", LISTS, "$", "i")],
};

/** Script metadata, and the admonitions of MkDocs. */
export const pythonTools: Dialect = {
  sections: [/^(?:!!!|\?\?\?\+?) \w/],
  fences: [{ open: /^\/\/\/ \w+$/, close: () => "^///$" }],
};
