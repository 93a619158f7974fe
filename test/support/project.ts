import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeEach } from "vitest";

const WHO = ["-c", "user.name=t", "-c", "user.email=t@example.com", "-c", "protocol.file.allow=always"];

/** Gives each test an empty working folder in `editor`. */
export function projectIn(editor) {
  const project = {
    folder: "",
    path: (name) => join(project.folder, name),

    /** Writes files, each given as its lines or its bytes. */
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(project.path(name)), { recursive: true });
        writeFileSync(project.path(name), Array.isArray(content) ? `${content.join("\n")}\n` : content);
      }
    },

    git: (...args) => execFileSync("git", [...WHO, ...args], { cwd: project.folder, stdio: "pipe" }),

    /** Writes files and commits all under `folder`, which becomes a repository if it is none. */
    commit(files, folder = ".") {
      project.write(files);
      for (const args of [
        ["init", "--initial-branch=main"],
        ["add", "--all"],
        ["commit", "--message=step"],
      ]) {
        project.git("-C", folder, ...args);
      }
    },

    /** The quickfix list. */
    items: () =>
      editor.eval("map(getqflist(), {_, item -> extend(item, {'name': fnamemodify(bufname(item.bufnr), ':.')})})"),

    /** Runs `:Comment` with these arguments, and gives each entry as `file:line`. */
    async found(args) {
      await editor.command("messages clear | cclose");
      await editor.command(`Comment ${args}`);
      return (await project.items()).map(({ name, lnum }) => `${name}:${lnum}`);
    },
  };
  beforeEach(async () => {
    project.folder = mkdtempSync(join(editor.folder, "project-"));
    await editor.lua("vim.fn.chdir(...) vim.fn.setqflist({}, 'f')", project.folder);
  });
  return project;
}
