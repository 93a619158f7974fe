-- Writing, renaming and reloading the pane's buffer do that to the source.
local buffer = require("comment-pane.pane.mirror.buffer")
local message = require("comment-pane.base.message")
local panes = require("comment-pane.pane.panes")
local run = require("comment-pane.pane.forward.run")

local M = {}

local api = vim.api

---The name that :saveas or :file has given each pane's buffer.
---@type table<integer, string>
local renamed = {}

---@param mirror comment-pane.Mirror
---@param command string
---@param file? string
---@return boolean succeeded
local function run_on_source(mirror, command, file)
  local line = ("%s %s"):format(command, file and vim.fn.fnameescape(vim.fn.fnamemodify(file, ":.")) or "")
  for _, pane in pairs(panes.open) do
    if
      pane.mirror == mirror
      and panes.is_whole(pane)
      and api.nvim_win_get_tabpage(pane.code.win) == api.nvim_get_current_tabpage()
    then
      return run.on_source(pane, line)
    end
  end
  return api.nvim_buf_call(mirror.source, function()
    return message.attempt(vim.cmd, line)
  end)
end

---@param command string
---@return string command With the bang and the ++options of the one under way.
local function as_typed(command)
  return command .. (vim.v.cmdbang == 1 and "!" or "") .. vim.v.cmdarg:gsub(" %+%+edit", "")
end

---Takes back a name that was meant for the source.
---@param mirror comment-pane.Mirror
---@return string?
local function take_new_name(mirror)
  local name = renamed[mirror.buf]
  renamed[mirror.buf] = nil
  buffer.name(mirror.buf, mirror.source)
  return name
end

---:saveas renames the buffer before it writes. A new name that no write follows came from :file.
---@param mirror comment-pane.Mirror
function M.pass_on_name(mirror)
  if renamed[mirror.buf] then
    run_on_source(mirror, "file", take_new_name(mirror))
  end
end

---@param mirror comment-pane.Mirror
---@param event vim.api.keyset.create_autocmd.callback_args
local function write(mirror, event)
  local is_own = event.match == api.nvim_buf_get_name(mirror.buf)
  local command, file = as_typed("write"), not is_own and event.match or nil
  if event.event ~= "BufWriteCmd" then
    local first, last = vim.fn.line("'["), vim.fn.line("']")
    local is_whole = first == 1 and last == api.nvim_buf_line_count(mirror.buf)
    local range = is_whole and "" or ("%d,%d"):format(mirror.map:lines(first), (select(2, mirror.map:lines(last))))
    command = range .. command .. (event.event == "FileAppendCmd" and " >>" or "")
  elseif is_own and renamed[mirror.buf] then
    command, file = as_typed("saveas"), take_new_name(mirror)
  end
  if not mirror:sync(true) then
    return message.warn("not written: the pane's last edit has not reached the file")
  end
  -- The pane stays modified after a failure, which keeps :wq from going on.
  if run_on_source(mirror, command, file) then
    mirror:sync(true)
    mirror:reflect_modified()
  end
end

---@param mirror comment-pane.Mirror
local function reload(mirror)
  local command, line = as_typed("edit"), mirror.map:lines(math.max(1, mirror.draft.cursor_row))
  mirror:restart()
  if api.nvim_buf_get_name(mirror.source) ~= "" then
    run_on_source(mirror, command)
  end
  line = mirror.tracker and mirror.tracker:follow(line) or line
  mirror:sync(true)
  vim.fn.cursor(mirror.map:row(line), 1)
  vim.bo[mirror.buf].filetype = "commentpane"
end

---@param mirror comment-pane.Mirror
---@param on fun(events: string|string[], callback: fun(event: vim.api.keyset.create_autocmd.callback_args))
function M.attach(mirror, on)
  on({ "BufWriteCmd", "FileWriteCmd", "FileAppendCmd" }, function(event)
    write(mirror, event)
  end)
  on("BufReadCmd", function()
    reload(mirror)
  end)
  on("BufFilePost", function()
    renamed[mirror.buf] = api.nvim_buf_get_name(mirror.buf)
  end)
end

return M
