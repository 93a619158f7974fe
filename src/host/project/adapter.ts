/** Gives work on a project what only Neovim has: its buffers, the user's filetype rules, Vim's patterns and the list. */
import type { LanguageHints } from "../../languages/resolve.js";
import { changes, type Review } from "../../project/changes.js";
import type { FileEntries, Report } from "../../project/entry.js";
import { type Finding, shownText } from "../../project/finding.js";
import { grep, type Search } from "../../project/grep.js";
import type { Matcher } from "../../project/matching.js";
import type { FileText, Project, StandIn } from "../../project/project.js";
import { remarksOn } from "../../project/summary.js";
import { decode, encode } from "../../text/bytes.js";
import type { Ask, Done, EditorProject, Found, LoadedBuffer } from "../protocol/index.js";
import { joinLines } from "../wire.js";
import { Filetypes } from "./filetypes.js";
import { machineAt, namesCurrentFile, pathsOf } from "./paths.js";

class BufferStandIn implements StandIn {
  readonly path: string;
  readonly modified: boolean;
  readonly number: number;
  /** These two come with the text. */
  hints: LanguageHints | undefined;
  private isUtf8 = true;

  constructor(
    { path, modified, buffer }: LoadedBuffer,
    private ask: Ask,
  ) {
    this.path = path;
    this.modified = modified;
    this.number = buffer;
  }

  async read(): Promise<string | undefined> {
    const { text, hints, isUtf8 } = await this.ask("buffer", { buffer: this.number });
    this.hints = hints;
    this.isUtf8 = isUtf8;
    return text;
  }

  async toUtf8(bytes: Buffer): Promise<Buffer | undefined> {
    if (this.isUtf8) return undefined;
    const { text } = await this.ask("utf8", { buffer: this.number, bytes: decode(bytes) });
    return text === undefined ? undefined : encode(text);
  }
}

function bufferOf({ standIn }: FileText | FileEntries): BufferStandIn | undefined {
  return standIn instanceof BufferStandIn ? standIn : undefined;
}

function projectOf({ folder, git, limits, buffers }: EditorProject, ask: Ask): Project {
  const filetypes = new Filetypes(ask);
  return {
    folder,
    git,
    limits,
    standIns: buffers.map((buffer) => new BufferStandIn(buffer, ask)),
    async hintsOf(files) {
      const unopened = await filetypes.hintsOf(files.filter((file) => !bufferOf(file)?.hints));
      return files.map((file) => bufferOf(file)?.hints ?? unopened.shift()!);
    },
  };
}

function packed(found: readonly FileEntries[]): Found {
  const places: number[] = [];
  const texts: string[] = [];
  for (const { entries } of found) {
    for (const { row, col, last = row, text } of entries) {
      places.push(row, col, last);
      texts.push(text);
    }
  }
  const files = found.map((file) => ({
    path: file.path,
    buffer: bufferOf(file)?.number,
    isElsewhere: file.isElsewhere,
    count: file.entries.length,
  }));
  return { files, places, text: joinLines(texts) };
}

function toQuickfix(ask: Ask): Report {
  return (found, progress) => ask("found", { ...packed(found), ...progress });
}

async function expanded(words: readonly string[], folder: string, ask: Ask): Promise<string[]> {
  const machine = machineAt(folder);
  const paths: string[] = [];
  for (const word of words) {
    const currentFile = namesCurrentFile(word, machine) && (await ask("currentFile", { word }));
    paths.push(...(currentFile ? [currentFile] : pathsOf(word, machine)));
  }
  return paths;
}

export async function grepInEditor(params: EditorProject & Search, ask: Ask): Promise<Done> {
  const matcher: Matcher = (text, wraps) => ask("matches", { text, wraps });
  const paths = await expanded(params.paths, params.folder, ask);
  const summary = await grep(projectOf(params, ask), { ...params, paths }, matcher, toQuickfix(ask));
  return { remarks: remarksOn(summary) };
}

export async function changesInEditor(params: EditorProject & Review, ask: Ask): Promise<Done> {
  // The name of a file may hold a newline.
  const shown = (finding: Finding) => ({ ...finding, text: shownText(finding).replaceAll("\n", " ") });
  let elsewhere = 0;
  const summary = await changes(projectOf(params, ask), params, (found, progress) => {
    elsewhere += found.filter(({ isElsewhere }) => isElsewhere).length;
    return toQuickfix(ask)(
      found.map((file) => ({ ...file, entries: file.entries.map(shown) })),
      progress,
    );
  });
  const remarks = remarksOn(summary);
  if (elsewhere > 0) {
    remarks.push(
      `:cnext skips ${elsewhere} ${elsewhere > 1 ? "files" : "file"} that the working tree lacks or has changed`,
    );
  }
  return { remarks };
}
