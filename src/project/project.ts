/** What work on a project asks of the editor while it runs. Rows count from 0, and columns are bytes. */
import type { LanguageHints } from "../languages/resolve.js";
import type { Metrics } from "../text/width.js";

export interface Project {
  /** The working folder. */
  folder: string;
  /** The program, if it is installed. */
  git?: string;
  buffers: LoadedBuffer[];
  /** A larger file is skipped. */
  limits: { lines: number; bytes: number };
  /** Look at the code, and not at the comments. */
  code: boolean;
  options: Metrics;
}

export interface LoadedBuffer {
  buffer: number;
  path: string;
  modified: boolean;
}

/** An item of the quickfix list. */
export interface Entry {
  row: number;
  col: number;
  /** The last row of a change. */
  last?: number;
  text: string;
}

export interface FileEntries {
  path: string;
  buffer?: number;
  /** There is no file to jump to. */
  deleted?: boolean;
  entries: Entry[];
}

/** The entries of some files, as they cross fastest: for each, three `places` (row, column, last row) and a line of `text`. */
export interface Found {
  files: { path: string; buffer?: number; deleted?: boolean; count: number }[];
  places: number[];
  text: string;
}

export interface Summary {
  skipped: { binary: number; unreadable: number; large: number };
  /** Something more that the user should know. */
  note?: string;
}

export interface Questions {
  /** A buffer's lines, unless it is past the limits. */
  buffer: { params: { buffer: number }; answer: { text?: string; hints: LanguageHints } };
  /** The filetype of each file. It is missing where it depends on a `text` which was not given. */
  filetypes: {
    params: { files: { path: string; text?: string; hasModeline?: boolean }[] };
    answer: { filetype?: string }[];
  };
  /** What the editor would know of a file with this filetype, which may be in the language table. */
  hints: { params: { path: string; filetype: string; isInTable: boolean }; answer: LanguageHints };
  /**
   * Searches each line of `text`. `wraps` and the answer are pairs of a line's index and a column in it. A line is
   * searched on after a match only from its next wrap.
   */
  matches: { params: { text: string; wraps: number[] }; answer: number[] };
  /** The next entries, and how far the work has come. */
  found: { params: Found & { done: number; total: number }; answer: boolean };
}

export type Ask = <Q extends keyof Questions>(
  question: Q,
  params: Questions[Q]["params"],
) => Promise<Questions[Q]["answer"]>;
