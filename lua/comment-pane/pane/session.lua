-- Saves panes and hidden comments with a session.
--
-- :mksession leaves out the pane's window unless 'sessionoptions' has "blank", never has its layout, and with
-- "localoptions" saves what was borrowed. So one line is added to the file. Without the plugin it does nothing.
local aside = require("comment-pane.pane.aside")
local config = require("comment-pane.base.config")
local events = require("comment-pane.pane.events")
local hide = require("comment-pane.view.hide_command")
local message = require("comment-pane.base.message")
local mirrors = require("comment-pane.pane.mirror")
local panes = require("comment-pane.pane.panes")
local placement = require("comment-pane.pane.placement")
local window_options = require("comment-pane.view.window_options")
local windows = require("comment-pane.pane.windows")

local M = {}

local api = vim.api

local LINE = "let g:comment_pane_session = "
local JUST_NOW_SECONDS = 2

---@class comment-pane.SavedWindow
---@field window string The file's name without its folder, a colon, and which of the windows on such a file it is.
---@field pane? { layout: string, dragged?: integer } Whether it is open or aside.
---@field hide? "on"|"collapse"
---@field options? table<string, any> The user's values of those that were borrowed.

---@param wins integer[]
---@return table<integer, string> names As in `comment-pane.SavedWindow`.
local function names_of(wins)
  local names, counts = {}, {}
  for _, win in ipairs(wins) do
    local buf = api.nvim_win_get_buf(win)
    local file = vim.fs.basename(api.nvim_buf_get_name(buf))
    if api.nvim_win_get_config(win).relative == "" and not mirrors.all[buf] then
      counts[file] = (counts[file] or 0) + 1
      names[win] = file .. ":" .. counts[file]
    end
  end
  return names
end

---@param win integer
---@param name string
---@return comment-pane.SavedWindow? saved Nothing, if the window has no pane and hides no comments.
local function describe(win, name)
  local pane, hiding = panes.open[win] or panes.aside[win], hide.all[win]
  if not pane and not hiding then
    return nil
  end
  local options = window_options.own_values(win)
  return {
    window = name,
    pane = pane and { layout = pane.choice.layout, dragged = pane.choice.dragged },
    hide = hiding and hiding.how,
    options = next(options) and options or nil,
  }
end

local function save()
  local saved = {}
  local wins = vim.o.sessionoptions:find("tabpages") and api.nvim_list_wins() or api.nvim_tabpage_list_wins(0)
  for win, name in pairs(names_of(wins)) do
    saved[#saved + 1] = describe(win, name)
  end
  if #saved > 0 and vim.fn.filewritable(vim.v.this_session) == 1 then
    local line = LINE .. vim.fn.string(vim.json.encode(saved))
    message.attempt(vim.fn.writefile, { line }, vim.v.this_session, "a")
  end
end

---@param win integer A window that the session made of a pane.
---@param file string The name of its source, without the folder.
---@return integer? code The window beside it that shows that file.
local function code_beside(win, file)
  for _, direction in ipairs({ "h", "l" }) do
    local other = api.nvim_win_call(win, function()
      return vim.fn.win_getid(vim.fn.winnr(direction))
    end)
    if other ~= win and vim.fs.basename(api.nvim_buf_get_name(api.nvim_win_get_buf(other))) == file then
      return other
    end
  end
end

---@return table<integer, string> files The name of the source, by each buffer that the session made of a pane's.
local function empty_panes()
  local files = {}
  for _, buf in ipairs(api.nvim_list_bufs()) do
    if not mirrors.all[buf] then
      files[buf] = api.nvim_buf_get_name(buf):match("commentpane://%d+/(.*)$")
    end
  end
  return files
end

---Removes those buffers and their windows. The code gets their columns.
---@param files table<integer, string>
---@return integer[] codes The windows that they stood beside.
local function remove_empty_panes(files)
  local codes = {}
  for buf, file in pairs(files) do
    for _, win in ipairs(vim.fn.win_findbuf(buf)) do
      local code = code_beside(win, file)
      if code then
        table.insert(codes, code)
        placement.leave_others_alone(code, win, function()
          api.nvim_win_close(win, true)
        end)
      end
    end
    pcall(api.nvim_buf_delete, buf, { force = true })
  end
  return codes
end

---Closes the panes that `auto_open` has opened for the session's files. They come back unless the session has its own.
local function set_automatic_panes_aside()
  for _, pane in ipairs(vim.tbl_values(panes.open)) do
    if pane.choice.is_automatic then
      aside.step_aside(pane)
    end
  end
end

---@param win integer
---@param saved { layout?: string, dragged?: integer }
local function restore_pane(win, saved)
  if panes.open[win] then
    return
  end
  local buf = api.nvim_win_get_buf(win)
  local options = config.of(buf).pane
  local choice = { layout = panes.LAYOUTS[saved.layout] and saved.layout or options.layout, dragged = saved.dragged }
  -- A session does not say what opened a pane. One that `auto_open` would open is taken for that.
  choice.is_automatic = choice.layout == options.layout and vim.list_contains(options.auto_open, vim.bo[buf].filetype)
  windows.set_aside(win, { choice = choice })
  aside.reconsider(win)
end

---@param win integer
---@param saved comment-pane.SavedWindow
local function restore_window(win, saved)
  for name, value in pairs(saved.options or {}) do
    window_options.set_quietly(win, name, value)
  end
  if saved.hide then
    hide.set(win, saved.hide)
  end
  if saved.pane then
    restore_pane(win, saved.pane)
  end
end

function M.restore()
  local line, files = vim.g.comment_pane_session, empty_panes()
  if not line and not next(files) then
    return
  end
  vim.g.comment_pane_session = nil
  set_automatic_panes_aside()
  local codes = remove_empty_panes(files)
  local ok, saved = pcall(vim.json.decode, line or "[]")
  local by_name = {}
  for _, each in ipairs(ok and saved or {}) do
    by_name[each.window] = each
  end
  for win, name in pairs(names_of(api.nvim_list_wins())) do
    if by_name[name] then
      message.attempt(restore_window, win, by_name[name])
    elseif vim.list_contains(codes, win) then
      -- A session with no line of ours has only the empty windows to go by.
      restore_pane(win, {})
    end
  end
  events.update()
end

---@return string? stamp Changes when the session file is written.
local function stamp()
  local stat = vim.uv.fs_stat(vim.v.this_session)
  return stat and ("%s %d %d"):format(vim.v.this_session, stat.mtime.sec, stat.mtime.nsec)
end

local last_stamp = stamp()

---:mkview sends SessionWritePost too, and a session manager that writes on the way out sends none. So the line is added
---if the file has changed just now, and lacks it.
local function save_if_written()
  local stat = stamp() ~= last_stamp and vim.uv.fs_stat(vim.v.this_session)
  local is_just_written = stat and os.time() - stat.mtime.sec <= JUST_NOW_SECONDS
  if is_just_written and not vim.startswith(vim.fn.readfile(vim.v.this_session, "", -1)[1] or "", LINE) then
    save()
  end
  last_stamp = stamp()
end

local group = api.nvim_create_augroup("comment-pane.session", {})
api.nvim_create_autocmd({ "SessionWritePost", "VimLeave" }, { group = group, callback = save_if_written })
api.nvim_create_autocmd({ "ExitPre", "SessionLoadPost" }, {
  group = group,
  callback = function()
    last_stamp = stamp()
  end,
})

return M
