/** The parts of comments that a tool runs, so that a change there is a change of code. */
import { PROMPT } from "./docs/common-rules.js";

/** Its patterns are tested on the trimmed text of one line of a comment. */
export interface RunExample {
  open: RegExp;
  /** It ends above a blank line, above the next tag, or above the next line that is indented no more than its first. */
  endsAt: "blank" | "tag" | "dedent";
}

export interface Running {
  /** Matches a line that goes to a shell whole, with its comment. */
  recipe?: RegExp;
  examples?: readonly RunExample[];
  /** Examples count in any comment, and not only in a doc comment. */
  inAnyComment?: boolean;
  /** Matches what follows the opening fence of an example that runs. */
  fence?: RegExp;
  /** Lines that are indented as code in Markdown run too. */
  indented?: boolean;
}

const session: RunExample = { open: new RegExp(`^(?:${PROMPT.source}|(?:prop|scala)>)`), endsAt: "blank" };
const sphinxTest: RunExample = { open: /^\.\. +(?:doctest|test(?:code|output|setup|cleanup)) ?::/, endsAt: "dedent" };

/** Each pattern is matched against the whole name of a language. */
const RUNNING: readonly (readonly [RegExp, Running])[] = [
  [/^(?:make|automake)$/, { recipe: /^\t/ }],
  [/^just$/, { recipe: /^[ \t]/ }],
  [/^(?:python2?|pyrex|mojo|snakemake)$/, { examples: [session, sphinxTest] }],
  [/^sage$/, { examples: [session, { open: /^sage:/, endsAt: "blank" }], inAnyComment: true }],
  [/^(?:elixir|scala)$/, { examples: [session] }],
  [/^(?:haskell|purescript|elm)$/, { examples: [session], inAnyComment: true }],
  [/^erlang$/, { examples: [{ open: /^\d+> /, endsAt: "blank" }], inAnyComment: true }],
  [/^julia$/, { examples: [session], fence: /^jldoctest/ }],
  [/^r$/, { examples: [{ open: /^@(?:examples(?:If)?|tests|testexamples)\b/, endsAt: "tag" }] }],
  [
    /^rust$/,
    {
      fence: /^$|\{|\b(?:rust|ignore|should_panic|no_run|compile_fail|test_harness|edition|standalone)/,
      indented: true,
    },
  ],
];

export function runningIn(language: string): Running | undefined {
  return RUNNING.find(([names]) => names.test(language))?.[1];
}
