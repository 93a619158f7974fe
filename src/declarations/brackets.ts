/** Follows the brackets of one statement, line by line. */
import type { Layout } from "../languages/declarations/syntax.js";
import type { CodeLine } from "./code.js";

interface Open {
  /** What closes it: a bracket, or `KEYWORD`. */
  closer: string;
  /** Statements or members stand in it, and not parts of an expression. */
  isBody: boolean;
}

const KEYWORD = "end";
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
/** An outline that has just opened a function's parameters. */
const PARAMETERS = /(?:\bfunction\b[^(]*|= (?:async ?)?)\($/;

const finders = new WeakMap<Layout, RegExp>();

function finderOf(layout: Layout): RegExp {
  const { open = "(?!)", close = "(?!)" } = layout.keywords ?? {};
  let finder = finders.get(layout);
  if (!finder) finders.set(layout, (finder = new RegExp(`([([{]|\\b${open})|[)\\]}]|\\b${close}`, "g")));
  return finder;
}

export class Brackets {
  /** The code so far less what stands in brackets, with a newline before each further line. */
  outline = "";
  /** A closer came that is not this statement's. */
  isOverrun = false;
  /** A closer was of the wrong kind, as in code that is half typed. */
  isBroken = false;
  private open: Open[] = [];
  /** What was open at each `#if` that has not ended. */
  private branches: Open[][] = [];

  constructor(private layout: Layout) {}

  get depth(): number {
    return this.open.length;
  }

  get isOpen(): boolean {
    return this.open.length > 0;
  }

  /** The outline as it will be when the bracket that is open has been closed. */
  get closedOutline(): string {
    return this.isOutlined() ? this.outline : this.outline + this.open[0]!.closer;
  }

  get isInBody(): boolean {
    return this.open.at(-1)?.isBody === true;
  }

  get isInParameters(): boolean {
    return this.open[0]?.closer === ")" && PARAMETERS.test(this.outline.slice(-100));
  }

  /** `isDeeper` lines get a space before them in the outline. */
  take({ kind, text }: CodeLine, isDeeper: boolean): void {
    if (kind === "directive") return this.takeDirective(text);
    if (this.outline !== "" && this.isOutlined()) this.outline += isDeeper ? "\n " : "\n";
    let done = 0;
    for (const { 0: token, 1: opener, index } of text.matchAll(finderOf(this.layout))) {
      const end = index + token.length;
      if (this.isOutlined()) this.outline += text.slice(done, end);
      done = end;
      if (opener) this.open.push({ closer: CLOSERS[token] ?? KEYWORD, isBody: this.opensBody(text, index, token) });
      else this.close(token);
    }
    if (this.isOutlined()) this.outline += text.slice(done);
  }

  /** A Lisp's outline is that of its outer list. */
  private isOutlined(): boolean {
    const hiding = this.layout.body === "list" ? 1 : 0;
    return this.open.length <= hiding || (this.open.length === 1 && this.open[0]!.closer === KEYWORD);
  }

  private opensBody(text: string, index: number, token: string): boolean {
    if (this.layout.body === "list") return true;
    if (token === "(") return index === text.length - 1 && this.layout.group?.test(text) === true;
    if (token !== "{") return token !== "[";
    const isDestructuring = text[index - 1] === "(" && this.isInParameters;
    return !this.layout.bracesAreValues && !isDestructuring;
  }

  private close(token: string): void {
    const wasOutlined = this.isOutlined();
    const open = this.open.pop();
    if (!open) this.isOverrun = true;
    else if (open.closer !== (token.length > 1 ? KEYWORD : token)) this.isBroken = true;
    if (!wasOutlined && this.isOutlined()) this.outline += token;
  }

  /** Each branch of an `#if` may open the same brace. */
  private takeDirective(text: string): void {
    const word = /^# ?(if|el|endif)/.exec(text)?.[1];
    if (word === "if") this.branches.push([...this.open]);
    else if (word === "endif") this.branches.pop();
    else if (word === "el") this.open = [...(this.branches.at(-1) ?? this.open)];
  }
}
