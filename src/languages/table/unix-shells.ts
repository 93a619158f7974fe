/** Shells. */
import { shellDirectives } from "../directives.js";
import { alone, block, line, spaced } from "../forms.js";
import type { Region, Table } from "../language.js";
import {
  backslashContinuation as continuation,
  delimited,
  double,
  heredoc,
  interpolation,
  long,
  quoted,
  raw,
  single,
  token,
} from "../regions.js";

/** It must start a word. Straight after an operator it needs a space too, since `a&#38;b` is likelier to be data. */
const wordHash = line("#", { find: /#(?:(?<![^ \t]#|[^\\]\\ #)|(?<=[;&|]#)(?![^ \t]))/g });
const escaped = token(/\\./g);
const backquotes = long(quoted("`"));

/** What a double-quoted string may hold. A parameter may hold such a string in turn. */
const expansions: Region[] = [interpolation("$("), backquotes];
const doubleQuotes = long(quoted('"', { inner: expansions }));
const parameter = long(raw("${", "}", { skip: "\\\\.", inner: [doubleQuotes, token(/'[^']*'(?=.*\})/g)] }));
parameter.inner = [...parameter.inner!, ...expansions, parameter];
expansions.push(parameter);

const shell = {
  forms: [wordHash],
  regions: [
    escaped,
    parameter,
    doubleQuotes,
    long({ ...single, open: /\$'/g }),
    long(raw("'")),
    backquotes,
    token(/\(\((?:[^()]|\([^()]*\))*\)\)|<<</g),
    heredoc(/<<(?<indent>-?)(?![ \t]+\d|=)[ \t]*(["']?)\\?(?<tag>(?<=["'])[^"']*|[^\s<>|&;()'"`$]+)\2/g),
    // The parenthesis after a pattern does not close a command substitution around it.
    delimited(/\bcase(?<=(?:^|[;&|({]|\b(?:do|then|else))[ \t]*case)(?=[ \t].*\sin\b)/g, () => "(?<![^\\s;])esac\\b", {
      code: true,
    }),
  ],
  directives: shellDirectives,
  continuation,
};

/** A quote opens a string only at the start of a value. */
const envValue = (string: Region) => ({
  ...long(string),
  open: new RegExp(`${string.open.source}(?<==[ \\t]*.)`, "g"),
});

const powershellEscape = { skip: "`.", inner: [interpolation("$(")] };

export const shells: Table = {
  // Neovim 0.10 takes a `.env` file for shell.
  sh: { ...shell, dialectOf: (_, extension) => (extension === "env" ? "env" : "sh") },
  "bash zsh ksh csh tcsh ebuild": shell,
  env: { forms: [spaced("#")], regions: [double, raw("'"), raw("`")].map(envValue), directives: shellDirectives },
  fish: {
    forms: [wordHash],
    regions: [escaped, long(quoted('"', { inner: [interpolation("$(")] })), long(single)],
    continuation,
  },
  nu: {
    forms: [wordHash],
    regions: [
      delimited(/\br(#+)'/g, ([, hashes]) => `'${hashes}`),
      long({ ...double, open: /\$"/g, inner: [interpolation("(")] }),
      long(double),
      long(raw("'")),
      raw("`"),
    ],
  },
  ps1: {
    forms: [
      line("#", { find: /#(?:(?<![^ \t;{(|]#)|(?<=["')}]#)(?![^ \t]))/g }),
      block("<#", "#>", { style: "spread" }),
    ],
    regions: [
      delimited(/@(["'])[ \t]*$/g, (opener) => `^${opener[1]}@`),
      long(raw('"', '"', powershellEscape)),
      long(raw("'")),
      token(/`.|\$\{[^}]*\}|(?<= )--% .*|“[^”]*”/g),
      delimited(/^# SIG # Begin .*/g, () => "^# SIG # End .*", { name: "signature" }),
    ],
    directives: /^#(?:requires |(?:end)?region\b)|^<#PSScriptInfo/i,
    continuation: /`\n/,
  },
  "dosbatch btm": {
    forms: [
      alone("REM", { find: /@?rem(?<=^[ \t]*@?rem)(?![^ \t])/gi }),
      alone("::"),
      line("& REM", { find: /&(?<=[^&>]&)[ \t]*rem(?![^ \t])/gi, readOnly: true }),
    ],
    regions: [raw('"'), token(/\^./g)],
    continuation: /\^\n/,
  },
};
