/**
 * The comments that tools read and that have none of the shapes in directive-shapes.ts. Each pattern is tested on a
 * line of a comment, from its marker on.
 */

/** Matches a comment whose text begins with one of `starts`, which are pattern sources. */
export function startingWith(...starts: string[]): RegExp {
  return new RegExp(`^\\W*?(?:${starts.join("|")})`);
}

export function either(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map((pattern) => pattern.source).join("|"));
}

/** A pattern source, with no sets in it, that matches in any case. Patterns that are joined cannot differ in flags. */
export function anyCase(source: string): string {
  return source.replace(/\\.|([a-z])/g, (found, letter?: string) =>
    letter ? `[${letter}${letter.toUpperCase()}]` : found,
  );
}

/** Directives of editors and of tools that read any language. */
export const commonDirectives = either(
  /[ \t](?:vim?|Vim|ex):[ \t]?(?:set? |\w+[=:]|(?:no)?\w+(?:[ \t]+\w+)*[ \t]+\w+=|(?:no)?(?:et|expandtab|wrap|spell)\b)/,
  /-\*-.*\w.*-\*-|\bNO(?:LINT|SONAR)|\b(?:LCOV|GCOVR?|GRCOV)_EXCL_|(?:^\W*|\bis (?:automatically )?)@generated\b/,
  // On a later line of a block, bare braces are Scaladoc's or the end of an example.
  /(?:\{\{\{|\}\}\})(?:\d|(?<!^\* .*))[ \t]*\W*$/,
  /^#! ?(?:\/\w|nix)|^\W*(?:<!\[CDATA\[|\]\]>)\W*$|^# CONFIG_\w+ is not set$/,
  // The source text of a message in Qt, and an option of a notebook's cell.
  /^\/\/% "|^#\| (?:[\w-]+: |(?:export[is]?|hide|default_exp \S+)$)/,
  // The results that a compiler's test expects.
  startingWith("(?:RUN|REQUIRES|XFAIL|CHECK(?:-[A-Z]+)?): ", "expected-(?:error|warning|note|no-diag)", "\\{ dg-"),
  // Where a generator writes, and what a manual quotes.
  startingWith(
    "Code generated .* DO NOT EDIT",
    "(?:BEGIN|END|START) [A-Z -]*(?:GENERATED|MANAGED)\\b",
    "USER CODE (?:BEGIN|END) ",
    "(?:>>>|<<<) [\\w -]+ (?:>>>|<<<)$",
    "\\[(?:START|END) \\w+\\]",
    "ANCHOR(?:_END)?: ",
    "(?:tag|end)::[\\w-]+\\[\\]",
    "8<-+ \\[",
    "\\[\\[\\[end\\]\\]\\]",
    "x-release-please-",
  ),
  startingWith(
    "SPDX-[\\w-]+:",
    "REUSE-Ignore",
    "\\$[A-Z][A-Za-z]+(?:: .* )?\\$",
    `${anyCase("(?:spell-?checker|cspell|ltex):")} ?\\w`,
    `${anyCase("translators")}: `,
    "pragma: allowlist ",
    "(?:nosemgrep|nosec|noinspection)\\b",
    "skipcq: ",
    "(?:lgtm|codeql) ?\\[",
    "LINT\\.(?:IfChange|ThenChange)",
    "renovate: ",
    "language=\\w+\\W*$",
    "#(?:end)?region\\b",
    "</?editor-fold\\b",
    "kate: \\S+ \\S+;",
  ),
);

/** A line of C, in a file where `#` begins a comment. */
export const preprocessorLine =
  /^#[ \t]*(?:include[ \t]*[<"]|(?:cmake)?define(?:01)?[ \t]+[A-Z_]|(?:undef|ifn?def)[ \t]+\w|(?:el)?if[ \t]+(?:!|defined|[A-Z_]{2})|(?:else|endif)[ \t]*(?:$|\/\*)|pragma[ \t])|^#define[ \t]/;

/** What tells a compiler or a linter that a case has no `break` on purpose. */
const fallsThrough = new RegExp(
  `^(?!\\* )\\W*${anyCase("(?:(?:else|intentional(?:ly)?),? )?falls?(?: |-)?thr(?:ough|u)")}(?:[\\s.!*/@$]*$| ?- )`,
);

/** What minifiers keep. */
export const legalNotice = /^\/[*/]!|@(?:license|preserve)\b/;

export const cDirectives = either(
  fallsThrough,
  /^\W*(?:NOTREACHED|ARGSUSED|LINTLIBRARY|VARARGS\d*|XPM)[\s.!*/]*$/,
  /^\/\*(?:@[ a-z-]|\[clinic |![a-z:]*re2c\b)|^\/\/(?:@ |-V\d|\{\{[A-Z]|\}\}[A-Z])/,
  startingWith("IWYU pragma:", "coverity\\[", "INDENT-O(?:N|FF)\\*", "lint [-!]", "PRQA S ", "@[{}]"),
);

export const jvmDirectives = either(
  fallsThrough,
  /^\/\/(?:DESCRIPTION|REPOS|MAIN|MODULE|SOURCES|FILES) |^\/\/(?:GEN-[A-Z]+:|\$NON-NLS)|^\/\*-\{|^\/[/*]@ /,
  startingWith(
    "CHECKSTYLE[:.]",
    "SUPPRESS CHECKSTYLE",
    "NOPMD",
    "\\$COVERAGE-O",
    "> using ",
    "format: o(?:n|ff)\\b",
    "scalafmt: \\{",
  ),
);

export const goDirectives = either(
  /^\/\/(?:[a-z0-9]+:[a-z0-9]|line |export |extern |sys(?:nb)?\s)|^\/\*line |^\W*(?:nolint\b|#(?:cgo|include) )/,
  // swag, and the fields of go-swagger.
  /^\/\/[ \t]*@[A-Za-z][\w.]*(?![^ \t(])/,
  /^\/\/ (?:[Ii]n: ?(?:body|query|path|header|formData)|(?:[Rr]equired|[Uu]nique): ?(?:true|false)|[Mm](?:in|ax)[\w ]{0,8}: ?\d+)$/,
  /^\/\/ (?:import|want|ERROR) ["`]/,
);

export const javascriptDirectives = either(
  legalNotice,
  fallsThrough,
  /^\/\/\/[ \t]*<(?:reference|amd-)|^\/\/[#@] (?:source(?:Mapping)?URL|debugId)=/,
  /^\{?\/\*[ \t]*(?:globals?|exported|eslint(?:-env)?|jshint|jslint)(?: |$)|^\W*(?:jshint \w+:|[Nn]o default\W*$)/,
  // Types: Flow's, and a cast.
  /^\/\*(?::|[ \t]*flow-include )|^\/\*\*[ \t]*@(?:type|satisfies|import) /,
  // The language of the template after it, and the lines of bundlers and preprocessors.
  /^\/\* ?(?:html|css|sql|glsl|[Gg]raph[Qq][Ll]|HTML) ?\*\/|^\/\/= ?require|^\/{2,3} ?#(?:ifn?def|if|else|endif)\b/,
  startingWith(
    "(?:istanbul|c8|v8) ignore",
    "[@#]__[A-Z_]+__",
    "@(?:flow|noflow|jsx\\w*|format|noformat|prettier|refresh|ngInject|cc_on|swagger|openapi|vue/component)\\b",
    "\\$(?:Flow|Expect)[A-Z]",
    "flowlint\\b",
    "(?:webpack|turbopack)[A-Z]\\w+:",
  ),
);

/** TypeScript checks JavaScript by them. */
export const jsdocTypes = either(
  /@(?:type|typedef|template|callback|overload|import|satisfies|internal|constructor)\b/,
  /@(?:returns?|this|enum|extends|augments|implements)[ \t]*\{|@(?:param|arg|argument|prop|property)[ \t]*(?:\[|(?:\S+ )?\{(?!@))/,
);

/** A header that names a plugin, a theme or a template to WordPress. */
export const wordpressHeader = startingWith("(?:Plugin|Theme|Template) Name:", "Slug: \\S+/");

export const phpDirectives = either(
  wordpressHeader,
  fallsThrough,
  // Doctrine's annotations, and those of PHPUnit.
  /^(?:\/\*)?\* @(?:[A-Z]\w*(?:\\[A-Z]|\(|\W*$)|(?:test|testWith|dataProvider|depends|covers\w*|group|requires|(?:before|after)(?:Class)?|run\w+Process\w*|expectedException\w*)\b)/,
  startingWith("@(?:codeCoverageIgnore|codingStandards|noinspection|SuppressWarnings)", "no break\\W*$"),
);

export const pythonDirectives = either(
  // These count after other text too.
  new RegExp(`#[ \\t]*${anyCase("(?:noqa|nosec|pragma:? ?no ?(?:cover|branch|mutate)|flake8(?::|=))")}\\b`),
  /#[ \t]*(?:type:[ \t]*ignore|(?:pylint|pyright|mypy|ruff|flake8|pytype|ty|pyrefly|isort|yapf|cython|distutils|sourcery)(?::[ \t]*\w| skip:)|fmt:[ \t]*(?:on|off|skip)|pyre-(?:ignore|fixme|strict|unsafe))/,
  /^#[ \t]*type:|^#.*coding[:=][ \t]*(?:utf|UTF|latin|iso|ISO|ascii|cp\d|euc|gb|shift|koi|windows|big5)/,
  // The cells of notebooks, and of a gallery.
  /^# ?%%|^#\| |^# (?:In\[[\d ]*\]:|COMMAND -+$|MAGIC\b|Databricks notebook source|sphinx_gallery_\w+ ?=)/,
  /^# (?:keep$|buildifier: |buildozer: )/,
);

/** The tags that roxygen makes a package's namespace from. */
export const roxygenNamespace = /^[ \t]*#+' *@(?:export\w*|import\w*|useDynLib|method|include|(?:raw|eval)Namespace)\b/;

export const shellDirectives = either(
  /^#(?:compdef|autoload|SBATCH|PBS|BSUB)\b|^#\$ -|^# ?@ \w+ ?=/,
  /^# (?:Provides|(?:Required|Should|Default)-St(?:art|op)|Short-Description|chkconfig|PROVIDE|REQUIRE|KEYWORD):/,
  startingWith("shellcheck [a-z-]+=", "bats (?:file|test)_tags=", "@raycast\\.", "<(?:x|bit|swift)bar\\."),
);
