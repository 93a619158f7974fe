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
local WAYS_TO_HIDE = { "on", "off", "collapse" }

---@alias comment-pane.Parsed { action: string, keys: table, text: string, rows?: comment-pane.Rows, as?: table }

---@param command vim.api.keyset.create_user_command.command_args
---@param here comment-pane.Place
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

---@param here comment-pane.Place
---@return integer win The window of the code.
local function code_window(here)
  local win = api.nvim_get_current_win()
  local pane = here.mirror and panes.of(win)
  return pane and pane.code.win or win
end

---Asks about the range, or else about the whole source.
---@param here comment-pane.Place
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
---@type table<string, fun(here: comment-pane.Place, parsed: comment-pane.Parsed, bang: boolean)>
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
  local path =
    vim.fn.fnamemodify(parsed.text == "" and name .. ".html" or vim.fs.normalize((parsed.text:gsub("\\ ", " "))), ":p")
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

---:Comment hide needs nothing of the host's parser, and must work without the host to show the comments again.
---@param here comment-pane.Place
---@param how string
local function hide(here, how)
  if how ~= "" and not vim.list_contains(WAYS_TO_HIDE, how) then
    return message.warn(('unknown argument "%s"; use %s'):format(how, table.concat(WAYS_TO_HIDE, ", ")))
  end
  require("comment-pane.pane.session")
  require("comment-pane.view.hide_command").set(code_window(here), how ~= "" and how or nil)
end

---@param args string
---@return string? rest What follows "hide", if that is the action.
local function after_hide(args)
  return (args .. " "):match("^%s*hide%s+(.-)%s*$")
end

---@param args string
---@return "grep"|"changes"|nil action If it is one that works on the project.
---@return string rest
local function project_action(args)
  local action, rest = args:match("^%s*(%S*)%s*(.*)$")
  return (action == "grep" or action == "changes") and action or nil, rest
end

---@param command vim.api.keyset.create_user_command.command_args
function M.run(command)
  local here = place.synced()
  local action, rest = project_action(command.args)
  if not here then
    return
  elseif after_hide(command.args) then
    return hide(here, after_hide(command.args))
  elseif action and command.range > 0 then
    return message.warn(action .. " takes no range")
  elseif action then
    return require("comment-pane.project").run(action, rest, code_window(here))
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
    and not after_hide(command.args)
    and not project_action(command.args)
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
  local action, rest = project_action(args)
  if action and args:find("%S%s") then
    return require("comment-pane.project.completion")[action](typed, rest:sub(1, #rest - #typed))
  elseif args:find("^%s*export%s") then
    return vim.fn.getcompletion(typed, "file")
  elseif args:find("^%s*hide%s+%S*$") then
    return vim.tbl_filter(function(way)
      return vim.startswith(way, typed)
    end, WAYS_TO_HIDE)
  end
  return host.call("complete", { args = args }) or {}
end

return M
