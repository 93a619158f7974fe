/** The contents of files in a repository's history, all from one run of git. */
import type { ChildProcess } from "node:child_process";
import type { Git } from "./git.js";

export class Blobs {
  private child: ChildProcess | undefined;
  private output: AsyncIterator<Buffer> | undefined;
  private unread: Buffer = Buffer.alloc(0);
  /** The objects that git is asked for. Those from `next` on are unread. */
  private ordered: string[] = [];
  private next = 0;

  constructor(readonly git: Git) {}

  /** All objects are ordered before the first is read, so that git unpacks the next while this one is compared. */
  order(id: string): void {
    this.ordered.push(id);
  }

  /** Nothing if the repository lacks the object. Ask for one at a time, as they were ordered; some may be left out. */
  async read(id: string, most: number): Promise<Buffer | "large" | undefined> {
    if (!this.output) {
      const child = this.git.start(["cat-file", "--batch=%(objectsize)"]).on("error", () => {});
      child.stderr.resume();
      child.stdin.end(`${this.ordered.join("\n")}\n`);
      this.child = child;
      this.output = child.stdout[Symbol.asyncIterator]();
    }
    const index = this.ordered.indexOf(id, this.next);
    while (this.next++ < index) await this.readAnswer(0);
    return this.readAnswer(most);
  }

  /** git would wait for ever to write an object that is left out at the end. */
  close(): void {
    this.child?.stdout?.destroy();
  }

  private async readAnswer(most: number): Promise<Buffer | "large" | undefined> {
    // The answer is the size on a line, the contents, and a newline.
    while (!this.unread.includes("\n")) if (!(await this.readMore())) return undefined;
    const size = Number(this.take(this.unread.indexOf("\n") + 1).toString());
    if (Number.isNaN(size)) return undefined;
    const parts: Buffer[] = [];
    for (let left = size + 1; left > 0;) {
      if (this.unread.length === 0 && !(await this.readMore())) return undefined;
      const part = this.take(left);
      if (size <= most) parts.push(part);
      left -= part.length;
    }
    return size <= most ? Buffer.concat(parts, size) : "large";
  }

  private async readMore(): Promise<boolean> {
    const { value, done } = await this.output!.next();
    if (!done) this.unread = Buffer.concat([this.unread, value]);
    return !done;
  }

  private take(most: number): Buffer {
    const taken = this.unread.subarray(0, most);
    this.unread = this.unread.subarray(most);
    return taken;
  }
}
