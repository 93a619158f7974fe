/** Gives work on a project what only Neovim has: its buffers, the user's filetype rules, Vim's patterns and the list. */
import type { LanguageHints } from "../../languages/resolve.js";
import { changes, type Review } from "../../project/changes.js";
import type { FileEntries, Report } from "../../project/entry.js";
import { grep, type Search } from "../../project/grep.js";
import type { Matcher } from "../../project/matching.js";
import type { FileText, Project, StandIn, Summary } from "../../project/project.js";
import type { Ask, EditorProject, Found, LoadedBuffer } from "../protocol/index.js";
import { joinLines } from "../wire.js";
import { Filetypes } from "./filetypes.js";
import { machineAt, namesCurrentFile, pathsOf } from "./paths.js";

class BufferStandIn implements StandIn {
  readonly path: string;
  readonly modified: boolean;
  readonly number: number;
  /** They come with the text. */
  hints: LanguageHints | undefined;

  constructor(
    { path, modified, buffer }: LoadedBuffer,
    private ask: Ask,
  ) {
    this.path = path;
    this.modified = modified;
    this.number = buffer;
  }

  async read(): Promise<string | undefined> {
    const { text, hints } = await this.ask("buffer", { buffer: this.number });
    this.hints = hints;
    return text;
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
      const unopened = await filetypes.hintsOf(files.filter((file) => !bufferOf(file)));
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
    deleted: file.deleted,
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

export async function grepInEditor(params: EditorProject & Search, ask: Ask): Promise<Summary> {
  const matcher: Matcher = (text, wraps) => ask("matches", { text, wraps });
  const paths = await expanded(params.paths, params.folder, ask);
  return grep(projectOf(params, ask), { ...params, paths }, matcher, toQuickfix(ask));
}

export function changesInEditor(params: EditorProject & Review, ask: Ask): Promise<Summary> {
  return changes(projectOf(params, ask), params, toQuickfix(ask));
}
