/** The language of a file that Neovim gave no filetype. */

/** Files that Neovim 0.10 does not recognise. */
const EXTENSIONS: Readonly<Record<string, string>> = {
  purs: "purescript",
  idr: "idris2",
  nu: "nu",
  jinja: "jinja",
  puml: "plantuml",
};

export function languageByExtension(extension: string): string | undefined {
  return EXTENSIONS[extension];
}
