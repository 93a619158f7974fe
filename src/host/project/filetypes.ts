/** The language that each file would have if it were opened. Only Neovim knows the user's rules for that. */
import { basename, extname } from "node:path";
import { languages } from "../../languages/registry.js";
import type { LanguageHints } from "../../languages/resolve.js";
import { linesOf } from "../../project/files.js";
import type { FileText } from "../../project/project.js";
import type { Ask } from "../protocol/index.js";
import { joinLines } from "../wire.js";

/** Neovim tells a filetype by at most so many lines at the top, and finds modelines in those at the end too. */
const TELLING_LINES = { top: 500, end: 20 };
const MODELINE_REACH = 2000;
const SETS_FILETYPE = /\b(?:vim?|Vim|ex)[<=>]?\d*:.*\b(?:ft|filetype)=/;

function tellingText({ text }: FileText): string {
  const lines = linesOf(text);
  lines.splice(TELLING_LINES.top, lines.length - TELLING_LINES.top - TELLING_LINES.end);
  return joinLines(lines);
}

function hasModeline({ text }: FileText): boolean {
  return SETS_FILETYPE.test(text.slice(0, MODELINE_REACH)) || SETS_FILETYPE.test(text.slice(-MODELINE_REACH));
}

export class Filetypes {
  /** By filetype, and by as much of a name as the hints depend on. */
  private known = new Map<string, Promise<LanguageHints>>();

  constructor(private ask: Ask) {}

  async hintsOf(files: readonly FileText[]): Promise<LanguageHints[]> {
    const filetypes = await this.filetypesOf(files);
    return Promise.all(files.map((file) => this.hintsFor(file.path, filetypes.get(file)!)));
  }

  /** Most are told by the name, and text is sent only for the others. */
  private async filetypesOf(all: readonly FileText[]): Promise<Map<FileText, string | undefined>> {
    const filetypes = new Map<FileText, string | undefined>();
    for (const needsText of [hasModeline, () => true]) {
      const unknown = all.filter((file) => filetypes.get(file) === undefined);
      if (unknown.length === 0) break;
      const files = unknown.map((file) =>
        needsText(file)
          ? { path: file.path, text: tellingText(file), hasModeline: hasModeline(file) }
          : { path: file.path },
      );
      const answers = await this.ask("filetypes", { files });
      unknown.forEach((file, index) => filetypes.set(file, answers[index]!.filetype));
    }
    return filetypes;
  }

  private hintsFor(path: string, filetype: string): Promise<LanguageHints> {
    const key = `${filetype} ${filetype === "" ? basename(path) : extname(path)}`;
    const hints = this.known.get(key) ?? this.ask("hints", { path, filetype, isInTable: languages.has(filetype) });
    this.known.set(key, hints);
    return hints;
  }
}
