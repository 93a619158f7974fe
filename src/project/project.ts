/** What work on a project is given: its files, and a way to tell their languages. */
import type { LanguageHints } from "../languages/resolve.js";

export interface Project {
  /** The working folder. */
  folder: string;
  /** The program, if it is installed. */
  git?: string;
  /** A larger file is skipped. */
  limits: Limits;
  standIns?: readonly StandIn[];
  /** What is known of the language of each file, in their order. */
  hintsOf(files: readonly FileText[]): Promise<LanguageHints[]>;
}

export interface Limits {
  lines: number;
  bytes: number;
}

/** A text that is read in place of a file, such as a loaded buffer. The file need not exist. */
export interface StandIn {
  path: string;
  /** It differs from the file. */
  modified: boolean;
  /** Nothing if it is past the limits. */
  read(): Promise<string | undefined>;
  /** Converts another version of the file from the encoding that this was read in. Nothing, if that is UTF-8. */
  toUtf8?(bytes: Buffer): Promise<Buffer | undefined>;
}

export interface FileText {
  path: string;
  /** With no carriage returns at the ends of its lines. */
  text: string;
  /** What was read in place of the file. */
  standIn?: StandIn;
}

export type SkipReason = "binary" | "unreadable" | "large";

export interface Summary {
  skipped: Record<SkipReason, number>;
  /** Something more that the user should know. */
  note?: string;
}
