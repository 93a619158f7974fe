/** The requests of `:Comment grep` and `:Comment changes`. The host asks its `Questions` before it answers. */
import type { LanguageHints } from "../../languages/resolve.js";
import type { Review } from "../../project/changes.js";
import type { Search } from "../../project/grep.js";
import type { Limits } from "../../project/project.js";

export interface ProjectRequests {
  grep: { params: EditorProject & Search; answer: Done };
  changes: { params: EditorProject & Review; answer: Done };
  /** The arguments of :Comment, which may be the project's paths and revisions. */
  complete: { params: ToComplete; answer: Completed };
}

export interface Done {
  /** What the user is told besides the count, such as which files were skipped. */
  remarks: string[];
}

export interface ToComplete {
  args: string;
  folder: string;
  git?: string;
  /** In the names of files. */
  ignoresCase: boolean;
}

export interface Completed {
  words: string[];
  /** Neovim is to complete the name of a file. */
  isFile?: boolean;
}

export interface EditorProject {
  /** The working folder. */
  folder: string;
  /** The program, if it is installed. */
  git?: string;
  buffers: LoadedBuffer[];
  limits: Limits;
}

export interface LoadedBuffer {
  buffer: number;
  path: string;
  modified: boolean;
}

/** The entries of some files, as they cross fastest: for each, three `places` (row, column, last row) and a line of `text`. */
export interface Found {
  files: { path: string; buffer?: number; isElsewhere?: boolean; count: number }[];
  places: number[];
  text: string;
}

export interface Questions {
  /** A buffer's lines, unless it is past the limits. */
  buffer: { params: { buffer: number }; answer: { text?: string; hints: LanguageHints; isUtf8: boolean } };
  /** `bytes` converted from the buffer's 'fileencoding'. Nothing if they are not in it. */
  utf8: { params: { buffer: number; bytes: string }; answer: { text?: string } };
  /** What `%` with its modifiers stands for. It is empty if the buffer has no name. */
  currentFile: { params: { word: string }; answer: string };
  /** The filetype of each file. It is missing where it depends on a `text` which was not given. */
  filetypes: {
    params: { files: { path: string; text?: string; hasModeline?: boolean }[] };
    answer: { filetype?: string }[];
  };
  /** What the editor would know of a file with this filetype, which may be in the language table. */
  hints: { params: { path: string; filetype: string; isInTable: boolean }; answer: LanguageHints };
  /** As `Matcher` in src/project/matching.ts. */
  matches: { params: { text: string; wraps: number[] }; answer: number[] };
  /** The next entries, and how far the work has come. */
  found: { params: Found & { done: number; total: number }; answer: boolean };
}

export type Ask = <Q extends keyof Questions>(
  question: Q,
  params: Questions[Q]["params"],
) => Promise<Questions[Q]["answer"]>;
