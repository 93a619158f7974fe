/** The language that each file would have if it were opened. Only the editor knows the user's rules for that. */
import { basename, extname } from "node:path";
import { Document } from "../comments/document.js";
import type { Language } from "../languages/language.js";
import { languages } from "../languages/registry.js";
import { type LanguageHints, resolveLanguage } from "../languages/resolve.js";
import type { Ask } from "./project.js";
import { linesOf, type FileText } from "./files.js";

/** Neovim tells a filetype by at most so many lines at the top, and finds modelines in those at the end too. */
const TELLING_LINES = { top: 500, end: 20 };
const MODELINE_REACH = 2000;
const SETS_FILETYPE = /\b(?:vim?|Vim|ex)[<=>]?\d*:.*\b(?:ft|filetype)=/;
const ENDS_ELEMENT = /<\/|\/>/;
/** A `<` where a value may start. After a value it compares, and after a quote or a tag it is in a string of HTML. */
const STARTS_ELEMENT =
  /<(?<=(?:^|[-+*/%^~!&|?:;,=([{}]|=>|\.\.\.|\b(?:return|default|yield|await|throw|case|else|do|in|of|void|typeof))[ \t]*<)[^=<]/m;

function tellingText({ text }: FileText): string {
  const lines = linesOf(text);
  lines.splice(TELLING_LINES.top, lines.length - TELLING_LINES.top - TELLING_LINES.end);
  return lines.map((line) => `${line}\n`).join("");
}

function hasModeline({ text }: FileText): boolean {
  return SETS_FILETYPE.test(text.slice(0, MODELINE_REACH)) || SETS_FILETYPE.test(text.slice(-MODELINE_REACH));
}

export class Languages {
  /** By filetype, and by as much of a name as the hints depend on. */
  private known = new Map<string, Promise<LanguageHints>>();

  constructor(private ask: Ask) {}

  async hintsOf(sources: readonly FileText[]): Promise<LanguageHints[]> {
    const filetypes = await this.filetypesOf(sources.filter(({ hints }) => !hints));
    return Promise.all(sources.map((source) => source.hints ?? this.hintsFor(source.path, filetypes.get(source)!)));
  }

  /** Most are told by the name, and text is sent only for the others. */
  private async filetypesOf(sources: readonly FileText[]): Promise<Map<FileText, string | undefined>> {
    const filetypes = new Map<FileText, string | undefined>();
    for (const needsText of [hasModeline, () => true]) {
      const unknown = sources.filter((source) => filetypes.get(source) === undefined);
      if (unknown.length === 0) break;
      const files = unknown.map((each) =>
        needsText(each)
          ? { path: each.path, text: tellingText(each), hasModeline: hasModeline(each) }
          : { path: each.path },
      );
      const answers = await this.ask("filetypes", { files });
      unknown.forEach((source, index) => filetypes.set(source, answers[index]!.filetype));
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

/** The scanner keeps what it has compiled for each language, so there is one of each. */
const withoutGrammar = new WeakMap<Language, Language>();

function scanned(language: Language): Language {
  if (!withoutGrammar.has(language)) withoutGrammar.set(language, { ...language, grammar: undefined });
  return withoutGrammar.get(language)!;
}

/** Gives `use` a text as a document. */
export function withDocument<T>(text: string, hints: LanguageHints, use: (doc: Document) => T): T {
  const lines = linesOf(text);
  const { language } = resolveLanguage(hints, lines);
  // JavaScript and TypeScript need their grammars for JSX. Without that, the scanner agrees and is many times faster.
  const jsx = language.grammar?.jsx;
  const isScanned = jsx === false || (jsx === true && !(ENDS_ELEMENT.test(text) && STARTS_ELEMENT.test(text)));
  const doc = new Document(lines, isScanned ? scanned(language) : language);
  try {
    return use(doc);
  } finally {
    doc.dispose();
  }
}
