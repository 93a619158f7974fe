/** Razor: HTML with C# in it, and HTML again in that C#. */
import { block, htmlComment } from "../forms.js";
import type { Language, Region } from "../language.js";
import { delimited, token } from "../regions.js";
import { cFamily } from "./c-family.js";
import { attributeValues, bracketed, rawElements, tagHolding, wholeElements } from "./elements.js";
import { template } from "./page-templates.js";

const comment = block("@*", "*@");
/** In a word, `@` belongs to an address. */
const AT = String.raw`@(?<!\w@)`;

const code = () => razorCode;
const parentheses = bracketed(/\(/g, "(", code);

/** From a keyword to its brace, and then the block. Text that only looks like one ends at the next tag. */
function statement(open: string): Region {
  // The look at the next tag is a closer with no text.
  const body = { ...bracketed(/\{/g, "{", code), notAfter: "" };
  return delimited(new RegExp(open, "g"), () => String.raw`\{|(?=<)`, {
    name: "statement",
    inner: [parentheses],
    body,
  });
}

const WITH_PARENTHESES = "(?:if|for|foreach|while|switch|using|lock|await foreach)";
const call = new RegExp(String.raw`${AT}(?!${WITH_PARENTHESES}\()(?:await )?[\w.]+\(`, "g");

/** Where the markup gives way to code. */
const transitions = [
  token(/@@/g),
  bracketed(/@\{/g, "{", code),
  bracketed(/@\(/g, "(", code),
  statement(String.raw`${AT}${WITH_PARENTHESES}(?=\s*\()`),
  statement(String.raw`${AT}(?:code|functions|try|do)(?=\s*(?:\{|$))`),
  bracketed(call, "(", code),
];

/** These have no `@`, so in a script they are the script's own. */
const laterBranch = statement(
  String.raw`(?:else|catch|finally)(?<=(?:^|\})[ \t]{0,200}[a-z]{4,7})(?=\s*(?:$|[{(]|if\s*\(|//))`,
);

const page = template([comment], transitions);
export const razor = { ...page, regions: [...page.regions, laterBranch] };

/** All of the markup inside a block of code is toggled like that outside. */
const markup = { ...razor, name: "razor", partOf: { name: "razor", lines: /^/ } };
const startTag = tagHolding({ ...markup, forms: page.forms.slice(0, 1), regions: attributeValues });

/** The content of an element in a block of code. */
const razorContent: Language = {
  ...markup,
  regions: [...rawElements(startTag), ...wholeElements("<", startTag, () => razorContent), laterBranch],
};

const csharp = cFamily.cs!;
/** Markup starts where a statement could, or after `@`. */
const MARKUP_START = String.raw`<(?<=(?:^|[{};:>@]|\*@)[ \t]{0,200}<)`;

const razorCode: Language = {
  ...csharp,
  name: "cs",
  forms: [...csharp.forms, { ...comment, readOnly: true }, { ...htmlComment, readOnly: true }],
  regions: [
    ...csharp.regions,
    token(/@:.*/g),
    ...rawElements(startTag),
    ...wholeElements(MARKUP_START, startTag, () => razorContent),
  ],
  partOf: { name: "razor", lines: /^[<@]/ },
};
