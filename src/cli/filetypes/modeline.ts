/** The options in a file's modelines that matter to its comments. See `:help modeline`. */

export interface Modeline {
  filetype?: string;
  textwidth?: number;
  tabstop?: number;
}

/** Neovim's default 'modelines': how many lines it reads at each end. */
const LINES = 5;
/** That many lines fit in this, unless they are data. */
const REACH = 2000;
const MODELINE = /(?:(?:^|\s)(?:vi|[vV]im(?:[<=>]?\d+)?)|\sex):\s*(?:set? ([^:]*):|(.*))/;

function linesAtEnds(text: string): string[] {
  const top = text.slice(0, REACH).split("\n", LINES);
  const bottom = text.slice(-REACH).replace(/\n$/, "").split("\n").slice(-LINES);
  return [...top, ...bottom];
}

export function modelineOf(text: string): Modeline {
  const modeline: Modeline = {};
  for (const line of linesAtEnds(text)) {
    const [, afterSet, plain] = MODELINE.exec(line) ?? [];
    for (const setting of (afterSet ?? plain)?.split(/[\s:]+/) ?? []) {
      const [name, value = ""] = setting.split("=");
      if ((name === "ft" || name === "filetype") && /^[\w.-]+$/.test(value)) modeline.filetype = value;
      if ((name === "tw" || name === "textwidth") && /^\d+$/.test(value)) modeline.textwidth = Number(value);
      if ((name === "ts" || name === "tabstop") && /^[1-9]\d{0,3}$/.test(value)) modeline.tabstop = Number(value);
    }
  }
  return modeline;
}
