/** The options of an action, put together from what the editor or the command line gives and the defaults. */
import type { Request } from "./request.js";

export type Options = Request["options"];

type Groups = "toggle" | "reflow";

/** Any option may be left out, also within a group. */
export type GivenOptions = Partial<Omit<Options, Groups>> & { [Group in Groups]?: Partial<Options[Group]> };

export function withDefaults(given: GivenOptions): Options {
  return {
    ...given,
    tabstop: given.tabstop ?? 8,
    textwidth: given.textwidth ?? 0,
    toggle: { padding: true, blank_lines: true, mark: "", ...given.toggle },
    reflow: { sentence_per_line: false, ...given.reflow },
  };
}
