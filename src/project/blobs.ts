/** The contents of files in a repository's history, from one git that runs for as long as the host does. */
import type { Writable } from "node:stream";
import type { Git } from "./git.js";

export class Blobs {
  private pipes: { input: Writable; output: AsyncIterator<Buffer> } | undefined;
  private unread: Buffer = Buffer.alloc(0);

  constructor(private git: Git) {}

  /** Nothing if the repository lacks the object. Ask for one at a time. */
  async read(id: string, most: number): Promise<Buffer | "large" | undefined> {
    if (!this.pipes) {
      const child = this.git.start(["cat-file", "--batch=%(objectsize)"]).on("error", () => {});
      child.stderr.resume();
      this.pipes = { input: child.stdin, output: child.stdout[Symbol.asyncIterator]() };
    }
    this.pipes.input.write(`${id}\n`);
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
    const { value, done } = await this.pipes!.output.next();
    if (!done) this.unread = Buffer.concat([this.unread, value]);
    return !done;
  }

  private take(most: number): Buffer {
    const taken = this.unread.subarray(0, most);
    this.unread = this.unread.subarray(most);
    return taken;
  }
}
