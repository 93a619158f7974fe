/** Reads the two texts of a changed file, both in the form that they have in the working tree. */
import { isAscii, isUtf8 } from "node:buffer";
import { encodingOf } from "../text/encodings.js";
import { type ChangedFile, WORKING_TREE } from "./changed-files.js";
import { cleaned, smudged } from "./conversions.js";
import { bytesOf, kindOf } from "./disk.js";
import { type Bytes, type Decoded, decoded, type ProjectFiles, readStandIn } from "./files.js";
import type { FileText, SkipReason, StandIn } from "./project.js";
import { storageRemarks } from "./storage.js";

/** Its `text` is the one that tells the language: the new one, unless the file was deleted. */
export interface Versions extends FileText {
  file: ChangedFile;
  before: string;
  after: string;
  /** What has changed besides the lines. */
  remarks: string[];
  /** False if it was only suspected of a change. */
  isChanged: boolean;
  /** The new text is not the one in the working tree. */
  isElsewhere: boolean;
  /** Why both texts are empty, although the file has changed. */
  skipped?: SkipReason;
}

const NO_BYTES = Buffer.alloc(0);

/** Reads the versions of some changed files. Ask for them one at a time, in their order, and close it. */
export class VersionReader {
  constructor(
    private changed: readonly ChangedFile[],
    private files: ProjectFiles,
  ) {
    for (const { blobs, old, current } of changed) {
      for (const id of [old, current]) if (typeof id === "string") blobs.order(id);
    }
  }

  async read(file: ChangedFile): Promise<Versions> {
    const { path, remarks, conversion } = file;
    const { limits } = this.files.project;
    const standIn = this.standInFor(file);
    const isChanged = remarks.length > 0 || !file.old || !file.current;
    const isElsewhere = file.current !== WORKING_TREE && !kindOf(path);
    const unread = { file, path, standIn, text: "", before: "", after: "", remarks, isChanged, isElsewhere };
    if (file.old === file.current) return unread;
    if (conversion?.lfs) return { ...unread, isChanged: true, skipped: "binary" };

    const [oldBytes, bytes] = await this.bytesOf(file, standIn);
    const areBytes = oldBytes instanceof Buffer && bytes instanceof Buffer;
    if (areBytes && oldBytes.equals(bytes) && !standIn?.modified) return unread;
    const after = standIn ? await readStandIn(standIn) : decoded(bytes, limits);
    const before = await this.decodedAsNow(oldBytes, bytes, standIn);
    const skipped = after.skipped ?? before.skipped;
    if (skipped) return { ...unread, isChanged: true, skipped };

    // git leaves alone the ends of a file that it already has with CRLF.
    const hidesLineEnds =
      conversion?.lineEnds &&
      file.current === WORKING_TREE &&
      areBytes &&
      (conversion.filter || !oldBytes.includes("\r"));
    const stored = areBytes && file.old && file.current ? storageRemarks(oldBytes, bytes, !hidesLineEnds) : [];
    if (standIn && !standIn.modified && (await this.isOutOfDate(standIn, after.text!, bytes))) {
      stored.push("the file has changed since its buffer was read");
    }
    const text = file.current ? after.text! : before.text!;
    return {
      ...unread,
      text,
      before: before.text!,
      after: after.text!,
      remarks: [...remarks, ...stored],
      isChanged: true,
      isElsewhere: isElsewhere || (file.current !== WORKING_TREE && text !== (await this.workingText(path))),
    };
  }

  close(): void {
    for (const { blobs } of this.changed) blobs.close();
  }

  /** Then the lists are about a text that git does not see. */
  private async isOutOfDate(standIn: StandIn, text: string, bytes: Bytes): Promise<boolean> {
    const onDisk = await this.decodedAsNow(bytes, bytes, standIn);
    return onDisk.text?.trimEnd() !== text.trimEnd();
  }

  private async workingText(path: string): Promise<string | undefined> {
    const { limits } = this.files.project;
    const standIn = this.files.standIns.get(path);
    return (standIn ? await readStandIn(standIn) : decoded(bytesOf(path, limits.bytes), limits)).text;
  }

  private standInFor({ path, current, conversion }: ChangedFile): StandIn | undefined {
    const standIn = current === WORKING_TREE ? this.files.standIns.get(path) : undefined;
    // An editor knows nothing of `working-tree-encoding`, and may have read the file in another.
    return conversion?.encoding && !standIn?.modified ? undefined : standIn;
  }

  private async bytesOf(file: ChangedFile, standIn: StandIn | undefined): Promise<[Bytes, Bytes]> {
    const { path, name, blobs, old, current, conversion } = file;
    const most = this.files.project.limits.bytes;
    const isWorking = current === WORKING_TREE;
    // Only git knows all the encodings that it takes, so it is left to make UTF-8 of such a file.
    const asStored = conversion?.encoding && !standIn;
    const isSmudged = !asStored && (conversion?.filter || (isWorking && (conversion?.ident || conversion?.encoding)));
    const blob = async (id: string | undefined): Promise<Bytes> => {
      const stored = id ? await blobs.read(id, most) : NO_BYTES;
      return id && isSmudged && stored instanceof Buffer ? smudged(blobs.git, name, id) : stored;
    };
    const before = await blob(old);
    if (!isWorking) return [before, await blob(current)];
    const after = bytesOf(path, most);
    if (!(after instanceof Buffer)) return [before, after];
    return [before, asStored ? await cleaned(blobs.git, name) : Buffer.from(after)];
  }

  /** A version's text, in the encoding that the stand-in was read in, unless the bytes show that they have another. */
  private async decodedAsNow(old: Bytes, current: Bytes, standIn: StandIn | undefined): Promise<Decoded> {
    const { limits } = this.files.project;
    if (!standIn?.toUtf8 || !(old instanceof Buffer)) return decoded(old, limits);
    const isMarked = !["utf-8", "latin1"].includes(encodingOf(old));
    const wasUtf8 = isUtf8(old) && !isAscii(old) && current instanceof Buffer && !isUtf8(current);
    const converted = isMarked || wasUtf8 ? undefined : await standIn.toUtf8(old);
    return decoded(converted ?? old, limits);
  }
}
