/** The text of `--help`. */
export const USAGE = `Wraps and reflows the comments in source code, and leaves the code alone.

Usage:
  comment-pane wrap    [--check | --diff] [--width N] [--since REV] [--language NAME] [path ...]
  comment-pane wrap    --stdin-filename NAME [--lines FIRST:LAST] [--width N]
  comment-pane reflow  (the same)
  comment-pane changes [--code | --removed | --stale] [--check] [--json] [REV]

  wrap                   breaks the comment lines that are too long, and leaves all that fits
  reflow                 also joins short lines, as gq does in the editor
  changes                lists the comments that are new or reworded since a revision (HEAD), or in a range

Files are changed in place. With no path, those in the working folder that git does not ignore.

  --check                change nothing, and list what would change as path:line: text
  --diff                 change nothing, and print a patch
  --width N              else max_line_length in .editorconfig, else as in Neovim
  --since REV            only the paragraphs with a line that has changed since a revision of git
  --language NAME        a filetype of Neovim's, in place of the one that the file has
  --stdin-filename NAME  filter standard input, as if it were this file
  --lines FIRST:LAST     only these lines of standard input
  --code                 list instead all that changed besides comments; with --check, a proof that nothing did
  --removed              list instead the comments that are gone
  --stale                list instead the comments that stayed the same while their code changed
  --json                 print the list as one array of {path, line, kind, text, oldText}
  -h, --help             print this
  --version              print the version

Exit status: 0; 1 if --check or --diff found something; 2 for an error.
`;
