import { EventEmitter } from "node:events";
import { Socket, type SocketConstructorOpts } from "node:net";

const HEADER_BYTES = 4;

/**
 * Standard input, as whole messages. Lua puts its length before each, because the client's decoder starts a long string
 * afresh with every chunk, which takes seconds for 30 MB. This is as much of a stream as the client uses.
 */
export class Inbox extends EventEmitter {
  private whole: Buffer[] = [];
  private wake = () => {};
  private header = Buffer.alloc(HEADER_BYTES);
  /** The header or the message that is coming in, and how much of it is here. */
  private part = this.header;
  private filled = 0;

  constructor() {
    super();
    const buffer = Buffer.allocUnsafe(256 * 1024);
    const onread = { buffer, callback: (size: number) => this.take(buffer, size) };
    new Socket({ fd: 0, writable: false, onread } as SocketConstructorOpts)
      .on("error", () => {})
      .on("close", () => this.emit("end"));
  }

  private take(chunk: Buffer, size: number): void {
    for (let start = 0; start < size;) {
      const copied = chunk.copy(this.part, this.filled, start, size);
      start += copied;
      this.filled += copied;
      if (this.filled < this.part.length) break;
      this.filled = 0;
      if (this.part === this.header) {
        this.part = Buffer.allocUnsafe(this.header.readUInt32BE());
      } else {
        this.whole.push(this.part);
        this.part = this.header;
        this.wake();
      }
    }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    for (;;) {
      if (this.whole.length === 0) await new Promise<void>((resolve) => (this.wake = resolve));
      yield this.whole.shift()!;
    }
  }
}
