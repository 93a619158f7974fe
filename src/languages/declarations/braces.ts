/** The languages whose bodies are in braces. */
import { after, annotation, anyOf, NAME, pattern, WORD } from "./patterns.js";
import type { DocForm, Layout, Syntax } from "./syntax.js";

const stars: DocForm = { open: "/**", close: "*/" };
const slashes: DocForm = { open: "///" };

const braces: Layout = {
  body: "braces",
  clause: /^(?:else\b(?! *[-=]>)|catch\b|finally\b|while\b.*;$)/,
  resumes: /^(?:[{:?>]|\.(?!\.)|[-=]>|=|&&|\||(?:where|throws|extends|implements|requires) |where$)/,
};
/** Where a semicolon or a brace ends each statement. */
const terminated: Layout = { ...braces, unfinished: /[^;,:}]$/ };

const NOT_A_DECLARATION = `(?!${anyOf(`if else for foreach while do switch case return throw try catch finally
  break continue goto import using assert static_assert echo require require_once include`)}|default ?:)`;

/** A type and then a name: that of a function, or else of a variable, a field or an enum's constant. */
const TYPED = [
  pattern`^${NOT_A_DECLARATION}[^=]*?(?<name>\boperator\b ?(?:\(\)|[^(]+))\(`,
  pattern`^${NOT_A_DECLARATION}[^=]*?(?<![\p{L}\p{N}_$])(?!__|decltype|[A-Z_\d]{4,} ?\(\) \w.*\()(?<name>~?${WORD})(?:<>)? ?\(`,
  pattern`^${NOT_A_DECLARATION}[^=]*?(?<![\p{L}\p{N}_$])${NAME}(?:<>)? ?(?:[=;,[{(]|:(?!:)|$)`,
];

const c: Syntax = {
  ...terminated,
  unfinished: /^(?!@).*(?:[^;,:}]|::)$|^requires\b.*\}$/,
  // Some macros open or close a section, and have no semicolon.
  label: /^(?:\w+(?: \w+)? ?:|(?:Q_OBJECT|Q_PROPERTY|(?:\w*_)?(?:BEGIN|END)_[A-Z_\d]+)(?:\(.*\))?)$/,
  attribute: /^(?:(?:[A-Z_]+ )?template ?(?:<>)?|\[\]|requires\b.*|__attribute__ ?\(\)|__declspec\(\))/,
  preprocessor: true,
  declares: [
    pattern`^# ?define ${NAME}`,
    pattern`^(?:\w+ )*?using ${NAME} ?=`,
    pattern`^(?!typedef)(?:\w+ )*?(?:class|struct|union|enum|namespace|concept)
      (?: (?:class|struct|[A-Z_\d]+(?:\(\))?|\[\]))* ${NAME}(?:::\w+)*(?:<>)?(?: final| [A-Z_]+\(\))? ?(?:[:{;=]|$)`,
    pattern`^@(?:interface|protocol|implementation) ${NAME}`,
    pattern`^[-+] ?\(\) ?${NAME}`,
  ],
  members: [...TYPED, /^(?:typedef|struct|union|enum|namespace|using)\b/],
  container: /^$|\b(?:class|struct|union|enum|namespace|extern)\b(?!.*(?<!alignas|decltype)[a-z]\(\))|^@interface/,
  documentation: {
    forms: [
      { ...stars, trailing: "/**<" },
      { ...slashes, trailing: "///<" },
      { open: "//!", trailing: "//!<" },
      { open: "/*!", close: "*/", trailing: "/*!<" },
    ],
  },
};

const java: Syntax = {
  ...terminated,
  attribute: annotation,
  declares: [pattern`^(?:[\w-]+ )*?@?${anyOf("class enum interface record trait")} ${NAME}`],
  members: TYPED,
  container: /^$|\b(?:class|enum|interface|record|trait) |\bnew [\w.]+(?:<>)?\(\) ?\{|^[A-Z]\w*(?:\(\))? ?\{/,
  documentation: { forms: [stars, slashes] },
};

const csharp: Syntax = {
  ...terminated,
  attribute: /^\[\]/,
  preprocessor: true,
  declares: [after("class struct enum interface record", `(?:class |struct )?${NAME}`)],
  members: [pattern`^(?!namespace\b)(?:\w+ )+\(\) ${NAME}`, ...TYPED],
  container: /^$|\b(?:class|struct|enum|interface|record|namespace) /,
  documentation: { forms: [slashes, stars], element: "summary" },
};

const KEY = String.raw`(?:(?<name>#?${WORD})|"|\[\]|\d+)`;
const javascript: Syntax = {
  ...braces,
  attribute: annotation,
  declares: [
    after("function class interface enum namespace module"),
    pattern`^(?:export |declare )*(?:const|let|var|type|using) (?:${NAME}|[{[])`,
    /^export\b|^declare (?:module|global)\b/,
    pattern`^(?:${WORD}\.)+${NAME} =[^=]`,
  ],
  members: [
    pattern`^(?!case\b|default:)(?:[a-z]+ )*?\*? ?${KEY}[?!]? ?(?:[(<:=,;]|$)`,
    /^(?:new ?)?(?:<>)?\(|^[|&] /,
    pattern`^(?:\w+ )*?(?:property \S+|signal) ${NAME}`,
  ],
  container:
    /\b(?:class|interface|enum|type)\b(?!\(|.*=> ?\{$)|(?:[=(,:<|&?[]|\b(?:return|default|extends|as)) ?\{$|^[A-Z][\w.]* \{$/,
  documentation: { forms: [stars] },
};

const rust: Syntax = {
  ...braces,
  attribute: /^#\[\]/,
  declares: [
    after("fn struct enum union trait type mod"),
    after("const static", `(?:mut |ref )?${NAME} ?:`),
    pattern`^macro_rules! ?${NAME}`,
    /^(?:pub(?:\(\))? |unsafe )*(?:impl|use|extern)\b/,
  ],
  members: [pattern`^(?:pub(?:\(\))? )?(?:r#)?${NAME} ?(?:[:,({=]|$)`],
  container: pattern`\b(?:struct|enum|union) |^\p{Lu}\w* \{$`,
  documentation: { forms: [slashes, stars], file: [{ open: "//!" }, { open: "/*!", close: "*/" }] },
};

const go: Syntax = {
  ...braces,
  resumes: undefined,
  group: /^(?:const|var|type|import) ?\($/,
  label: /^\w+:$/,
  declares: [pattern`^func (?:\(\) ?)?${NAME}[([]`, pattern`^(?:package|type|var|const) (?:${NAME}|\()`],
  members: [pattern`^\*?(?:\w+\.)?${NAME}`],
  container: /\b(?:struct|interface) ?\{$|^(?:const|var|type) ?\(/,
  documentation: {
    forms: [{ open: "//" }],
    opening: (name, outline) => (outline.startsWith("package ") ? `Package ${name}` : name),
    directivesFollow: { parted: /^\/\/(?:[a-z\d]+:[a-z\d]|export )/ },
  },
};

const kotlin: Syntax = {
  ...braces,
  attribute: annotation,
  group: /\b(?:class|constructor)\b.*\($/,
  declares: [
    after("class interface object typealias"),
    after("fun val var", `(?:<> ?)?(?:[\\w.<>?()]+\\.)?(?:${NAME}|")`),
    /^(?:\w+ )*(?:constructor\b|companion object)/,
  ],
  members: [pattern`^${NAME}(?:[(,;]| \{|$)`],
  container: /\benum class /,
  documentation: { forms: [stars] },
};

const scala: Syntax = {
  ...braces,
  attribute: annotation,
  declares: [after("class object trait enum def val var type given extension package", `(?:${NAME}|\\S)`)],
  members: [after("case")],
  container: /\benum /,
  documentation: { forms: [stars] },
};

const swift: Syntax = {
  ...braces,
  attribute: annotation,
  preprocessor: true,
  declares: [
    after("func var let typealias associatedtype macro", `(?:${NAME}|\\S)`),
    after("class struct enum protocol extension actor"),
    /^(?:\w+ )*(?<name>init|deinit|subscript)\b/,
  ],
  members: [after("case")],
  container: /\benum /,
  documentation: { forms: [slashes, stars] },
};

const dart: Syntax = {
  ...terminated,
  attribute: annotation,
  declares: [after("class enum mixin extension")],
  members: TYPED,
  container: /^$|\b(?:class|enum|mixin|extension) /,
  documentation: { forms: [slashes, stars] },
};

const php: Syntax = {
  ...braces,
  attribute: /^#\[\]/,
  declares: [after("function class interface trait enum const", `&?${NAME}`)],
  members: [pattern`^(?:[\w?|\\]+ )+${NAME} ?[=;,{]`],
  container: /\b(?:class|interface|trait|enum)\b/,
  documentation: { forms: [stars] },
};

const solidity: Syntax = {
  ...terminated,
  declares: [
    after("contract interface library function modifier event error struct enum"),
    /^(?<name>constructor|fallback|receive)\(/,
  ],
  members: [pattern`^(?!using\b)[^=]*?\b${NAME} ?(?:[=;,]|$)`],
  container: /\b(?:contract|interface|library|struct|enum) /,
  documentation: { forms: [slashes, stars] },
};

const zig: Syntax = {
  ...braces,
  declares: [after("fn const var")],
  members: [pattern`^${NAME} ?[:,=]`],
  container: /^$|\b(?:struct|enum|union|error|opaque) ?(?:\(.*\) ?)?\{$/,
  documentation: { forms: [slashes], file: [{ open: "//!" }] },
};

const gleam: Syntax = {
  ...braces,
  attribute: annotation,
  declares: [after("fn type const")],
  members: [pattern`^${NAME}`],
  container: /\btype /,
  documentation: { forms: [slashes], file: [{ open: "////" }] },
};

const graphql: Syntax = {
  body: "braces",
  group: /\($/,
  declares: [after("type interface enum input union scalar directive", `@?${NAME}`), /^schema\b/],
  members: [pattern`^${NAME}`],
  container: /^(?:extend )?(?:type|interface|enum|input|directive) |\($/,
  documentation: { forms: [{ open: '"""', close: '"""' }] },
};

const r: Syntax = {
  ...braces,
  unfinished: /(?:<-|%|\|>|[+=])$/,
  declares: [/^(?:(?<name>[\w.]+)|") ?(?:<<?-|=)/, /^set(?:Class|Generic|Method|RefClass)\(/, /^(?:"|NULL)$/],
  documentation: { forms: [{ open: "#'" }] },
};

export const braceLanguages: Readonly<Record<string, Syntax>> = {
  "c cpp objc objcpp cuda arduino": c,
  "java aidl": java,
  groovy: { ...java, unfinished: undefined, documentation: { forms: [stars] } },
  cs: csharp,
  "javascript javascriptreact javascript.glimmer typescript typescriptreact typescript.glimmer qml": javascript,
  rust,
  go,
  kotlin,
  "scala sbt": scala,
  swift,
  dart,
  "php php-code": php,
  solidity,
  zig,
  gleam,
  graphql,
  r,
};
