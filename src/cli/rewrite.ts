/** Wraps or reflows the comments in the bytes of one file. */
import type { Document } from "../comments/document.js";
import { startParser } from "../comments/grammars.js";
import { ParserNotStarted } from "../comments/parser-start.js";
import { withDocument } from "../project/documents.js";
import type { ProseOptions } from "../prose/blocks.js";
import { reflow } from "../reflow/reflow.js";
import { settled } from "../reflow/settling.js";
import { wrap } from "../reflow/wrap.js";
import { asReplacement, type Edit } from "../text/edits.js";
import { decodeFile, encodeFile, encodingOf } from "../text/encodings.js";
import { editedText } from "../text/line-ends.js";
import type { Rows } from "../text/lines.js";
import { Refusal } from "../text/refusal.js";
import { withDefaults } from "../tools/options.js";
import { configuredWidths } from "./editorconfig.js";
import { filetypeOf, hintsOf } from "./filetypes/detection.js";
import { modelineOf } from "./filetypes/modeline.js";
import { optionsOfFiletype } from "./filetypes/table.js";
import { isGenerated } from "./generated.js";
import type { Order } from "./order.js";
import { LIMITS } from "./project.js";
import { changedParagraphs } from "./since.js";

/** A file, or standard input under a file's name. */
export interface Target {
  /** In full. */
  path: string;
  /** The user named it, and not a folder that holds it. */
  named: boolean;
  /** From `--lines`. */
  rows?: Rows;
  /** From `--since`. */
  changed?: Rows[];
}

export type Skip = "binary" | "large" | "generated" | "prose" | "unknown" | "other language";

/** The two texts have plain newlines. */
export interface Rewritten {
  bytes: Buffer;
  before: string;
  after: string;
}

async function optionsFor(path: string, text: string, filetype: string, { width }: Order): Promise<ProseOptions> {
  const configured = await configuredWidths(path);
  const inEditor = { ...optionsOfFiletype(filetype), ...modelineOf(text) };
  return withDefaults({
    textwidth: configured.textwidth ?? inEditor.textwidth,
    tabstop: configured.tabstop ?? inEditor.tabstop,
    reflow: { width },
  });
}

/** Each list of edits is for the text as the one before has left it. */
function editsIn(doc: Document, { rows, changed }: Target, { action }: Order, options: ProseOptions): Edit[][] {
  const lastRow = doc.lines.length - 1;
  if (!changed) {
    const { first, last } = rows ?? { first: 0, last: lastRow };
    if (first > lastRow) throw new Refusal(`--lines starts at ${first + 1}, and the last line is ${lastRow + 1}`);
    return [(action === "wrap" ? wrap : reflow)(doc, { first, last: Math.min(last, lastRow) }, options)];
  }
  // From the bottom up, so that the rows above stay where they are.
  return changedParagraphs(doc, changed, options)
    .reverse()
    .map((range) => {
      const edits =
        action === "wrap"
          ? wrap(doc, range, options)
          : settled(doc, range, { options, pointed: false, measures: "breaks" });
      doc.replace(asReplacement(doc.lines, edits));
      return edits;
    });
}

function reasonToSkip(doc: Document, name: string): Skip | undefined {
  if (doc.lines.length > LIMITS.lines) return "large";
  const { name: filetype, prose, forms } = doc.language;
  // The editor takes a file with no filetype for prose.
  if (prose && filetype !== "") return "prose";
  if (forms.length === 0) return "unknown";
  return isGenerated(name, doc) ? "generated" : undefined;
}

async function withParserIfNeeded<T>(work: () => T): Promise<T> {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ParserNotStarted)) throw error;
    await startParser();
    return work();
  }
}

/** Nothing if the file is as it should be. */
export async function rewrite(bytes: Buffer, target: Target, order: Order): Promise<Rewritten | Skip | undefined> {
  const encoding = encodingOf(bytes);
  const stored = decodeFile(bytes, encoding);
  const isCutShort = encoding.startsWith("utf-16") && bytes.length % 2 === 1;
  if (isCutShort || stored.includes("\0")) return "binary";
  if (stored === "") return undefined;
  // The lines of an old Mac file end in a carriage return alone.
  const isMac = !stored.includes("\n") && stored.includes("\r");
  const raw = isMac ? stored.replaceAll("\r", "\n") : stored;
  const text = raw.replaceAll("\r\n", "\n");

  const detected = filetypeOf(target.path, text);
  const filetype = order.filetype ?? detected;
  if (!target.named && detected !== "" && detected !== filetype) return "other language";
  const hints = hintsOf(target.path, text, filetype);
  const options = await optionsFor(target.path, text, filetype, order);
  const use = (doc: Document) => reasonToSkip(doc, hints.name!) ?? editsIn(doc, target, order, options);
  const rounds = await withParserIfNeeded(() => withDocument(text, hints, use));
  if (typeof rounds === "string") return rounds;

  const edited = rounds.filter((edits) => edits.length > 0).reduce(editedText, raw);
  if (edited === raw) return undefined;
  return {
    bytes: encodeFile(isMac ? edited.replaceAll("\n", "\r") : edited, encoding),
    before: text,
    after: edited.replaceAll("\r\n", "\n"),
  };
}
