/** Builders for comment forms, and the forms that many languages share. */
import { isBlank, skipSpace } from "../text/lines.js";
import { literally } from "../text/patterns.js";
import type { Form, Language } from "./language.js";

/** A comment from `open` to the end of the line. A marker that is a word must stand as a whole word. */
export function line(open: string, options: Partial<Form> = {}): Form {
  const marker = literally(open);
  const wordStart = /^\w/.test(open) ? "(?<![\\w$.])" : "";
  const wordEnd = /\w$/.test(open) ? "(?![^ \\t])" : "";
  // The marker comes first and the lookbehind after it, so that the search skips quickly to candidates.
  const place =
    options.column !== undefined
      ? `(?<=^.{${options.column}}${marker})`
      : options.alone
        ? `(?<=^[ \\t]*${marker})`
        : "";
  return {
    open,
    find: new RegExp(wordStart + marker + place + wordEnd, wordEnd ? "gi" : "g"),
    doc: /\w$/.test(open) ? undefined : new RegExp(`${literally(open.slice(-1))}*`, "y"),
    alone: options.column !== undefined,
    certain: !options.find && !options.endsAt && options.column === undefined,
    ...options,
  };
}

/** A line comment whose marker counts only at the start of a word. */
export function spaced(open: string, options: Partial<Form> = {}): Form {
  return line(open, { find: new RegExp(`(?<![^ \\t])${literally(open)}`, "g"), ...options });
}

/** For loosely defined formats: after code the marker counts only with a space on each side, so `#fff` is a value. */
export function apart(open: string, options: Partial<Form> = {}): Form {
  const marker = literally(open);
  const find = new RegExp(`${marker}(?:(?<=^[ \\t]*${marker})|(?<=[ \\t]${marker})(?=(?:${marker})*(?![^ \\t])))`, "g");
  return line(open, { find, ...options });
}

/** A line comment that cannot follow code. */
export function alone(open: string, options: Partial<Form> = {}): Form {
  return line(open, { alone: true, ...options });
}

export function block(open: string, close: string, options: Partial<Form> = {}): Form {
  return { open, close, find: new RegExp(literally(open), "g"), style: "hanging", ...options };
}

/** A block between two lines that hold only its delimiters. */
export function fenced(open: string, close: string, find: RegExp, closer: string, options: Partial<Form> = {}): Form {
  return { open, close, find, closer: () => closer, fenced: true, alone: true, style: "spread", ...options };
}

/** A block in long brackets, which grow until the text cannot close them: `--[==[ ]==]`. */
export function longBracket(marker: string, level = ""): Form {
  return block(`${marker}[${level}[`, `]${level}]`, {
    find: new RegExp(`${literally(marker)}\\[(=*)\\[`, "g"),
    closer: (opener) => `\\]${opener[1]}\\]`,
    forbids: [],
    style: "spread",
    variantFor(text) {
      let level = "";
      while (`${text}]`.includes(`]${level}]`)) level += "=";
      return longBracket(marker, level);
    },
  });
}

/** A line with no marker, which is a comment because it is indented more than the comment above. */
interface BodyLine extends Form {
  indent: number;
  /** The comment above is still empty. */
  first: boolean;
}

const bodyLines = new Map<string, BodyLine>();

function bodyLine(indent: number, first: boolean): BodyLine {
  const key = `${indent} ${first}`;
  if (!bodyLines.has(key)) {
    const find = new RegExp(`(?<=^[ \\t]{${indent + 1},})(?=\\S)`, "g");
    bodyLines.set(key, { open: "", find, alone: true, readOnly: true, indent, first });
  }
  return bodyLines.get(key)!;
}

/**
 * The `under` of a language whose line comments, which `opener` matches, take in the lines that are indented further.
 * One that `empty` matches takes in nothing if a blank line follows it.
 */
export function indentedBodies(opener: RegExp, empty?: RegExp): Language["under"] {
  return (text, code, expected) => {
    const above = expected as BodyLine | undefined;
    if (isBlank(text)) return above?.first ? undefined : above;
    if (above && skipSpace(text) > above.indent) return bodyLine(above.indent, false);
    return isBlank(code) && opener.test(text) ? bodyLine(skipSpace(text), empty?.test(text) === true) : undefined;
  };
}

export const hash = line("#");
export const semicolon = line(";");
export const percent = line("%");
export const dashes = line("--");
export const slashes = line("//", {
  // A URL can stand unquoted in more places than the table knows: XML literals, style sheets, macros.
  find: /\/\/(?<!\b(?:https?|ftp|file):\/\/+)/g,
  doc: /\/*(?:!<?|<)?(?![^ \t])|\/*/y,
  certain: true,
});
export const slashStar = block("/*", "*/", { doc: /\**(?:!<?|(?<=\*\*)<)?/y, style: "starred" });
export const nestedSlashStar: Form = { ...slashStar, nests: true };
export const parenStar = block("(*", "*)", { doc: /\**/y, nests: true });
export const htmlComment = block("<!--", "-->", {
  // `<!-->` and `<!--->` are whole already.
  find: /<!--(?!-?>)/g,
  style: "spread",
  forbids: [
    ["--", ">"],
    ["--", "!>"],
    ["<!", "--"],
  ],
});
export const xmlComment: Form = { ...htmlComment, forbids: [["-", "-"]] };

/** How a comment is written among the children of a JSX element. */
export const jsxComment = block("{/*", "*/}", { doc: /\**/y, forbids: [["*", "/"]], style: "hanging" });
export const spacedJsxComment: Form = {
  ...jsxComment,
  find: /\{[ \t]*\/\*(?!(?:(?!\*\/).)*\*\/[ \t]*[^ \t}])/g,
  closer: () => "\\*/[ \\t]*\\}",
};
