// Sweeps one formatted source, and asks its formatter and its linter about the result.
import { Document } from "../../src/comments/document.js";
import { languages } from "../../src/languages/registry.js";
import { reflow } from "../../src/reflow/reflow.js";
import { wrap } from "../../src/reflow/wrap.js";
import { asReplacement } from "../../src/text/edits.js";

export const SWEEPS = { wrap, gqG: reflow };

/** The source after a sweep in a Neovim that has just opened it, and after a second sweep there. */
function sweptTwice(source, filetype, sweep, textwidth) {
  const doc = new Document(source.split("\n").slice(0, -1), languages.get(filetype));
  const options = { textwidth, tabstop: 4, reflow: { sentence_per_line: false } };
  const swept = () => {
    const edits = SWEEPS[sweep](doc, { first: 0, last: doc.lines.length - 1 }, options);
    doc.replace(asReplacement(doc.lines, edits));
    return `${doc.lines.join("\n")}\n`;
  };
  try {
    return [swept(), swept()];
  } finally {
    doc.dispose();
  }
}

/**
 * Nothing if the sweep leaves the source as it is. Else the `text` that it makes, and `faults`: for each thing that
 * went wrong, the text that came next.
 */
export async function judge(source, filetype, formatter, sweep, width) {
  const [text, second] = sweptTwice(source, filetype, sweep, width);
  if (text === source) return undefined;
  const next = {
    "the formatter objects": await formatter.format(text, filetype),
    "a second run changes": second,
    "one in a new Neovim changes": sweptTwice(text, filetype, sweep, width)[0],
  };
  const faults = Object.entries(next).filter(([, other]) => other !== text);
  const lints = formatter.lint?.(text) ?? 0;
  if (lints > 0 && lints > formatter.lint(source)) faults.push(["the linter says more", text]);
  return { text, faults };
}
