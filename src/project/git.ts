/** Runs git, with no shell. */
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { decode, encode } from "../text/bytes.js";
import { Refusal } from "../text/refusal.js";

export const NO_GIT = "git is not on the PATH";

/** git ended with an error. The message is its own. */
export class GitFailure extends Refusal {
  get isOutsideRepository(): boolean {
    return /not a git repository|must be run in a work tree/.test(this.message);
  }
}

export class Git {
  constructor(
    private program: string,
    readonly folder: string,
    private variables: NodeJS.ProcessEnv = {},
  ) {}

  in(folder: string): Git {
    return new Git(this.program, folder);
  }

  /** The same, with these in its environment. */
  with(variables: NodeJS.ProcessEnv): Git {
    return new Git(this.program, this.folder, variables);
  }

  start(args: string[]): ChildProcessWithoutNullStreams {
    // Its messages are read in English. It must not lock the index against the user's own git.
    const env: NodeJS.ProcessEnv = { ...process.env, ...this.variables, LC_ALL: "C", GIT_OPTIONAL_LOCKS: "0" };
    // A Neovim that brings its own C library, as an AppImage does, sets this. With it, git can convert no encoding.
    delete env.GCONV_PATH;
    const child = spawn(this.program, args, { cwd: this.folder, env, windowsHide: true });
    child.stdin.on("error", () => {});
    return child;
  }

  run(args: string[], input = ""): Promise<Buffer> {
    const child = this.start(args);
    child.stdin.end(encode(input));
    const output: Buffer[] = [];
    let errors = "";
    child.stdout.on("data", (chunk: Buffer) => output.push(chunk));
    child.stderr.on("data", (chunk: Buffer) => (errors += chunk));
    return new Promise((resolve, reject) => {
      child.on("error", ({ code, message }: NodeJS.ErrnoException) => {
        reject(new GitFailure(code === "ENOENT" ? NO_GIT : `git could not be run: ${message}`));
      });
      child.on("close", (status) => {
        if (status === 0) return resolve(Buffer.concat(output));
        const cause = /^(?:fatal|error): (.*)/m.exec(errors)?.[1] ?? errors.split("\n")[0];
        reject(
          new GitFailure(
            `git ${args.find((arg) => /^[a-z][a-z-]*$/.test(arg))} failed: ${cause || `status ${status}`}`,
          ),
        );
      });
    });
  }

  /** The one line that a command prints. */
  async line(...args: string[]): Promise<string> {
    return decode(await this.run(args)).replace(/\n$/, "");
  }

  /** The same, or nothing if the command fails. */
  lineIfAny(...args: string[]): Promise<string | undefined> {
    return this.line(...args).catch(() => undefined);
  }

  /** The names or records that a command prints under -z. */
  async fields(command: string, ...args: string[]): Promise<string[]> {
    return decode(await this.run([command, "-z", ...args]))
      .split("\0")
      .slice(0, -1);
  }
}
