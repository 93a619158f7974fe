import type { Language, Region } from "../languages/language.js";
import { bothUntouched, type Position, type Rows, type Untouched } from "../text/lines.js";
import type { Piece, Site, LineList } from "./finder.js";
import { ScanFinder } from "./scan-finder.js";
import { TreeFinder } from "./tree-finder.js";

const MOST_LINES = 2000;

interface Script extends Rows {
  tree?: TreeFinder;
}

function embeds(region: Region, seen: Set<Region>): boolean {
  if (seen.has(region)) return false;
  seen.add(region);
  return Boolean(region.embeds || region.body) || (region.inner ?? []).some((inner) => embeds(inner, seen));
}

/** Whether a language may hold another. */
export function mayEmbed({ regions, tags, atTop, under }: Language): boolean {
  const seen = new Set<Region>();
  return Boolean(tags || atTop || under) || regions.some((region) => embeds(region, seen));
}

/** The scanner cannot tell JSX text from code, so an embedded script with tags in it goes to its grammar. */
export class EmbeddedJsxFinder extends ScanFinder {
  /** The script that was asked about last. */
  private script: Script | undefined;

  constructor(
    private text: LineList,
    language: Language,
  ) {
    super(text, language);
  }

  /** The language of a line that lies wholly inside an embedded script which may hold JSX. */
  private scriptLanguage(row: number): Language | undefined {
    if (row < 0 || row >= this.text.lines.length) return undefined;
    const { language, limits } = this.stateAt(row).frame;
    if (limits.length === 0 || !language.grammar?.jsx) return undefined;
    return this.stateAt(row + 1).frame.language === language ? language : undefined;
  }

  private scriptAt(row: number): Script | undefined {
    if (this.script && row >= this.script.first && row <= this.script.last) return this.script;
    const language = this.scriptLanguage(row);
    if (!language) return undefined;
    let [first, last] = [row, row];
    while (this.scriptLanguage(first - 1)) first--;
    while (this.scriptLanguage(last + 1)) last++;
    const lines = this.text.lines.slice(first, last + 1);
    const hasTags = lines.length <= MOST_LINES && lines.some((line) => /<\/|\/>/.test(line));
    this.dispose();
    return (this.script = {
      first,
      last,
      tree: hasTags ? new TreeFinder({ lines }, language, language.grammar!) : undefined,
    });
  }

  override pieces(row: number): readonly Piece[] {
    const script = this.scriptAt(row);
    return script?.tree?.pieces(row - script.first) ?? super.pieces(row);
  }

  override siteAt({ row, col }: Position): Site {
    const site = super.siteAt({ row, col });
    const script = this.scriptAt(row);
    return script?.tree ? { ...script.tree.siteAt({ row: row - script.first, col }), depth: site.depth } : site;
  }

  override willReplace(first: number, removed: number, added: readonly string[]): void {
    this.dispose();
    const tail = this.text.lines.length - first - removed;
    this.replaced = bothUntouched(this.replaced, { head: first, tail });
    super.willReplace(first, removed, added);
  }

  private replaced: Untouched | undefined;

  /** A change anywhere in a script may change how all of it parses. */
  override takeChanged(): Untouched | undefined {
    const scanned = super.takeChanged();
    const changed = this.replaced ? bothUntouched(scanned, this.replaced) : scanned;
    this.replaced = undefined;
    if (!changed) return undefined;
    let { head, tail } = changed;
    while (this.scriptLanguage(head - 1)) head--;
    while (this.scriptLanguage(this.text.lines.length - tail)) tail--;
    return { head, tail };
  }

  override dispose(): void {
    this.script?.tree?.dispose();
    this.script = undefined;
  }
}
