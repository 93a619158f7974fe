-- Ex commands that are typed in the pane and meant for the source. Writing and reloading are in files.lua.
local code_window = require("comment-pane.pane.forward.code_window")
local errors = require("comment-pane.base.errors")
local panes = require("comment-pane.pane.panes")

local M = {}

local api = vim.api

---@param words string
---@return table<string, true>
local function set_of(words)
  local set = {}
  for word in words:gmatch("%S+") do
    set[word] = true
  end
  return set
end

---These act on the source, and the user stays in the pane.
local ON_SOURCE = set_of([[
  undo redo earlier later undolist wundo rundo fold foldopen foldclose mkview loadview marks delmarks
  file checktime preserve recover swapname setfiletype diffthis diffoff diffupdate compiler ]])
---These may show another buffer or open a window, so they run from the code window.
local FROM_CODE = set_of([[
  bnext bNext bprevious bfirst brewind blast bmodified sbnext sbNext sbprevious sbfirst sbrewind sblast sbmodified
  next Next previous first rewind last argument snext sNext sprevious wnext wNext wprevious argadd argedit
  diffsplit diffpatch make lmake grep lgrep lvimgrep lopen lwindow lclose ll lnext lNext lprevious lfirst llast llist
  source luafile enew find buffer bdelete bunload only ]])
---These open a file, or with no argument reload this one.
local EDITS = set_of("edit ex view visual")
---The options that belong to the file, in both spellings.
local FILE_OPTIONS = set_of([[
  fileformat ff fileencoding fenc bomb endofline eol fixendofline fixeol binary bin readonly ro modifiable ma
  filetype ft commentstring cms comments com textwidth tw ]])

local MODULE = "comment-pane.pane.forward.commands"
---`%` or `#` with its modifiers.
local FILE_NAME = [[\\\@<!\%(%\|#\d*\)<\=\%(:[phtre~.S]\)*]]

---@param argument string
---@return boolean
local function is_file_option(argument)
  local name = argument:match("^%l*")
  return FILE_OPTIONS[name] or FILE_OPTIONS[name:gsub("^no", "")] or FILE_OPTIONS[name:gsub("^inv", "")] or false
end

---How a command is to be run, if not as it is.
---@param parsed vim.api.keyset.cmd
---@return "run_and_follow"|"enter_and_run"|"expand_names"|nil
local function route_of(parsed)
  local name, arguments = parsed.cmd, table.concat(parsed.args, " ")
  local names_file = (parsed.magic.file or parsed.addr == "buf") and vim.regex(FILE_NAME):match_str(arguments) ~= nil
  local sets_file = (name == "set" or name == "setlocal")
    and arguments ~= ""
    and vim.iter(parsed.args):all(is_file_option)
  if name == "read" or (name == "!" and parsed.range and #parsed.range > 0) then
    -- These change text, so they run in the pane, with the source's file names.
    return names_file and "expand_names" or nil
  elseif ON_SOURCE[name] or sets_file or (name == "write" and arguments:find("^!")) then
    return "run_and_follow"
  elseif FROM_CODE[name] or (EDITS[name] and arguments ~= "") or names_file then
    return "enter_and_run"
  end
end

---The commands of a line, each with how it is to be run.
---@param line string
---@return { text: string, parsed?: vim.api.keyset.cmd, route?: string }[]
local function split(line)
  local parts = {}
  while line ~= "" do
    local ok, parsed = pcall(api.nvim_parse_cmd, line, {})
    if not ok then
      table.insert(parts, { text = line })
      break
    end
    local rest = parsed.nextcmd
    local text = rest == "" and line or line:sub(1, #line - #rest):gsub("%s*|%s*$", "")
    table.insert(parts, { text = text, parsed = parsed, route = route_of(parsed) })
    line = rest
  end
  return parts
end

---@param pane comment-pane.Pane
---@param text string
---@return string command With the source's names in place of `%` and `#`.
local function with_file_names(pane, text)
  return pane.code:call(function()
    local name = [[\=submatch(0) =~ ':S' ? escape(expand(submatch(0)), '%#!') : fnameescape(expand(submatch(0)))]]
    local range, rest = text:match("^(%A*)(.*)$")
    return range .. vim.fn.substitute(rest, FILE_NAME, name, "g")
  end)
end

---Runs one command of a line, in the window that it is meant for.
---@param text string
---@return string command What the line is to :execute.
function M.run_command(text)
  local part, pane = split(text)[1], panes.here()
  local parsed = part.parsed
  if pane and part.route == "expand_names" then
    return errors.as_exception(errors.try(with_file_names(pane, text)))
  elseif pane and parsed and parsed.addr == "line" and parsed.range and #parsed.range > 0 then
    local first = pane.mirror.map:lines(parsed.range[1])
    local _, last = pane.mirror.map:lines(parsed.range[#parsed.range])
    text = ("%d,%d%s%s %s"):format(first, last, parsed.cmd, parsed.bang and "!" or "", table.concat(parsed.args, " "))
  end
  local run = code_window[part.route] or code_window.enter_and_run
  return errors.as_exception(run(text))
end

---@param line string
---@return boolean
function M.is_for_source(line)
  return vim.iter(split(line)):any(function(part)
    return part.route ~= nil
  end)
end

---Runs a command line, with a call in place of each command that is for the source. So `:if` and `:try` still work.
---@param line string
function M.run_line(line)
  local commands = vim.tbl_map(function(part)
    return part.route and ("execute v:lua.require'%s'.run_command(%s)"):format(MODULE, vim.fn.string(part.text))
      or part.text
  end, split(line))
  errors.raise(errors.try(table.concat(commands, " | ")))
end

---The command line that was aborted, and the keys that run it.
local aborted = ""
local RUN_ABORTED = vim.keycode(("<Cmd>lua require('%s').run_aborted()<CR>"):format(MODULE))

function M.run_aborted()
  local line = aborted
  if api.nvim_get_mode().mode:find("^[iR]") then
    -- The line was typed after CTRL-O, and aborting it has resumed Insert mode.
    return api.nvim_feedkeys(vim.keycode("<C-o>") .. RUN_ABORTED, "in", false)
  end
  -- Neovim fills the ":" register with the last typed line only once some command line has run.
  vim.cmd("silent noautocmd normal! :\r")
  M.run_line(line)
end

---For CmdlineLeave. The line is aborted and run by a <Cmd>, since a rewritten one would go into the history and `@:`.
function M.intercept_line()
  local line = vim.fn.getcmdline()
  if vim.fn.getcmdtype() == ":" and not vim.v.event.abort and M.is_for_source(line) then
    aborted = line
    vim.cmd("let v:event.abort = v:true")
    api.nvim_feedkeys(RUN_ABORTED, "in", false)
  end
end

return M
