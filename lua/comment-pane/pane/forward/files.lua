-- Writing, renaming and reloading the pane's buffer do that to the source.
local code_window = require("comment-pane.pane.forward.code_window")
local errors = require("comment-pane.base.errors")
local mirrors = require("comment-pane.pane.mirror")
local panes = require("comment-pane.pane.panes")

local M = {}

local api = vim.api

---The name that :saveas or :file has given each pane's buffer.
---@type table<integer, string>
local renamed = {}

---@param mirror comment-pane.Mirror
---@param command string
---@param file? string
---@return string? failure
local function run_on_source(mirror, command, file)
  local line = ("%s %s"):format(command, file and vim.fn.fnameescape(vim.fn.fnamemodify(file, ":.")) or "")
  for _, pane in pairs(panes.open) do
    if
      pane.mirror == mirror
      and panes.is_whole(pane)
      and api.nvim_win_get_tabpage(pane.code.win) == api.nvim_get_current_tabpage()
    then
      return code_window.run(pane, line)
    end
  end
  return api.nvim_buf_call(mirror.source, function()
    return errors.try(line)
  end)
end

---@param command string
---@return string command With the bang and the ++options of the one under way.
local function as_typed(command)
  return command .. (vim.v.cmdbang == 1 and "!" or "") .. vim.v.cmdarg:gsub(" %+%+edit", "")
end

---Gives the pane's buffer its own name again.
---@param mirror comment-pane.Mirror
---@return string? name The one that was meant for the source.
local function take_new_name(mirror)
  local name = renamed[mirror.buf]
  renamed[mirror.buf] = nil
  mirror:rename()
  return name
end

---:saveas renames the buffer before it writes. A new name that no write follows came from :file.
---@param mirror comment-pane.Mirror
function M.rename_source(mirror)
  if renamed[mirror.buf] then
    errors.raise(run_on_source(mirror, "file", take_new_name(mirror)))
  end
end

---@param mirror comment-pane.Mirror
---@return string range The source's lines for the rows that are being written.
local function range_to_write(mirror)
  local first_row, last_row = vim.fn.line("'["), vim.fn.line("']")
  if first_row == 1 and last_row == api.nvim_buf_line_count(mirror.buf) then
    return ""
  end
  local first = mirror.map:lines(first_row)
  local _, last = mirror.map:lines(last_row)
  return ("%d,%d"):format(first, last)
end

---@param mirror comment-pane.Mirror
---@param event string
---@return string? failure
local function write(mirror, event)
  local target = vim.fn.expand("<amatch>")
  local is_own = target == api.nvim_buf_get_name(mirror.buf)
  local command = as_typed("write")
  local file = not is_own and target or nil
  if event ~= "BufWriteCmd" then
    command = range_to_write(mirror) .. command .. (event == "FileAppendCmd" and " >>" or "")
  elseif is_own and renamed[mirror.buf] then
    command, file = as_typed("saveas"), take_new_name(mirror)
  end
  if not mirror:settle() then
    return code_window.out_of_step()
  end
  local failure = run_on_source(mirror, command, file)
  mirror:settle()
  mirror:reflect_modified()
  return failure
end

---@param mirror comment-pane.Mirror
---@return string? failure
local function reload(mirror)
  local command = as_typed("edit")
  local failure
  mirror:refill_after(function()
    if api.nvim_buf_get_name(mirror.source) ~= "" then
      failure = run_on_source(mirror, command)
    end
  end)
  vim.bo[mirror.buf].filetype = "commentpane"
  return failure
end

local HANDLERS = { BufWriteCmd = write, FileWriteCmd = write, FileAppendCmd = write, BufReadCmd = reload }

---@param buf integer
---@param event string
---@return string command What the autocommand is to :execute.
function M.handle(buf, event)
  return errors.as_exception(HANDLERS[event](mirrors.all[buf], event))
end

---@param mirror comment-pane.Mirror
---@param group integer
function M.attach(mirror, group)
  for event in pairs(HANDLERS) do
    -- Not a callback, since only Vim script can throw an exception.
    local command = ("execute v:lua.require'comment-pane.pane.forward.files'.handle(%d, '%s')"):format(
      mirror.buf,
      event
    )
    api.nvim_create_autocmd(event, { group = group, buffer = mirror.buf, nested = true, command = command })
  end
  api.nvim_create_autocmd("BufFilePost", {
    group = group,
    buffer = mirror.buf,
    callback = function()
      renamed[mirror.buf] = api.nvim_buf_get_name(mirror.buf)
    end,
  })
end

return M
