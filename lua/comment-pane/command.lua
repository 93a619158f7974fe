-- :Comment
local edits = require("comment-pane.buffer.edits")
local host = require("comment-pane.host")
local message = require("comment-pane.base.message")
local panes = require("comment-pane.pane.panes")
local place = require("comment-pane.keys.place")
local language = require("comment-pane.buffer.language")
local source = require("comment-pane.buffer.source")

local M = {}

local api = vim.api

---A preview must not hold up the typing of the command.
local MOST_PREVIEWED_LINES = 5000

---@class comment-pane.Parsed: comment-pane.Command
---@field rows? comment-pane.Rows
---@field as? comment-pane.LanguageHints

---@param command vim.api.keyset.create_user_command.command_args
---@param here comment-pane.Here
---@return comment-pane.Parsed?
---@return comment-pane.Failure?
local function parse(command, here)
  local parsed, failure = host.call("parse", { args = command.args })
  if parsed then
    parsed.rows = command.range > 0
        and { first = math.max(0, command.line1 - 1), last = math.max(0, command.line2 - 1) }
      or nil
    parsed.as = parsed.keys.as and language.other_language(here.buf, parsed.keys.as)
  end
  return parsed, failure
end

---@param here comment-pane.Here
---@return integer win The window of the code.
local function code_window(here)
  local win = api.nvim_get_current_win()
  local pane = here.mirror and panes.of(win)
  return pane and pane.code.win or win
end

---Asks about the range, or else about the whole source.
---@param here comment-pane.Here
---@param method string
---@param parsed comment-pane.Parsed
---@param params table
---@return any result
local function ask_about_range(here, method, parsed, params)
  params = here:describe(vim.tbl_extend("force", params, { rows = parsed.rows }))
  params.rows = params.rows or { first = 0, last = api.nvim_buf_line_count(here.buf) - 1 }
  local result, failure = source.call(here.buf, method, params)
  return result or host.report(failure --[[@as comment-pane.Failure]])
end

---The actions that the editor has a part in.
---@type table<string, fun(here: comment-pane.Here, parsed: comment-pane.Parsed, bang: boolean)>
local special = {}

function special.list(here, parsed)
  local spelled_out, problem = require("comment-pane.project.pattern").as_searched(parsed.text)
  if not spelled_out then
    return message.warn(problem --[[@as string]])
  end
  local pattern = vim.regex(spelled_out)
  local comments = ask_about_range(here, "list", parsed, {})
  if not comments then
    return
  end
  local items = {}
  for _, comment in ipairs(comments) do
    local text = comment.text:gsub("%z", " ")
    items[#items + 1] = pattern:match_str(text)
        and { bufnr = here.buf, lnum = comment.row + 1, col = comment.col + 1, text = text }
      or nil
  end
  api.nvim_set_current_win(code_window(here))
  vim.fn.setloclist(0, {}, " ", { title = vim.trim("Comments " .. parsed.text), items = items })
  if #items == 0 then
    return message.tell(
      parsed.text == "" and "there are no comments" or ('no comment matches "%s"'):format(parsed.text)
    )
  end
  message.attempt(vim.cmd.lopen)
end

function special.export(here, parsed, bang)
  local name = api.nvim_buf_get_name(here.buf)
  if parsed.text == "" and name == "" then
    return message.warn("this buffer has no name; give one, as in :Comment export page.html")
  end
  -- Not expand(), which would run a command in backticks.
  local path = vim.fn.fnamemodify(parsed.text == "" and name .. ".html" or vim.fs.normalize(parsed.text), ":p")
  local shown = vim.fn.fnamemodify(path, ":~:.")
  local existing, own = vim.uv.fs_stat(path), vim.uv.fs_stat(name)
  if path == name or (existing and own and existing.ino == own.ino and existing.dev == own.dev) then
    return message.warn(shown .. " is the source file itself; give another name")
  elseif existing and not bang then
    return message.warn(shown .. " exists; use :Comment! export to replace it")
  end
  local result =
    ask_about_range(here, "export", parsed, { title = name == "" and "[No Name]" or vim.fs.basename(name) })
  if result and message.attempt(vim.fn.writefile, vim.split(result.html:gsub("%z", "\u{fffd}"), "\n"), path, "b") then
    message.tell("wrote " .. shown)
  end
end

---@param here comment-pane.Here
---@param how? "on"|"off"|"collapse"
local function hide(here, how)
  require("comment-pane.pane.session")
  require("comment-pane.view.hide_command").set(code_window(here), how)
end

function special.hide(here, parsed)
  hide(here, parsed.text ~= "" and parsed.text or nil)
end

function special.doc(_, parsed)
  if parsed.rows then
    vim.fn.cursor(parsed.rows.first + 1, 0)
  end
  require("comment-pane.keys.start").run("doc")
end

function special.grep(here, parsed)
  if parsed.rows then
    return message.warn(parsed.action .. " takes no range")
  end
  require("comment-pane.project").run(parsed, code_window(here))
end

special.changes = special.grep

---@param command vim.api.keyset.create_user_command.command_args
function M.run(command)
  local here = place.synced()
  if not here then
    return
  end
  -- These two show the comments again, which must not depend on the host.
  local words = table.concat(command.fargs, " ")
  if words == "hide" then
    return hide(here)
  elseif words == "hide off" then
    return hide(here, "off")
  end
  local parsed, failure = parse(command, here)
  if not parsed then
    return host.report(failure --[[@as comment-pane.Failure]])
  elseif special[parsed.action] then
    return special[parsed.action](here, parsed, command.bang)
  elseif parsed.action == "reflow" and parsed.rows then
    return require("comment-pane.keys.format").range(here, parsed.rows, "gq", parsed)
  end
  local outcome = here:ask("act", parsed)
  -- With nothing to do, the cursor also keeps the column that it wants.
  if outcome and (#outcome.edits > 0 or outcome.yank or outcome.cursor) then
    here:apply(outcome, { register = vim.v.register })
  end
end

---@param command vim.api.keyset.create_user_command.command_args
---@return 0|1 shown
function M.preview(command)
  local here = place.here()
  local parsed = command.line2 - command.line1 < MOST_PREVIEWED_LINES
    and vim.bo[here.buf].modifiable
    and parse(command, here)
  local outcome = parsed and not special[parsed.action] and here:call("act", parsed)
  if not outcome or #outcome.edits == 0 then
    return 0
  end
  edits.change_text(here.buf, outcome.edits)
  return 1
end

---@param typed string The word being completed.
---@param line string The command line up to the cursor.
---@return string[]
function M.complete(typed, line)
  local args = line:match("Com%a*!?%s(.*)$") or ""
  local completed = host.call("complete", {
    args = args,
    folder = vim.fn.getcwd(),
    git = require("comment-pane.host.node").find("git"),
    ignoresCase = vim.o.fileignorecase or vim.o.wildignorecase,
  })
  if not completed then
    return {}
  end
  return completed.isFile and vim.fn.getcompletion(typed, "file") or completed.words
end

return M
