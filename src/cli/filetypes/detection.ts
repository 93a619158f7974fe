/** What Neovim would know of a file's language, with no Neovim. */
import { basename, sep } from "node:path";
import { embeddedLanguage, languages } from "../../languages/registry.js";
import type { LanguageHints } from "../../languages/resolve.js";
import { Refusal } from "../../text/refusal.js";
import { filetypeByText, filetypeInPlaceOf } from "./by-text.js";
import { modelineOf } from "./modeline.js";
import { answersFor, optionsOfFiletype } from "./table.js";

function filetypeByName(path: string, text: string): string | undefined {
  for (const answer of answersFor(path.replaceAll(sep, "/"))) {
    const filetype = answer.endsWith("?") ? filetypeInPlaceOf(answer.slice(0, -1), text) : answer;
    if (filetype) return filetype;
  }
  return undefined;
}

/**
 * Empty if there is none. Neovim would fall back on conf for any file with a `#` line near its top, which is too
 * little to rewrite a file by.
 */
export function filetypeOf(path: string, text: string): string {
  const filetype = modelineOf(text).filetype ?? filetypeByName(path, text) ?? filetypeByText(text);
  return filetype ?? (path.endsWith(".conf") ? "conf" : "");
}

/** The filetype that a user means by a name, which may be a short one such as `js`. */
export function namedFiletype(name: string): string {
  if (languages.has(name) || optionsOfFiletype(name).commentstring) return name;
  const language = embeddedLanguage(name.toLowerCase());
  if (!language) throw new Refusal(`unknown language "${name}"; use a filetype of Neovim's, such as c, python or sh`);
  return language.name;
}

/** `path` is a full one. */
export function hintsOf(path: string, text: string, filetype = filetypeOf(path, text)): LanguageHints {
  const name = basename(path);
  const { commentstring = "", comments = "" } = optionsOfFiletype(filetype);
  return {
    filetype,
    name,
    extension: /\.([A-Za-z\d]+)$/.exec(name)?.[1],
    likelyFiletype: filetype === "" ? filetypeByName(name.toLowerCase(), text) : undefined,
    commentstring,
    userCommentstring: false,
    comments,
  };
}
