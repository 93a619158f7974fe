-- Ex commands that are typed in the pane and meant for the source. Writing and reloading are in files.lua.
local message = require("comment-pane.base.message")
local panes = require("comment-pane.pane.panes")
local run = require("comment-pane.pane.forward.run")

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

local ON_SOURCE = set_of([[
  undo redo earlier later undolist wundo rundo fold foldopen foldclose mkview loadview marks delmarks
  file checktime preserve recover swapname setfiletype diffthis diffoff diffupdate compiler ]])
local FROM_CODE = set_of([[
  bnext bNext bprevious bfirst brewind blast bmodified sbnext sbNext sbprevious sbfirst sbrewind sblast sbmodified
  next Next previous first rewind last argument snext sNext sprevious wnext wNext wprevious argadd argedit
  diffsplit diffpatch make lmake grep lgrep lvimgrep lopen lwindow lclose ll lnext lNext lprevious lfirst llast llist
  source luafile ]])
---The options that belong to the file, in both spellings.
local FILE_OPTIONS = set_of([[
  fileformat ff fileencoding fenc bomb endofline eol fixendofline fixeol binary bin readonly ro modifiable ma
  filetype ft commentstring cms comments com textwidth tw ]])

local CALL = "call v:lua.require'comment-pane.pane.forward.commands'.run"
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
---@return "and_follow"|"from_code"|"with_names"|nil
local function route_of(parsed)
  local name, arguments = parsed.cmd, table.concat(parsed.args, " ")
  local names_file = (parsed.magic.file or parsed.addr == "buf") and vim.regex(FILE_NAME):match_str(arguments) ~= nil
  local sets_file = (name == "set" or name == "setlocal")
    and arguments ~= ""
    and vim.iter(parsed.args):all(is_file_option)
  if name == "read" or (name == "!" and parsed.range and #parsed.range > 0) then
    -- These change text, and that must be the pane's.
    return names_file and "with_names" or nil
  elseif ON_SOURCE[name] or sets_file or (name == "write" and arguments:find("^!")) then
    return "and_follow"
  elseif FROM_CODE[name] or names_file then
    return "from_code"
  end
end

---The commands of a line, each with how it is to be run.
---@param line string
---@return { text: string, parsed?: vim.api.keyset.cmd, route?: string }[]
local function split(line)
  local parts = {}
  while line ~= "" do
    local ok, parsed = pcall(api.nvim_parse_cmd, line, {})
    local rest = ok and parsed.nextcmd or ""
    local text = rest == "" and line or line:sub(1, #line - #rest):gsub("%s*|%s*$", "")
    parts[#parts + 1] = { text = text, parsed = ok and parsed or nil, route = ok and route_of(parsed) or nil }
    line = rest
  end
  return parts
end

---Runs one command of the user's.
---@param text string
function M.run(text)
  local part, pane = split(text)[1], panes.here()
  local parsed = part.parsed
  if vim.fn.histget(":"):find(CALL, 1, true) then
    -- The command line shows the call that took the command's place.
    api.nvim_echo({ { (":" .. text):sub(1, vim.v.echospace) } }, false, {})
  end
  if pane and part.route == "with_names" then
    local expanded = pane.code:call(function()
      local name = [[\=submatch(0) =~ ':S' ? escape(expand(submatch(0)), '%#!') : fnameescape(expand(submatch(0)))]]
      local range, rest = text:match("^(%A*)(.*)$")
      return range .. vim.fn.substitute(rest, FILE_NAME, name, "g")
    end)
    return message.attempt(vim.cmd, expanded)
  elseif pane and parsed and parsed.addr == "line" and parsed.range and #parsed.range > 0 then
    local first, last =
      pane.mirror.map:lines(parsed.range[1]), select(2, pane.mirror.map:lines(parsed.range[#parsed.range]))
    text = ("%d,%d%s%s %s"):format(first, last, parsed.cmd, parsed.bang and "!" or "", table.concat(parsed.args, " "))
  end
  (run[part.route] or run.from_code)(text)
end

---The line with a call in place of each command that is for the source; nothing if there is none.
---@param line string
---@return string?
function M.rerouted(line)
  local parts, changed = split(line), false
  for i, part in ipairs(parts) do
    changed = changed or part.route ~= nil
    parts[i] = part.route and ("%s(%s)"):format(CALL, vim.fn.string(part.text)) or part.text
  end
  return changed and table.concat(parts, " | ") or nil
end

---For CmdlineLeave.
function M.reroute_typed()
  local line = vim.fn.getcmdline()
  local rerouted = vim.fn.getcmdtype() == ":" and not vim.v.event.abort and M.rerouted(line)
  if rerouted then
    vim.fn.setcmdline(rerouted)
    vim.schedule(function()
      if vim.fn.histget(":") == rerouted then
        vim.fn.histdel(":", -1)
        vim.fn.histadd(":", line)
      end
    end)
  end
end

return M
