/** A source, its pane and a host, as plain lists. It does with the sync's outcomes what the editor does. */
import { Document } from "../../src/comments/document.js";
import { sync } from "../../src/pane/sync.js";
import { asReplacement } from "../../src/text/edits.js";
import { bothUntouched } from "../../src/text/lines.js";

const between = (list, { head, tail }) => list.slice(head, list.length - tail);
const withBetween = (list, { head, tail }, items) => [
  ...list.slice(0, head),
  ...items,
  ...list.slice(list.length - tail),
];

/** Lines, and the changes that made them. Its version is the number of those. */
class Buffer {
  changes = [];

  constructor(public lines) {}

  get version() {
    return this.changes.length;
  }

  replace(first, removed, added) {
    const untouched = { head: first, tail: this.lines.length - first - removed };
    this.changes.push({ untouched, step: [first, removed, added.length] });
    this.lines = withBetween(this.lines, untouched, added);
    if (this.lines.length === 0) this.lines = [""];
  }

  untouchedSince(version) {
    return this.changes.slice(version).reduce((all, { untouched }) => bothUntouched(all, untouched), undefined);
  }

  stepsSince(version) {
    const steps = this.changes.slice(version).map(({ step }) => step);
    return steps.filter(([, removed, added]) => removed !== added);
  }
}

export class TwoSides {
  pane = new Buffer([""]);
  looks = [];
  /** For paragraphs, the first and the last line of each row, and its flags. */
  places = [];
  /** The texts that were given back. */
  register = [];
  typingRow;
  cursorRow = 0;

  private state = "{}";
  private seen = { source: 0, pane: 0, matched: 0, lines: undefined };
  private lineCount = 0;
  private mayStay = false;
  private host;

  constructor(
    private language,
    private shape,
    lines,
    private options,
  ) {
    this.source = new Buffer(lines);
    this.source.replace(0, lines.length, lines);
    this.restartHost();
  }

  restartHost() {
    this.host?.doc.dispose();
    this.host = { doc: new Document([...this.source.lines], this.language), version: this.source.version };
  }

  dispose() {
    this.host.doc.dispose();
  }

  get isDue() {
    const { source, pane, seen } = this;
    const staysTyped = this.typingRow !== undefined && this.mayStay;
    return (
      seen.source !== source.version || seen.pane !== pane.version || (seen.matched !== pane.version && !staysTyped)
    );
  }

  private sourceChange() {
    const untouched = this.source.untouchedSince(this.seen.source);
    return untouched && { ...untouched, before: this.seen.lines && between(this.seen.lines, untouched) };
  }

  private linesOfRow(row) {
    const place = this.places[row];
    if (this.shape === "lines" || !place) return { first: row, last: row };
    return { first: place.first, last: place.last + this.seen.lines.length - this.lineCount };
  }

  private draft(typed) {
    const { pane, seen, places } = this;
    const unsent = pane.untouchedSince(seen.pane);
    if (!unsent) return undefined;
    const isOneRow = between(pane.lines, unsent).length === 1 && pane.stepsSince(seen.pane).length === 0;
    const above = places[Math.max(0, typed.head - 1)];
    const below = places[Math.min(places.length - 1, places.length - typed.tail)];
    const paragraphs = {
      count: places.length - typed.head - typed.tail,
      lines: above && { first: above.first, last: below.last },
    };
    return {
      ...typed,
      texts: between(pane.lines, typed),
      steps: pane.stepsSince(seen.matched),
      cursorRow: this.cursorRow,
      onlyRow: isOneRow ? { row: unsent.head, lines: this.linesOfRow(unsent.head) } : undefined,
      isPut: pane.version === seen.matched + 1,
      paragraphs: this.shape === "paragraphs" ? paragraphs : undefined,
    };
  }

  private paneChange() {
    const typed = this.pane.untouchedSince(this.seen.matched);
    if (!typed) return undefined;
    const [above, below] = [this.places[typed.head - 1], this.places[this.places.length - typed.tail]];
    const ofParagraphs = { head: above?.first ?? 0, tail: below ? this.lineCount - 1 - below.last : 0 };
    return { untouchedLines: this.shape === "lines" ? typed : ofParagraphs, draft: this.draft(typed) };
  }

  /** Has the host answer for the buffers as they are. The answer is yet to be delivered. */
  ask() {
    const { source, pane, host, shape, typingRow } = this;
    const unsent = source.untouchedSince(host.version);
    if (unsent) {
      const removed = host.doc.lines.length - unsent.head - unsent.tail;
      host.doc.replace({ first: unsent.head, removed, lines: between(source.lines, unsent) });
    }
    host.version = source.version;
    const state = JSON.parse(this.state);
    const request = { shape, state, sourceChange: this.sourceChange(), paneChange: this.paneChange(), typingRow };
    return { outcome: sync(host.doc, request, this.options), versions: `${source.version} ${pane.version}` };
  }

  /** Returns whether the answer still stood. */
  deliver({ outcome, versions }) {
    const { source, pane, seen } = this;
    if (versions !== `${source.version} ${pane.version}` || !this.isDue) return false;
    this.state = JSON.stringify(outcome.state);
    this.mayStay = outcome.mayStay;
    if (outcome.sourceEdits?.length > 0) {
      const { first, removed, lines } = asReplacement(source.lines, outcome.sourceEdits);
      source.replace(first, removed, lines);
    }
    if (outcome.looks) this.looks = withBetween(this.looks, outcome.looks, outcome.looks.looks);
    if (outcome.paneEdits) this.takeRows(outcome);
    Object.assign(seen, { source: source.version, pane: pane.version, lines: source.lines });
    if (outcome.sourceEdits) return true;

    seen.matched = pane.version;
    this.register.push(...(outcome.refused?.texts ?? []));
    if (outcome.retyped) {
      const { line, text } = outcome.retyped;
      pane.replace(this.shape === "lines" ? line : this.places.findIndex(({ first }) => first === line), 1, [text]);
    }
    return true;
  }

  private takeRows({ paneEdits, map }) {
    let rows = paneEdits;
    if (map) {
      const added = this.source.lines.length - this.lineCount;
      const above = this.places.filter(({ last }) => last < paneEdits.head);
      const below = this.places.filter(({ first }) => first >= this.lineCount - paneEdits.tail);
      this.places = [
        ...above,
        ...paneEdits.texts.map((_, index) => ({
          first: map[4 * index],
          last: map[4 * index + 1],
          flags: map[4 * index + 3],
        })),
        ...below.map(({ first, last, flags }) => ({ first: first + added, last: last + added, flags })),
      ];
      rows = { head: above.length, tail: below.length };
    }
    this.lineCount = this.source.lines.length;
    this.pane.replace(rows.head, this.pane.lines.length - rows.head - rows.tail, paneEdits.texts);
  }
}
