/** The requests of the pane. */
import type { Step } from "../../pane/changes.js";
import type { Base } from "../../pane/draft.js";
import type { Refused } from "../../pane/edit.js";
import type { Look } from "../../pane/looks.js";
import type { Whereabouts } from "../../pane/prose/wanted.js";
import type { Survey } from "../../pane/survey.js";
import type { Position, Untouched } from "../../text/lines.js";
import type { Change, Place, WireEdits } from "./common.js";

export interface PaneRequests {
  survey: { params: object; answer: Survey };
  rows: { params: RowsParams; answer: RowsAnswer };
  draft: { params: DraftParams; answer: DraftAnswer };
  /** The same word in the source and in the prose layout, where a row is named by its first line. */
  fromParagraph: { params: Place; answer: Position };
  toParagraph: { params: Place; answer: Position };
}

export interface RowsParams {
  /** A row for each line, or for each paragraph. With none, only the looks are wanted. */
  shape?: "lines" | "paragraphs";
  /** The revision whose rows were taken last. */
  seen?: string;
  /** Lines to give whether they have changed or not. */
  also?: Untouched;
}

export interface RowsAnswer {
  revision: string;
  rows?: ChangedRows;
}

/** What the pane shows of the lines between the untouched ones. */
export interface ChangedRows extends Untouched {
  looks: Look[];
  text?: string;
  /** For paragraphs, four numbers a row: its first and its last line, the line that it stands beside, and its flags. */
  places?: number[];
}

/** All that happened in the pane since it last matched the source. The change is in the pane's rows. */
export interface DraftParams extends Change {
  steps: Step[];
  /** From the answer to this draft's last key. */
  base?: Base;
  /** New rows belong with the row under them. */
  downwards?: boolean;
  paragraphs?: Whereabouts;
  /** The rows whose gap the user has taken away. */
  gapless?: number[];
  /** The cursor's row, in Insert mode. */
  typingRow?: number;
  /** The last rows that were yanked together, and the number of blank lines above each. */
  yanked?: { text: string; gaps: number[] };
}

export interface DraftAnswer {
  edits: WireEdits;
  base?: Base;
  refused?: Refused;
  /** What the code window hides stays as it is. */
  keepsLooks: boolean;
  /** In Insert mode: whether to show a gap above each of the draft's rows, and above the next one. */
  gaps?: boolean[];
}
