/** What goes into a sync, and what comes out. Lines are the source's and rows the pane's; both count from 0. */
import type { Edit } from "../text/edits.js";
import type { Rows, Untouched } from "../text/lines.js";
import type { Step } from "./changes.js";
import type { Base } from "./draft.js";
import type { Refused } from "./edit.js";
import type { Look } from "./looks.js";
import type { Whereabouts } from "./prose/wanted.js";

/** Whether the pane has a row for each line, or for each paragraph. */
export type Shape = "lines" | "paragraphs";

/** What one sync leaves for the next. It is plain data, and a host that has never seen it can go on from it. */
export interface SyncState {
  /** Names the source as it was when the rows last matched it. */
  revision?: string;
  /** Present while the source has a draft whose rows are still as they were typed. */
  draft?: {
    base?: Base;
    refused?: Refused;
    /** It has put back a deletion, and its rows cannot be edited further. */
    isFinished?: boolean;
  };
  /** The last draft, if it only deleted rows and the source has not changed since. */
  deletion?: { step: Step; head: number; tail: number; paragraphs?: Whereabouts; base?: Base };
}

/** What has happened to the source since the last sync, other than by that sync's edits. */
export interface SourceChange extends Untouched {
  /** The lines that stood between the untouched ones. Without them, no line can be followed. */
  before?: string[];
  /** The lines of the cursors in the pane, as they were numbered then. */
  cursors?: number[];
}

/** What has happened to the pane since its rows last matched the source. */
export interface PaneChange {
  /** The lines whose rows are as they were. */
  untouchedLines: Untouched;
  /** Missing if the source has all of the draft, or if the rows were changed by an undo or a reload. */
  draft?: UnsentDraft;
}

/** The rows between the untouched ones are now `texts`. */
export interface UnsentDraft extends Untouched {
  texts: string[];
  steps: Step[];
  /** The cursor's row before the first step. */
  cursorRow: number;
  /** The one row that has changed since the last sync, if there is no more, and its lines then. */
  onlyRow?: { row: number; lines: Rows };
  /** Its one step has brought the lines of the unnamed register. */
  isPut?: boolean;
  /** Why the source cannot take any edit. */
  obstacle?: string;
  /** These three are for paragraphs. See `ProseDraft`. */
  paragraphs?: Whereabouts;
  gapless?: number[];
  yanked?: { texts: string[]; gaps: number[] };
}

export interface SyncRequest {
  /** With none, there is no pane, and only the looks are wanted. */
  shape?: Shape;
  state: SyncState;
  sourceChange?: SourceChange;
  paneChange?: PaneChange;
  /** The cursor's row, if an Insert is under way in the pane and its rows are to stay as they are typed. */
  typingRow?: number;
}

/** The looks of the lines between the untouched ones. */
export interface ChangedLooks extends Untouched {
  looks: Look[];
}

/** The source gets the draft, and the rows stay as they were typed. */
export interface DraftOutcome {
  state: SyncState;
  sourceEdits: Edit[];
  /** For the source after those edits. Missing if they are as they were. */
  looks?: ChangedLooks;
  /** The rows may stay until the Insert ends. Otherwise another sync is due, which renews them and the looks. */
  mayStay: boolean;
  /** The source lacks some of the text. That is told when the rows are renewed. */
  isRefused: boolean;
  map: DraftMap;
}

/** How the rows of a draft stand among the others. */
export interface DraftMap {
  /** New rows belong with the row under them. */
  downwards: boolean;
  /** For paragraphs: whether a gap shows above each of the draft's rows, and above the next one. */
  gaps?: boolean[];
}

/** The rows are made to match the source. */
export interface RowsOutcome {
  state: SyncState;
  looks?: ChangedLooks;
  /** The rows for the lines between the untouched ones. */
  paneEdits?: Untouched & { texts: string[] };
  /** For paragraphs: where those rows belong. See `ProseRows`. */
  map?: number[];
  /** Text that did not reach the source, to be given back. */
  refused?: Refused;
  /** Where each of `SourceChange.cursors` is now. */
  cursors?: number[];
  /** The row for the cursor, after a deletion. */
  cursorRow?: number;
  /** An edit that clashed with the source's, to be made again on the new row of this line. */
  retyped?: { line: number; text: string };
}
