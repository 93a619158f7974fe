/** Looks up the table of doc dialects. */
import type { Language } from "../language.js";
import type { Dialect, Docs } from "./dialect.js";
import { markdown, table } from "./markdown.js";
import { plain } from "./plain.js";
import type { Markup } from "./rule.js";
import { BORROWED, BORROWS_NOTHING, ENTRIES } from "./table.js";

/** One kind of doc comment. */
export interface DocKind {
  leaders: RegExp;
  below?: RegExp;
  markup: Markup;
  isMarkdown: boolean;
}

const whole = (source: string) => new RegExp(`^(?:${source})$`);

function docsFrom(dialects: readonly Dialect[]): Docs {
  const all = <Field extends keyof Docs>(field: Field) =>
    dialects.flatMap((dialect): readonly unknown[] => dialect[field] ?? []) as unknown as Docs[Field];
  return {
    leaders: all("leaders"),
    tags: all("tags"),
    items: all("items"),
    starts: all("starts"),
    ends: all("ends"),
    headings: all("headings"),
    sections: all("sections"),
    wrappers: all("wrappers"),
    namingSections: all("namingSections"),
    wholeLines: all("wholeLines"),
    examples: all("examples"),
    prompts: all("prompts"),
    fences: all("fences"),
    spans: all("spans"),
    code: all("code"),
  };
}

function markupFrom(dialects: readonly Dialect[]): Markup {
  const inline = [...new Set(dialects.flatMap(({ inline = [] }) => inline))];
  const blocks = dialects.flatMap(({ blocks = [] }) => blocks);
  return { blocks: dialects.includes(markdown) ? [...blocks, table(inline)] : blocks, inline };
}

function lookUp(name: string): { docs: Docs; kinds: DocKind[] } {
  const entries = ENTRIES.filter(({ languages }) => whole(languages).test(name));
  const own = entries.flatMap(({ dialects }) => dialects).filter((dialect) => !BORROWED.includes(dialect));
  const kinds: DocKind[] = [];
  for (const { leaders, below, dialects } of entries) {
    if (leaders === undefined) continue;
    kinds.push({
      leaders: whole(leaders),
      below,
      markup: markupFrom(dialects),
      isMarkdown: dialects.includes(markdown),
    });
  }
  return { docs: docsFrom([...own, plain, ...(BORROWS_NOTHING.test(name) ? [] : BORROWED)]), kinds };
}

const known = new Map<string, ReturnType<typeof lookUp>>();

function knownOf({ name }: Language) {
  let found = known.get(name);
  if (!found) known.set(name, (found = lookUp(name)));
  return found;
}

export function docsOf(language: Language): Docs {
  return knownOf(language).docs;
}

export function docKindsOf(language: Language): readonly DocKind[] {
  return knownOf(language).kinds;
}
