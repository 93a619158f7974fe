/**
 * tree-sitter's parser takes as long to start as Node does, and cannot start in the middle of a call. So it starts as
 * grammars.ts loads, unless a short run, which seldom needs a grammar, has put that off beforehand.
 */
export const parserStart = { isPutOff: false };

/** A grammar is needed while the start is put off. Await `startParser()`, and begin again. */
export class ParserNotStarted extends Error {}
