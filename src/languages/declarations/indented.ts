/** The languages whose bodies are indented, with or without a word such as `end` after them, and the Lisps. */
import { after, anyOf, NAME, pattern, WORD } from "./patterns.js";
import type { DocForm, Layout, Syntax } from "./syntax.js";

const tripleQuotes: DocForm = { open: '"""', close: '"""' };
const quotes: DocForm = { open: '"', close: '"' };

/** What will do for a language of which nothing more is known. */
export const anyLayout: Layout = {
  body: "indent",
  resumes: /^(?:\{$|then\b|do\b|begin\b)/,
  clause: /^(?:else|els?e?if|catch|finally|rescue|ensure)\b/i,
  closer: /^(?:end(?:if|for|while|try|def|fun\w*|module|case|task)?|fi|done|esac|until)\b(?! *[=:(])|^<\//i,
};

const pythonDocstrings = [tripleQuotes, { open: "'''", close: "'''" }];
const python: Syntax = {
  body: "indent",
  bracesAreValues: true,
  clause: /^(?:else|elif|except|finally)\b/,
  attribute: /^@.*/,
  declares: [after("def class"), pattern`^(?:cp?def|fn|struct|trait) (?:[^(]*[ *])?${NAME}(?:[([].*)?:$`],
  documentation: { forms: pythonDocstrings, place: "under", file: pythonDocstrings },
};

const lua: Syntax = {
  body: "indent",
  keywords: { open: anyOf("function if do repeat"), close: anyOf("end until") },
  resumes: /^(?::(?!:)|\.)/,
  clause: /^else(?:if)?\b/,
  closer: /^(?:end|until)\b/,
  declares: [
    after("function record enum type", `(?:[\\w.]+[.:])?${NAME}`),
    after("local global"),
    pattern`^(?:[\w.]+\.)?(?:${NAME}|[\w.]*\[\]) ?=[^=]`,
    /^return (?:function|\{)/,
  ],
  documentation: { forms: [{ open: "---" }] },
};

const ruby: Syntax = {
  body: "indent",
  resumes: /^&?\./,
  clause: /^(?:else|elsif|when|in|rescue|ensure)\b/,
  closer: /^end\b/,
  attribute: /^sig(?: ?\{\}| do(?:\n .*)*(?:\nend)?)/,
  declares: [
    after("def", `(?:\\w+\\.)?(?<name>[^ (;]+)`),
    after("class module", `(?:\\w+::)*${NAME}`),
    pattern`^(?:attr\w*|alias\w*)[ (]:?${NAME}?`,
    /^(?<name>[A-Z]\w*) ?=[^=~]/,
  ],
  documentation: { forms: [{ open: "#" }] },
};

const heredoc = (attribute: string): DocForm[] => [{ open: `${attribute} """`, close: '"""', spread: true }];
const elixir: Syntax = {
  body: "indent",
  resumes: /^\|>/,
  clause: /^(?:else|rescue|catch|after)$/,
  closer: /^end\b/,
  attribute: /^@(?:spec|impl|deprecated|since|doc|tag|dialyzer|decorate)\b.*(?:\n .*)*/,
  declares: [
    pattern`^def(?:module|protocol|impl) (?:\w+\.)*${NAME}`,
    pattern`^(?:def(?:macro|guard|delegate|n)?p?|@(?:type|opaque|(?:macro)?callback)) (?<name>${WORD}[?!]?)?`,
    /^def(?:struct|exception)\b/,
  ],
  documentation: {
    forms: heredoc("@doc"),
    except: [
      [/^def(?:module|protocol|impl) /, { forms: heredoc("@moduledoc"), place: "under", step: "  " }],
      [/^@(?:type|opaque) /, { forms: heredoc("@typedoc") }],
    ],
  },
};

const JULIA_NAME = `(?:\\w+\\.)*(?<name>${WORD}!?)`;
const julia: Syntax = {
  body: "indent",
  clause: /^(?:else|elseif|catch|finally)\b/,
  closer: /^end\b/,
  declares: [
    pattern`^(?:[@\w.]+ )*?${anyOf("function macro struct type module baremodule const")} (?:${JULIA_NAME}|\S)`,
    pattern`^(?:@[\w.]+ )*${JULIA_NAME}(?:\{\})?\(\)(?:::\S+| where [^=]+)? =(?!=)`,
  ],
  members: [pattern`^${NAME}(?:::|$)`],
  container: /\bstruct /,
  documentation: { forms: [{ ...tripleQuotes, spread: true }] },
};

const haskell: Syntax = {
  body: "indent",
  equation: /^(?!(?:import|data|type|newtype|class|instance|infix[lr]?) )[\w']+/,
  preprocessor: true,
  declares: [
    pattern`^${anyOf("module data newtype type class instance pattern")}(?: family)?(?:.*=>)? ${NAME}?`,
    /^(?:[{,] )?(?:(?<name>[a-z_][\w']*)|\(\))(?:, ?[\w']+)* ?::/,
  ],
  members: [/^(?!import\b|infix)(?<name>[a-z_][\w']*).* =/, /^(?:[=|] )?(?<name>[A-Z][\w']*)/],
  container: /^$|^data /,
  documentation: {
    forms: [
      { open: "-- |", later: "--" },
      { open: "{-|", close: "-}" },
    ],
  },
};

const fsharp: Syntax = {
  body: "indent",
  resumes: /^\|/,
  clause: /^(?:else|elif|with|finally)\b/,
  attribute: /^\[\]/,
  preprocessor: true,
  declares: [
    after(
      "let type and module member override abstract default val exception",
      `(?:${anyOf("rec inline private internal public mutable member val")} )*(?:\\w+\\.)?(?:${NAME}|\\S)`,
    ),
    /^new ?\(/,
  ],
  members: [pattern`^(?:[|{] )?(?:mutable )?${NAME}`],
  container: /^(?:type|and) /,
  documentation: { forms: [{ open: "///" }] },
};

const BASIC_BLOCKS = anyOf("Sub Function Property Class Module Structure Interface Enum Event Operator");
const basic: Syntax = {
  body: "indent",
  unfinished: / _$/,
  clause: /^(?:Else|ElseIf|Case|Catch|Finally)\b/i,
  closer: /^(?:End|Next|Loop|Wend)\b/i,
  attribute: /^<>(?: _)?/,
  declares: [pattern`^(?!End |Exit )(?:\w+ )*?${BASIC_BLOCKS} ${NAME}?`],
  members: [pattern`^(?!Inherits |Implements )(?:\w+ )*?${NAME}(?: As | =|$)`],
  container: /\b(?:Class|Module|Structure|Enum) /,
  documentation: { forms: [{ open: "'''" }], element: "summary" },
};

const list: Syntax = {
  body: "list",
  declares: [/^\((?:[\w.-]+[/:]|cl-|ert-|transient-)?(?:def\S*|ns) (?:\^\S+ )*(?<name>[^\s()[\]{}]+)?/],
};

const lisp: Syntax = {
  ...list,
  documentation: {
    forms: [quotes],
    afterForms: [
      [/(?:defun|defmacro|defsubst|defgeneric|defmethod|deftype|define-inline|ert-deftest)$/, 2],
      [/(?:defvar(?:-local|alias)?|defconst(?:ant)?|defparameter|defcustom|defface|defgroup|defalias)$/, 2],
      [/(?:define-minor-mode|defstruct)$/, 1],
      [/(?:define-derived-mode|defclass)$/, 3],
    ],
  },
};

const clojure: Syntax = {
  ...list,
  documentation: { forms: [quotes], afterForms: [[/(?:^|\/)(?:defn-?|defmacro|defmulti|defprotocol|ns|def)$/, 1]] },
};

export const indentedLanguages: Readonly<Record<string, Syntax>> = {
  "python python2 pyrex bzl starlark mojo": python,
  "lua luau teal": lua,
  ruby,
  elixir,
  julia,
  haskell,
  fsharp,
  "vb vbnet": basic,
  lisp,
  clojure,
  "scheme racket fennel hy janet": list,
};
