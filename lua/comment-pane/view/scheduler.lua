-- Brings the windows with hidden comments up to date when Neovim is about to draw and wait for a key.
local looks = require("comment-pane.buffer.looks")
local message = require("comment-pane.base.message")
local sync = require("comment-pane.buffer.sync")

local M = {}

local api = vim.api

---@class comment-pane.Task
---@field sync fun() Brings text and windows up to date.
---@field lay_out fun() Sets marks and views, and nothing else.
---@field after_command fun() What the next command depends on. It also runs in a macro, where Neovim is never idle.
---@field verify fun() Notes what has changed with no event, such as a fold or another plugin's virtual lines.

---By the code window.
---@type table<integer, comment-pane.Page>
M.pages = {}

---@param win integer
---@return comment-pane.Page? page The one that this window is a level side of.
---@return comment-pane.Side?
function M.page_of(win)
  for _, page in pairs(M.pages) do
    for _, side in ipairs(page.sides) do
      if side.win == win then
        return page, side
      end
    end
  end
end

---@type table<string, comment-pane.Task>
local tasks = {}
local namespace = api.nvim_create_namespace("comment-pane.scheduler")
---The events that a task causes must not start it again.
local is_running = false
local is_verify_due = false

---@param ... "sync"|"verify"|"lay_out"|"after_command"
local function run(...)
  if is_running then
    return
  end
  is_running = true
  for _, step in ipairs({ ... }) do
    for _, task in pairs(tasks) do
      local ok, why = pcall(task[step])
      if not ok then
        vim.schedule_wrap(message.warn_once)("internal error: " .. tostring(why))
      end
    end
  end
  is_running = false
end

function M.update()
  run("sync", "lay_out")
end

---The 'changedtick' when the command line was entered. A preview of a command changes the text and tells nobody.
---@type { buf: integer, tick: integer }?
local before_preview

---@param buf integer
---@return boolean
function M.shows_preview(buf)
  return before_preview ~= nil
    and before_preview.buf == buf
    and before_preview.tick ~= api.nvim_buf_get_changedtick(buf)
end

local ESC, CTRL_W = vim.keycode("<Esc>"), vim.keycode("<C-w>")
local CURSOR_KEYS = vim.tbl_map(vim.keycode, { "<Up>", "<Down>", "<Left>", "<Right>", "<Home>", "<End>" })
local previous_key = ""

---Whether a key may belong to a command on the cursor's line. One that a mapping has added, as in `<C-D>zz`, does not.
---@param key string
---@param typed? string
---@return boolean
local function is_for_cursor(key, typed)
  local is_command = key:find("^[ -~]$") ~= nil or vim.list_contains(CURSOR_KEYS, key)
  return is_command and typed ~= "" and key ~= ":" and previous_key ~= CTRL_W
end

---Notes the keys of Normal mode that may change nothing which an event would tell of.
---@param key string
---@param typed? string
local function note_key(key, typed)
  local page, side = M.page_of(api.nvim_get_current_win())
  if key == ESC and api.nvim_get_mode().mode == "n" then
    for _, each in pairs(M.pages) do
      each.hidden.open.seams = {}
    end
  elseif side and side.blank and is_for_cursor(key, typed) and api.nvim_get_mode().mode == "n" then
    page.wants_cursor = true
  end
  previous_key = key
end

---@param group integer
local function listen(group)
  local function on(events, pattern, callback)
    api.nvim_create_autocmd(events, { group = group, pattern = pattern, nested = true, callback = callback })
  end
  on("SafeState", nil, function()
    if not before_preview then
      M.update()
    end
    if api.nvim_get_mode().mode == "r?" then
      vim.cmd.redraw()
    end
  end)
  -- There is no SafeState during completion.
  on({ "TextChangedI", "TextChangedP" }, nil, function()
    if vim.fn.pumvisible() == 1 or api.nvim_get_mode().mode:find("^.[cx]") then
      M.update()
    end
  end)
  on({ "CursorMoved", "TextChanged" }, nil, function()
    run("after_command")
  end)
  on("CmdlineEnter", ":", function()
    if vim.fn.reg_executing() == "" and vim.fn.state("o") == "" then
      run("sync", "verify", "lay_out")
    end
    before_preview = { buf = api.nvim_get_current_buf(), tick = api.nvim_buf_get_changedtick(0) }
  end)
  on({ "CmdlineLeave", "CmdwinEnter" }, ":", function()
    before_preview = nil
  end)
  vim.on_key(note_key, namespace)
  api.nvim_set_decoration_provider(namespace, {
    -- A search that is being typed and the prompt of :s///c move the view and draw it, with no event in between.
    on_start = function()
      local mode = api.nvim_get_mode().mode
      if (mode == "c" or mode == "r?") and not M.shows_preview(api.nvim_get_current_buf()) then
        run("verify", "lay_out")
      end
    end,
    -- Measuring takes time, so it comes after a key has been drawn. The SafeState that follows mends what it finds.
    on_end = function()
      if not is_verify_due then
        is_verify_due = true
        vim.schedule(function()
          is_verify_due = false
          run("verify")
        end)
      end
    end,
  })
end

---Adds a task, or removes it. While there is none, no autocommand runs.
---@param name string
---@param task? comment-pane.Task
function M.set_task(name, task)
  local was_listening = next(tasks) ~= nil
  tasks[name] = task
  if was_listening ~= (next(tasks) ~= nil) then
    local group = api.nvim_create_augroup("comment-pane.scheduler", {})
    before_preview = nil
    if was_listening then
      api.nvim_set_decoration_provider(namespace, {})
      vim.on_key(nil, namespace)
    else
      listen(group)
    end
  end
end

looks.on_doubt = M.update
sync.on_answer = M.update

return M
