/** Keeps text from ending the comment that holds it. */
import type { Form, Language } from "../languages/language.js";
import { literally } from "../text/patterns.js";

type Pair = readonly [string, string];

/** What must not meet inside a block. A backslash between the two halves of a pair keeps them apart. */
function forbiddenPairs({ open, close = "", nests, forbids }: Form): readonly Pair[] {
  const halves = (delimiter: string): Pair => [delimiter.slice(0, 1), delimiter.slice(1)];
  return forbids ?? (nests ? [close, open] : [close]).filter((delimiter) => delimiter.length > 1).map(halves);
}

/** Finds the places between the halves of a pair that hold `backslashes`, a quantifier. */
function gaps(form: Form, backslashes: string): RegExp {
  const places = forbiddenPairs(form).map(([a, b]) => `(?<=${literally(a)})\\\\${backslashes}(?=${literally(b)})`);
  return new RegExp(places.join("|") || "(?!)", "g");
}

/** A closer of one character cannot be split, so it is spelled as a number. */
function spelledCloser({ close }: Form): [string, string] | undefined {
  return close?.length === 1 ? [literally(close), `x${close.charCodeAt(0).toString(16)}`] : undefined;
}

function balanced(text: string, { open, close = "", skip = "(?!)" }: Form): boolean {
  let level = 0;
  for (const [found] of text.matchAll(new RegExp(`${skip}|${literally(open)}|${literally(close)}`, "g"))) {
    if ((level += found === open ? 1 : found === close ? -1 : 0) < 0) return false;
  }
  return level === 0;
}

export interface Escaping {
  /** Makes any text safe inside the block. */
  escape(text: string): string;
  /** Gives back exactly what `escape` was given. */
  unescape(text: string): string;
}

const escapings = new WeakMap<Form, Escaping>();

/** Escapes for commenting code out. Text that already looks escaped gets one more backslash. */
export function escapingFor(form: Form): Escaping {
  let escaping = escapings.get(form);
  if (escaping) return escaping;
  const [any, escaped] = [gaps(form, "*"), gaps(form, "+")];
  const [closer, spelled] = spelledCloser(form) ?? [];
  escaping = closer
    ? {
        escape: (text) =>
          text
            .replace(new RegExp(`\\\\(?=\\+*${spelled})`, "g"), "\\+")
            .replace(new RegExp(closer, "g"), `\\${spelled}`),
        unescape: (text) =>
          text
            .replace(new RegExp(`\\\\${spelled}`, "g"), () => form.close!)
            .replace(new RegExp(`\\\\\\+(?=\\+*${spelled})`, "g"), "\\"),
      }
    : {
        escape: (text) =>
          form.nests && text.search(escaped) < 0 && balanced(text, form) ? text : text.replace(any, "\\$&"),
        unescape: (text) => text.replace(escaped, (backslashes) => backslashes.slice(1)),
      };
  escapings.set(form, escaping);
  return escaping;
}

/** Characters that end a line for some compiler, though not for Neovim. */
const LINE_ENDS = /[\0\r\x85\u2028\u2029]/g;

/**
 * Escapes for text that is typed into a comment, whose opener is `opener`, in place of `old`. Unlike those for code they
 * stay in view, so a second pass changes nothing.
 */
export function safeText(typed: string, form: Form, language: Language, opener = form.open, old = ""): string {
  const spell = (char: string) => `U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  let text = typed.replace(LINE_ENDS, (char) => (old.includes(char) ? char : spell(char)));
  for (const [pattern, replacement] of language.escapes ?? []) text = text.replace(pattern, replacement);
  if (form.safe) return form.safe(text, opener, old);
  if (form.close === undefined) {
    if (form.endsAt) text = text.replace(form.endsAt, (found) => `${found[0]}\\${found.slice(1)}`);
    // Compilers look past spaces for the backslash, and a trigraph spells one too.
    return form.splices ? text.replace(/(\\|\?\?\/)([ \t]*)$/, "$1.$2") : text;
  }
  if (form.variantFor) return text.replace(new RegExp(`\\](?=${/=*(?=\[$)/.exec(opener)?.[0] ?? ""}\\])`, "g"), "]\\");
  const [closer, spelled] = spelledCloser(form) ?? [];
  if (closer) return text.replace(new RegExp(closer, "g"), `\\${spelled}`);
  if (form.skip?.includes('"') && text.replace(new RegExp(form.skip, "g"), "").includes('"')) {
    text = text.replace(new RegExp(`${form.skip}|"`, "g"), (found) => (found === '"' ? "''" : found));
  }
  return form.nests && balanced(text, form) ? text : text.replace(gaps(form, "{0}"), "\\");
}
