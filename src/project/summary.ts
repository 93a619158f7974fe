import type { Summary } from "./project.js";

/** What the user is told besides the entries. */
export function remarksOn({ skipped, note }: Summary): string[] {
  const counts = Object.entries(skipped)
    .filter(([, count]) => count > 0)
    .map(([reason, count]) => `${count} ${reason === "large" ? "too large" : reason}`);
  const remarks = counts.length > 0 ? [`skipped ${counts.join(", ")}`] : [];
  return note ? [...remarks, note] : remarks;
}
