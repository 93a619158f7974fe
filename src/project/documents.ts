/** A file's text as a document, read by the quickest means that finds its comments. */
import { Document } from "../comments/document.js";
import type { Language } from "../languages/language.js";
import { type LanguageHints, resolveLanguage } from "../languages/resolve.js";
import { linesOf } from "./files.js";

const ENDS_ELEMENT = /<\/|\/>/;
/** A `<` where a value may start. After a value it compares, and after a quote or a tag it is in a string of HTML. */
const STARTS_ELEMENT =
  /<(?<=(?:^|[-+*/%^~!&|?:;,=([{}]|=>|\.\.\.|\b(?:return|default|yield|await|throw|case|else|do|in|of|void|typeof))[ \t]*<)[^=<]/m;

/** The scanner keeps what it has compiled for each language, so there is one of each. */
const withoutGrammar = new WeakMap<Language, Language>();

function scanned(language: Language): Language {
  if (!withoutGrammar.has(language)) withoutGrammar.set(language, { ...language, grammar: undefined });
  return withoutGrammar.get(language)!;
}

/** Gives `use` a text as a document. */
export function withDocument<T>(text: string, hints: LanguageHints, use: (doc: Document) => T): T {
  const lines = linesOf(text);
  const { language } = resolveLanguage(hints, lines);
  // JavaScript and TypeScript need their grammars for JSX. Without that, the scanner agrees and is many times faster.
  const jsx = language.grammar?.jsx;
  const isScanned = jsx === false || (jsx === true && !(ENDS_ELEMENT.test(text) && STARTS_ELEMENT.test(text)));
  const doc = new Document(lines, isScanned ? scanned(language) : language);
  try {
    return use(doc);
  } finally {
    doc.dispose();
  }
}
