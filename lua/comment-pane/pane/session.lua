-- Saves panes and hidden comments with a session.
--
-- :mksession leaves out the pane's window unless 'sessionoptions' has "blank", never has its layout, and with
-- "localoptions" saves what was borrowed. So one line is added to the file. Without the plugin it does nothing.
local config = require("comment-pane.base.config")
local events = require("comment-pane.pane.events")
local hide = require("comment-pane.view.hide_command")
local message = require("comment-pane.base.message")
local mirrors = require("comment-pane.pane.mirror")
local panes = require("comment-pane.pane.panes")
local window_options = require("comment-pane.view.window_options")
local windows = require("comment-pane.pane.windows")

local M = {}

local api = vim.api

local LINE = "let g:comment_pane_session = "

---@class comment-pane.SavedWindow
---@field window string The file's name without its folder, a colon, and which of the windows on such a file it is.
---@field pane? comment-pane.Choice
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

local function save()
  local saved = {}
  local wins = vim.o.sessionoptions:find("tabpages") and api.nvim_list_wins() or api.nvim_tabpage_list_wins(0)
  for win, name in pairs(names_of(wins)) do
    local choice = panes.open[win] and panes.open[win].choice or panes.waiting[win]
    if choice or hide.all[win] then
      local options = window_options.own_values(win)
      options = next(options) and options or nil
      saved[#saved + 1] =
        { window = name, pane = choice, hide = hide.all[win] and hide.all[win].how, options = options }
    end
  end
  if #saved > 0 and vim.fn.filewritable(vim.v.this_session) == 1 then
    local line = LINE .. vim.fn.string(vim.json.encode(saved))
    message.attempt(vim.fn.writefile, { line }, vim.v.this_session, "a")
  end
end

---Removes the empty windows that the session made of panes.
---@return integer[] codes The windows that they stood beside.
local function remove_empty_panes()
  local codes = {}
  for _, buf in ipairs(api.nvim_list_bufs()) do
    local name = api.nvim_buf_get_name(buf):match("commentpane://%d+/(.*)$")
    if name and not mirrors.all[buf] then
      for _, win in ipairs(vim.fn.win_findbuf(buf)) do
        api.nvim_win_call(win, function()
          local beside = { vim.fn.win_getid(vim.fn.winnr("h")), vim.fn.win_getid(vim.fn.winnr("l")) }
          codes[#codes + 1] = vim.iter(beside):find(function(other)
            return other ~= win and vim.fs.basename(api.nvim_buf_get_name(api.nvim_win_get_buf(other))) == name
          end)
        end)
      end
      pcall(api.nvim_buf_delete, buf, { force = true })
    end
  end
  return codes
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
  local choice = saved.pane
  if choice and not panes.open[win] then
    choice.layout = panes.LAYOUTS[choice.layout] and choice.layout or config.global().pane.layout
    windows.open(win, choice)
  end
end

function M.restore()
  local ok, saved = pcall(vim.json.decode, vim.g.comment_pane_session or "[]")
  vim.g.comment_pane_session = nil
  local codes = remove_empty_panes()
  for win, name in pairs(names_of(api.nvim_list_wins())) do
    for _, each in ipairs(ok and saved or {}) do
      if each.window == name then
        message.attempt(restore_window, win, each)
      end
    end
  end
  -- A session with no such line has only those windows to go by.
  for _, win in ipairs(codes) do
    restore_window(win, { window = "", pane = { layout = config.of(api.nvim_win_get_buf(win)).pane.layout } })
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
  if
    stat
    and os.time() - stat.mtime.sec <= 2
    and not vim.startswith(vim.fn.readfile(vim.v.this_session, "", -1)[1] or "", LINE)
  then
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
