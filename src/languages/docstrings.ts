/** Strings that document a definition. Only their place tells them from values, and a value stays code. */
import type { Form, Language } from "./language.js";

/** What a language's entry needs for its docstrings. The forms go after those of its comments. */
type Docstrings = Pick<Language, "forms" | "sketch">;

const ANY_ESCAPE = "\\\\[^]?";
/** The sketch where a docstring may come next, which is also that of an empty file, and the sketch elsewhere. */
const [READY, NOT_READY] = ["", "x"];
const WHEN_READY = /^$/;

function docstring(open: string, find: RegExp, options: Partial<Form>): Form {
  const close = /"+$/.exec(open)![0];
  const closesAlone = close.length > 1;
  return {
    open,
    close,
    find,
    skip: ANY_ESCAPE,
    docstring: true,
    readOnly: true,
    style: "hanging",
    closesAlone,
    ...options,
  };
}

/**
 * Puts a backslash before each match of `special` that has none, and before a backslash that starts no `valid` escape.
 * A match that the old text has too stays, since an interpolation was put there on purpose.
 */
function escaping(special: string, valid: string): Form["safe"] {
  const pattern = new RegExp(`(\\\\(?:${valid}))|\\\\|${special}`, "g");
  return (text, _, old) =>
    text.replace(pattern, (found, escape?: string) =>
      escape || (/^[#$]/.test(found) && old.includes(found)) ? found : `\\${found}`,
    );
}

function safeInPython(text: string, opener: string): string {
  const quote = opener.slice(-1);
  const unquoted = text.replace(new RegExp(`\\\\.|${quote}${quote}(?=${quote})`, "g"), (found) =>
    found[0] === "\\" ? found : `${quote}\\${quote}`,
  );
  if (/r/i.test(opener)) return unquoted;
  // Half an escape, as in C:\users, is a syntax error.
  const whole =
    /\\(?:[^xuUN]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|N\{[A-Za-z][\w -]+\})|(\\)(?=.)/g;
  return unquoted.replace(whole, (found, half?: string) => (half ? "\\\\" : found));
}

/** First in the file, and after the header of a function or a class. Inside a header, the sketch counts its brackets. */
export const pythonDocstrings: Docstrings = {
  forms: [
    docstring('"""', /[rRuU]?("""|''')(?<=^[ \t]*[rRuU]?...)/g, {
      closer: (opener) => opener[1]!,
      follows: WHEN_READY,
      underHeader: true,
      safe: safeInPython,
    }),
  ],
  sketch(above, code) {
    const isOutside = above === READY || above === NOT_READY;
    if (isOutside && !/^\s*(?:async\s+def|c?p?def|class|fn|struct)\s/.test(code)) return NOT_READY;
    let open = isOutside ? 0 : Number(above);
    for (const [bracket] of code.matchAll(/[()[\]{}]/g)) open += "([{".includes(bracket) ? 1 : -1;
    if (open > 0 || code.endsWith("\\")) return String(Math.max(open, 0));
    return /:\s*$/.test(code) ? READY : NOT_READY;
  },
};

/** The pattern source of a string's text and closing quote, when they end the line. */
const REST_OF_LINE = String.raw`(?=(?:[^"\\]|\\.)+"[ \t]*$)`;
const NUMBER_ESCAPE = "x[\\da-fA-F]{2}|u[\\da-fA-F]{4}";
/** Nothing but the closer needs an escape. */
const safeInRaw = (text: string) => text.replace(/(?<!\\)"""/g, '\\"""');

/** The attribute is a part of the opener, so that it goes with its text. */
function elixirAttribute(name: string, underHeader: boolean): Form[] {
  const opener = (quotes: string) => new RegExp(`@${name}(?<=^[ \\t]*@\\w+) +${quotes}`, "g");
  const open = name === "moduledoc" ? "@moduledoc" : "@doc";
  const heredoc = { underHeader, style: "spread", closer: () => '"""(?<=^[ \\t]*""")' } as const;
  const holdsCode = /#\{(?<!\\..)(?![^ "{}]*\})/;
  const safe = (quotes: string) => escaping(`${quotes}|#\\{[^{}]*\\}?`, `[^xu]|$|${NUMBER_ESCAPE}|u\\{`);
  return [
    docstring(`${open} """`, opener('(?:~s)?"""(?=[ \\t]*$)'), { ...heredoc, holdsCode, safe: safe('"""') }),
    docstring(`${open} ~S"""`, opener('~S"""(?=[ \\t]*$)'), { ...heredoc, safe: safeInRaw }),
    docstring(`${open} "`, opener(`"${REST_OF_LINE}`), { underHeader, holdsCode, oneLine: true, safe: safe('"') }),
  ];
}

export const elixirDocstrings: Docstrings = {
  forms: [...elixirAttribute("moduledoc", true), ...elixirAttribute("(?:type)?doc", false)],
};

/** A sketch that tells only whether the code above ends in something that `wantsValue` matches. */
function unlessAfter(wantsValue: RegExp): Language["sketch"] {
  return (_, code) => (wantsValue.test(code.trimEnd().slice(-2)) ? NOT_READY : READY);
}

const juliaSafe = (quotes: string) =>
  escaping(`${quotes}|\\$(?:\\w+|\\([^ ]*\\))?`, `[\\\\"'$abefnrtv0-7\`]|$|${NUMBER_ESCAPE}`);
const julia = {
  follows: WHEN_READY,
  precedes: /^[ \t]*\n[ \t]*(?!(?:end|else|elseif|catch|finally)\b)[\p{L}_@(:]/u,
  holdsCode: /\$\((?<!\\..)(?![^ "]*\))/,
};

/** Straight above what it describes. */
export const juliaDocstrings: Docstrings = {
  forms: [
    docstring('"""', /(?:@doc +)?"""(?<=^[ \t]*(?:@doc +)?""")/g, { ...julia, safe: juliaSafe('"""') }),
    docstring('@doc raw"""', /@doc(?<=^[ \t]*@doc) +raw"""/g, { ...julia, holdsCode: undefined, safe: safeInRaw }),
    docstring('"', new RegExp(`"(?<=^[ \\t]*")${REST_OF_LINE}`, "g"), {
      ...julia,
      // A short string is more often one of several values, so a definition must follow.
      precedes:
        /^[ \t]*\n[ \t]*(?:(?:function|macro|(?:mutable )?struct|abstract|primitive|const|(?:bare)?module) |@|[^\s(]+(?:::|\(.*\).* = ))/,
      safe: juliaSafe('"'),
    }),
  ],
  sketch: unlessAfter(/[-+*/\\^&|=<>?:,([{]$/),
};

const description = { follows: WHEN_READY, precedes: /^[ \t]*\n[ \t]*[A-Za-z_]/ };

/** Above a name. A value comes after a colon or an equals sign, or in a list. */
export const graphqlDescriptions: Docstrings = {
  forms: [
    docstring('"""', /"""(?<=^[ \t]*""")/g, { ...description, skip: '\\\\"""', safe: safeInRaw }),
    docstring('"', new RegExp(`"(?<=^[ \\t]*")${REST_OF_LINE}`, "g"), {
      ...description,
      oneLine: true,
      safe: escaping('"', '[\\\\"/bfnrt]|u[\\da-fA-F]{4}'),
    }),
  ],
  sketch: unlessAfter(/[:=[]$/),
};

const DEFINITION = /^\s*\((?:[\w.-]+[/:]|cl-|ert-|transient-)?(?:def|ns\b)/;
/** A function, with something after its parameters. */
const IN_BODY = /^\(\S*def(?:un|n-?|macro|subst|method|test) .* _ +\S/;
const INNERMOST_LIST = /(?<=.)(['`#^]*)[([{][^()[\]{}]*[)\]}]/g;
/** No docstring comes after more forms than these, or after a line that is longer. */
const [MOST_FORMS, LONGEST_HEADER] = [8, 1000];

/** The definition so far, with `_` for each list in it: `(defun fire _`. It is empty outside one. */
function lispSketch(above: string, code: string): string {
  const starts = DEFINITION.test(code);
  if ((!starts && above === "") || code.length > LONGEST_HEADER) return "";
  let text = starts ? code.trim() : `${above} ${code.trim()}`;
  for (let old; text !== old;) [old, text] = [text, text.replace(INNERMOST_LIST, " $1_")];
  if (/[)\]}]/.test(text) || IN_BODY.test(text)) return "";
  // Of a list that is still open, only the depth matters.
  const forms = text.replace(/(?<=.[([{])[^([{]+/g, "").split(/\s+/);
  return forms.length > MOST_FORMS ? "" : forms.join(" ");
}

/** Matches the sketch of a definition. Each key is the pattern source of some heads, and its value that of the forms. */
function definitions(headers: Readonly<Record<string, string>>): RegExp {
  const each = Object.entries(headers).map(([heads, forms]) => `(?:${heads})${forms}`);
  return new RegExp(`^\\((?:[\\w.-]+[/:]|cl-)?(?:${each.join("|")})$`);
}

const FORM = " [^\\s([{^][^\\s([{]*";
const lispString = (options: Partial<Form>) =>
  docstring('"', /"(?<=^[ \t]*")/g, { underHeader: true, safe: escaping('"', "[^xuUN]|$"), ...options });

/** Where it could be a value, a string that ends its list is one. The search rules out those of one line. */
const beforeMore = (precedes: RegExp) => ({ precedes, find: /"(?<=^[ \t]*")(?!(?:[^"\\]|\\.)*"[ \t]*\))/g });

/** In a function, a string that nothing follows is the value. A variable's docstring comes after its value. */
export const lispDocstrings: Docstrings = {
  forms: [
    lispString({
      flush: true,
      follows: definitions({
        "defun|defmacro|defsubst|defgeneric|deftype|define-inline|define-compiler-macro|ert-deftest|transient-define-\\w+": `${FORM} (?:_|nil)`,
        defmethod: `${FORM}(?: :\\w+)? _`,
      }),
      ...beforeMore(/^(?!\s*\))/),
    }),
    lispString({
      flush: true,
      required: true,
      follows: definitions({
        "define-minor-mode|defstruct": FORM,
        "defvar(?:-local|alias)?|defconst(?:ant)?|defparameter|defcustom|defface|defgroup|defalias": FORM.repeat(2),
        "define-derived-mode|defclass": FORM.repeat(3),
      }),
    }),
  ],
  sketch: lispSketch,
};

const clojure = { safe: escaping('"', '[\\\\"bfnrt0-7]|u[\\da-fA-F]{4}') };
const NAME = `(?: \\^\\S+)*${FORM}`;

/** After the name. In a `def` that is also the place of the value. */
export const clojureDocstrings: Docstrings = {
  forms: [
    lispString({ ...clojure, follows: definitions({ "defn-?|defmacro|defmulti|defprotocol|ns": NAME }) }),
    lispString({ ...clojure, follows: definitions({ def: NAME }), ...beforeMore(/^\s*[^\s);]/) }),
  ],
  sketch: lispSketch,
};
