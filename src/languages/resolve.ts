/** Decides a buffer's language from its options and its text. */
import { literally, matchAt } from "../text/patterns.js";
import { Refusal } from "../text/refusal.js";
import { ASSEMBLY_BY_MARKER } from "./assembly-dialect.js";
import { assemblyByExtension, isJinja, languageByName } from "./by-name.js";
import { formOf, type Template, templateOf } from "./commentstring.js";
import { startingWith } from "./directives.js";
import { alone, block, line, spaced } from "./forms.js";
import type { Form, Language } from "./language.js";
import { closedQuotes, long, quoted } from "./regions.js";
import { languages } from "./registry.js";
import { proseFiletypes } from "./table/markup.js";
import { inJinja } from "./table/page-templates.js";

/** An entry of the `languages` option. */
export interface UserLanguage {
  line?: string[];
  block?: [string, string][];
  nested?: boolean;
  strings?: string[];
  directives?: string[];
}

/** What the editor knows about a buffer's language. */
export interface LanguageHints {
  filetype: string;
  /** The file's name, less its folder. */
  name?: string;
  /** Of the file's name. It may tell a dialect, or the language where Neovim found no filetype. */
  extension?: string;
  /** What Neovim makes of the name in lower case, where it found no filetype or fell back on conf. */
  likelyFiletype?: string;
  commentstring: string;
  /** The user set 'commentstring', and not the filetype. */
  userCommentstring: boolean;
  /** 'comments', if the buffer has its own. */
  comments: string;
  /** The `language` option. */
  language?: string;
  custom?: UserLanguage;
}

export interface Resolved {
  language: Language;
  /** False while the text may yet show another dialect. */
  settled: boolean;
  /** The 'commentstring', if it is in force and odd. */
  template?: Template;
}

/** The forms in 'comments', less the entries that it holds for lists and quotes. */
function formsOfComments(comments: string): Form[] {
  const forms: Form[] = [];
  let opener = "";
  for (const entry of comments.split(/(?<!\\),/)) {
    const [, flags = "", escaped = ""] = /^([^:]*):(.*)$/.exec(entry) ?? [];
    const text = escaped.replace(/\\([, ])/g, "$1").trim();
    if (text === "" || /[fnOm]/.test(flags)) continue;
    if (flags.includes("s")) opener = text;
    else if (!flags.includes("e")) forms.push(alone(text, { readOnly: true }));
    else if (opener && opener !== text) {
      forms.push(block(opener, text, { style: opener === "/*" ? "starred" : "hanging" }));
    }
  }
  return forms;
}

/** Nothing is known of the strings, so a marker counts only at the start of a word, outside quotes. */
function fromOptions({ filetype, commentstring, comments }: LanguageHints): Language {
  const prose = proseFiletypes.has(filetype) || (filetype === "" && commentstring === "");
  const own = formOf(commentstring, (open) =>
    prose && filetype !== "text" ? line(open, { column: 0 }) : prose || /\w/.test(open) ? alone(open) : spaced(open),
  );
  const others = prose
    ? []
    : formsOfComments(comments).filter((form) => !own || !form.open.startsWith(own.open) || form.close);
  const forms = own ? [own, ...others] : others.map((form) => ({ ...form, readOnly: false }));
  const quoteIsMarker = forms.some((form) => /^["']/.test(form.open));
  return { name: filetype, forms, regions: prose || quoteIsMarker ? [] : [closedQuotes], prose };
}

/** Takes in the entries of 'comments' that put a mark after one of the language's line markers. */
function withLeaders(language: Language, comments: string): Language {
  const addsMark = (leader: string) =>
    language.forms.some(({ open, close, doc }) => {
      const added = doc && !close && leader.startsWith(open) ? leader.slice(open.length) : "";
      return /^[^\w\s\\]+$/.test(added) && matchAt(doc!, added, 0) !== added;
    });
  const leaders = formsOfComments(comments).flatMap(({ open, close }) => (!close && addsMark(open) ? [open] : []));
  return leaders.length > 0 ? { ...language, leaders } : language;
}

function fromUser(name: string, entry: UserLanguage): Language {
  const blocks = (entry.block ?? []).map(([open, close]) =>
    block(open, close, { nests: entry.nested, style: open === "/*" ? "starred" : "hanging" }),
  );
  return {
    name,
    forms: [...(entry.line ?? []).map((open) => line(open)), ...blocks],
    regions: (entry.strings ?? ['"']).map((quote) => (quote.length > 1 ? long(quoted(quote)) : quoted(quote))),
    directives: entry.directives?.length ? startingWith(...entry.directives.map(literally)) : undefined,
  };
}

/** Puts `wanted` first, as the form that new comments take. */
export function preferring(language: Language, wanted: Form): Language {
  const known = language.forms.find((form) => form.open === wanted.open && form.close === wanted.close);
  const rest = language.forms.filter((form) => form !== known);
  // A grammar would not find a marker that is foreign to it.
  const foreign = !known && !rest.some((form) => wanted.open.startsWith(form.open));
  return {
    ...language,
    forms: [{ ...(known ?? wanted), readOnly: false }, ...rest],
    grammar: foreign ? undefined : language.grammar,
  };
}

export function namedLanguage(name: string): Language {
  const language = languages.get(name);
  if (language) return language;
  const near = [...languages.keys()].filter((known) => known.startsWith(name.slice(0, 2))).slice(0, 5);
  const choices = [...new Set([...near, "c", "lua", "python", "sql"])].join(", ");
  throw new Refusal(`unknown filetype "${name}"; use ${choices} or another of :help comment-pane-languages`);
}

/** The languages that a file may be in, likeliest first. */
function namesToTry({ filetype, likelyFiletype, name = "", extension = "" }: LanguageHints): (string | undefined)[] {
  const byName = languageByName(name, extension);
  if (filetype === "") return [assemblyByExtension(extension), byName, likelyFiletype];
  // Neovim falls back on conf for any file with a `#` line near its top. In a template those lines are comments too.
  if (filetype === "conf") return isJinja(extension) ? [filetype] : [byName, likelyFiletype, filetype];
  // Before 0.12, it takes a Razor page for HTML.
  if (filetype === "html" && byName === "razor") return [byName];
  return [filetype, ...filetype.split(".")];
}

export function resolveLanguage(hints: LanguageHints, lines: readonly string[]): Resolved {
  const wanted = hints.userCommentstring ? formOf(hints.commentstring) : undefined;
  let language: Language | undefined;
  if (hints.custom) language = fromUser(hints.language ?? hints.filetype, hints.custom);
  else if (hints.language) language = namedLanguage(hints.language);
  else {
    language = namesToTry(hints)
      .map((name) => languages.get(name ?? ""))
      .find(Boolean);
  }
  const template = hints.userCommentstring || !language ? templateOf(hints.commentstring) : undefined;
  if (!language) return { language: withLeaders(fromOptions(hints), hints.comments), settled: true, template };

  let settled = true;
  if (language.dialectOf) {
    const chosen = language.name === "asm" && wanted ? ASSEMBLY_BY_MARKER[wanted.open] : undefined;
    const dialect = chosen ?? language.dialectOf(lines, hints.extension ?? "");
    // A file that has shown only its assembler may yet show its processor.
    settled = dialect !== undefined && dialect !== "asm-gas";
    if (dialect) language = namedLanguage(dialect);
  }
  const isTemplate = isJinja(hints.extension ?? "") || /\.jinja2?$/.test(hints.filetype);
  if (isTemplate && !language.forms.some(({ open }) => open === "{#")) language = inJinja(language);
  language = withLeaders(language, hints.comments);
  return { language: wanted ? preferring(language, wanted) : language, settled, template };
}
