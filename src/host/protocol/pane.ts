/** The requests of the pane. */
import type { Survey } from "../../pane/survey.js";
import type { DraftOutcome, RowsOutcome, Shape, SourceChange, UnsentDraft } from "../../pane/sync-types.js";
import type { Position, Untouched } from "../../text/lines.js";
import type { Change, Place, WireEdits } from "./common.js";

export interface PaneRequests {
  survey: { params: object; answer: Survey };
  sync: { params: SyncParams; answer: DraftAnswer | RowsAnswer };
  /** The same word in the source and in the prose layout, where a row is named by its first line. */
  fromParagraph: { params: Place; answer: Position };
  toParagraph: { params: Place; answer: Position };
}

/** The types of pane/sync-types.ts, with lines as text, and the state as a string that means nothing to Lua. */
export interface SyncParams {
  shape?: Shape;
  state?: string;
  sourceChange?: WireSourceChange;
  paneChange?: { untouchedLines: Untouched; draft?: WireDraft };
  typingRow?: number;
}

export interface WireSourceChange extends Omit<SourceChange, "before"> {
  before?: string;
}

export interface WireDraft extends Omit<UnsentDraft, "texts" | "yanked">, Change {
  yanked?: { text: string; gaps: number[] };
}

export interface DraftAnswer extends Omit<DraftOutcome, "state" | "sourceEdits"> {
  state: string;
  sourceEdits: WireEdits;
}

export interface RowsAnswer extends Omit<RowsOutcome, "state" | "paneEdits"> {
  state: string;
  paneEdits?: Change;
}
