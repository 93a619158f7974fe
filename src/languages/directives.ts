/** Comments that tools read. Each pattern is tested on a comment's first line, from its marker on. */

/** Matches a comment whose text begins with one of `starts`, which are pattern sources. */
export function startingWith(...starts: string[]): RegExp {
  return new RegExp(`^\\W*?(?:${starts.join("|")})`);
}

export function either(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map((pattern) => pattern.source).join("|"));
}

/** Directives of editors and of tools that read any language. */
export const commonDirectives = either(
  /[ \t](?:vim?|Vim|ex):[ \t]?(?:set? |\w+[=:]|(?:no)?\w+(?:[ \t]+\w+)*[ \t]+\w+=|(?:no)?(?:et|expandtab|wrap|spell)\b)/,
  /-\*-.*\w.*-\*-|\bNO(?:LINT|SONAR)|\b(?:LCOV|GCOVR?)_EXCL_|\{\{\{\d?[ \t]*\W*$|\}\}\}\d?[ \t]*\W*$/,
  /^#! ?\/\w|^\W*(?:<!\[CDATA\[|\]\]>)\W*$|^# CONFIG_\w+ is not set$/,
  startingWith(
    "SPDX-[\\w-]+:",
    "(?:clang-format|spell-?checker:?|cspell:|cSpell:|editorconfig-checker-)[ \\t]?(?:on|off|disable|enable|ignore|words)",
    "@formatter:o",
    "prettier-ignore",
    "(?:codespell|checkov|tfsec|trivy|gitleaks|dprint|lgtm):\\w",
    "keep-sorted (?:start|end)",
    "pragma: allowlist ",
    "x-release-please-",
    "nosemgrep\\b",
    "noinspection ",
    "(?:Local Variables|End):[ \\t]*\\W*$",
    "#(?:end)?region\\b",
    "Code generated .* DO NOT EDIT",
    "(?:RUN|CHECK(?:-[A-Z]+)?): ",
  ),
);

/** A line of C, in a file where `#` begins a comment. */
export const preprocessorLine =
  /^#[ \t]*(?:include[ \t]*[<"]|(?:cmake)?define(?:01)?[ \t]+[A-Z_]|(?:undef|ifn?def)[ \t]+\w|(?:el)?if[ \t]+(?:!|defined|[A-Z_]{2})|(?:else|endif)[ \t]*(?:$|\/\*)|pragma[ \t])|^#define[ \t]/;

export const cDirectives = either(
  /^\W*(?:[Ff]alls?[ -]?thr(?:ough|u)|FALL[ -]?THR(?:OUGH|U)|NOTREACHED|ARGSUSED|LINTLIBRARY|VARARGS\d*)[\s.!*/]*$/,
  startingWith("IWYU pragma:", "cppcheck-suppress", "coverity\\[", "INDENT-O(?:N|FF)\\*", "lint -", "@[{}]"),
);

export const javascriptDirectives = either(
  /^\/\/\/[ \t]*<(?:reference|amd-)|^\/\/[#@] source(?:Mapping)?URL=|^\{?\/\*[ \t]*(?:globals?|exported|eslint|jshint|jslint) /,
  startingWith(
    "eslint-(?:disable|enable|env)",
    "(?:oxlint|tslint|stylelint)[-:](?:disable|enable)",
    "@ts-(?:expect-error|ignore|nocheck|check)",
    "(?:biome|deno-lint|deno-fmt|svelte)-ignore",
    "(?:istanbul|c8|v8) ignore",
    "[@#]__(?:PURE|NO_SIDE_EFFECTS)__",
    "@(?:flow|noflow|jsx\\w*|vite-ignore|vitest-environment|jest-environment)\\b",
    "\\$Flow[A-Z]",
    "webpack[A-Z]\\w+:",
  ),
);

export const pythonDirectives = either(
  /#[ \t]*(?:noqa\b|NOQA\b|nosec\b|type:[ \t]*ignore|pragma:? no |(?:pylint|pyright|mypy|ruff|flake8|pytype|ty|isort|yapf|cython|distutils):[ \t]*\w|fmt:[ \t]*(?:on|off|skip)|pyre-(?:ignore|fixme|strict))/,
  /^#[ \t]*type:|^#.*coding[:=][ \t]*(?:utf|UTF|latin|iso|ISO|ascii|cp\d|euc|gb|shift|koi|windows|big5)|^# ?%%|^#\| /,
);

export const shellDirectives = either(
  /^#(?:compdef|autoload|SBATCH|PBS|BSUB)\b|^#\$ -|^### (?:BEGIN|END) INIT INFO/,
  /^# (?:Provides|(?:Required|Should|Default)-St(?:art|op)|Short-Description|chkconfig):/,
  startingWith("shellcheck [a-z-]+="),
);
