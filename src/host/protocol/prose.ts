/** The requests of gq, while_typing, the export and rendering. */
import type { Rendering } from "../../pane/rendering.js";
import type { Contents } from "../../reflow/reflow.js";
import type { Rows } from "../../text/lines.js";
import type { Outcome } from "./actions.js";
import type { Place } from "./common.js";

export interface ProseRequests {
  export: { params: Place & { title: string }; answer: { html: string } };
  /** How the prose layout renders the doc comments in some lines. */
  rendering: { params: { rows: Rows }; answer: Rendering };

  /** What a range holds besides comments. */
  contents: { params: Place; answer: Contents };
  /** The paragraph that an Insert begins in, a key typed in it, and Enter. */
  paragraph: { params: Place; answer: Rows };
  typed: { params: Place & { known: Rows }; answer: Outcome };
  entered: { params: Place; answer: Outcome };
}
