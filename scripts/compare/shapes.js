// Lists the comments that are directives by their shape alone: what the general rule costs, if they are prose.
import { existsSync } from "node:fs";
import { documentOf, plugin, samplesIn } from "./samples.js";

/** The line of a comment that has a directive's shape, if no list and no other line protects the comment. */
function lineWithShape(doc, comment) {
  if (!comment.directive || comment.form.docstring || doc.owned.has(comment)) return undefined;
  const lines = comment.lines.map(({ row, start, textStart, textEnd, end }, index) => ({
    row,
    text: index === 0 ? doc.line(row).slice(start, end) : `* ${doc.line(row).slice(textStart, textEnd)}`,
  }));
  if (lines.some(({ text }) => plugin.isListed(text, comment.language))) return undefined;
  return lines.find(({ text }) => plugin.directiveShapes.test(text));
}

const folders = process.argv.slice(2);
const absent = folders.find((folder) => !existsSync(folder));
if (folders.length === 0 || absent) {
  console.error(absent ? `there is no folder ${absent}` : "usage: node scripts/compare/shapes.js FOLDER...");
  process.exit(2);
}

let [all, shaped] = [0, 0];
for (const sample of samplesIn(folders)) {
  const doc = documentOf(sample);
  for (const comment of plugin.commentsIn(doc, { first: 0, last: doc.lines.length - 1 })) {
    all++;
    const line = lineWithShape(doc, comment);
    if (!line) continue;
    shaped++;
    console.log(`${sample.path}:${line.row + 1}: ${line.text.slice(0, 140)}`);
  }
  doc.dispose();
}
console.error(`${shaped} of ${all} comments`);
