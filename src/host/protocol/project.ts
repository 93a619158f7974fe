/** The requests of `:Comment grep` and `:Comment changes`. The host asks its `Questions` before it answers. */
import type { Review } from "../../project/changes.js";
import type { Summary } from "../../project/project.js";
import type { Search } from "../../project/grep.js";

export type { Questions } from "../../project/project.js";

export interface ProjectRequests {
  grep: { params: Search; answer: Summary };
  changes: { params: Review; answer: Summary };
}
