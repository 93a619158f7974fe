-- `j`, `k` and their synonyms go to the next line in view, in a window that collapses comments.
local key_actions = require("comment-pane.view.key_actions")
local scheduler = require("comment-pane.view.scheduler")
local scrolling = require("comment-pane.view.scrolling")

local M = {}

local api = vim.api

---Vim's motion for each key.
-- stylua: ignore
local MOTIONS = {
  j = "j", ["<Down>"] = "j", ["<C-N>"] = "j", ["<NL>"] = "j", ["+"] = "+", ["<CR>"] = "+",
  gj = "gj", ["g<Down>"] = "gj",
  k = "k", ["<Up>"] = "k", ["<C-P>"] = "k", ["-"] = "-", gk = "gk", ["g<Up>"] = "gk",
}

---@return comment-pane.OpenComments? open Those of the current window, if it collapses comments.
local function open_here()
  local page = scheduler.pages[api.nvim_get_current_win()]
  local open = page and page.hidden.open
  if open and open.collapses and open.looks.buf == api.nvim_get_current_buf() then
    open.looks:wait()
    open:update()
    return open
  end
end

---How many times Vim's `j` or `k` must be used to reach the next line in view; nil if there is none.
---@param open comment-pane.OpenComments
---@param motion string
---@return integer?
local function count_for(open, motion)
  local is_down, line, count = motion:find("[j+]"), vim.fn.line("."), 0
  repeat
    local edge = (is_down and vim.fn.foldclosedend or vim.fn.foldclosed)(line)
    line = (edge > 0 and edge or line) + (is_down and 1 or -1)
    count = count + 1
    local first, last = vim.fn.foldclosed(line), vim.fn.foldclosedend(line)
  until not (open:is_closed(first > 0 and first or line) and open:is_closed(last > 0 and last or line))
  return line >= 1 and line <= vim.fn.line("$") and count or nil
end

---Runs Vim's motion, unless :normal is running. The one way to tell is that it may not nest past 'maxmapdepth'.
---@param keys string
---@return boolean ran
local function run_outside_normal(keys)
  local depth = vim.o.maxmapdepth
  vim.cmd("noautocmd set maxmapdepth=1")
  local ran = pcall(vim.cmd, "normal! " .. keys)
  vim.cmd("noautocmd set maxmapdepth=" .. depth)
  return ran
end

---The <Cmd> motion. `.` runs it again, and so works the step out afresh.
---@param motion string
---@return boolean moved
function M.move(motion)
  local open = vim.v.count == 0 and open_here()
  local start, count = vim.fn.winsaveview(), open and count_for(open, motion)
  local is_by_row = motion:find("^g")
  if not (open and run_outside_normal(is_by_row and motion or (count or 1) .. motion)) then
    vim.cmd("normal! " .. vim.v.count1 .. motion)
  elseif not count and vim.fn.line(".") ~= start.lnum then
    vim.fn.winrestview(start)
    if start.topline > 1 and not motion:find("[j+]") and api.nvim_get_mode().mode == "n" then
      -- There is no code above, but there may be a header to read.
      scrolling.scroll(scheduler.pages[open.window.win], open.window, { rows = -1 })
    end
  elseif is_by_row and count and count > 1 then
    -- Vim counts the rows that collapsed lines would have, so it takes one `gj` after another to pass them.
    local before, at = nil, vim.fn.getpos(".")
    while open:is_closed(at[2]) and vim.fn.foldclosed(".") < 0 and not vim.deep_equal(before, at) do
      vim.cmd("normal! " .. motion)
      before, at = at, vim.fn.getpos(".")
    end
  end
  return vim.fn.line(".") ~= start.lnum or vim.fn.col(".") ~= start.col + 1
end

---@type comment-pane.KeyActions
M.ACTIONS = { n = {}, x = {}, o = {} }
for key, motion in pairs(MOTIONS) do
  local move = key_actions.command(("'comment-pane.view.steps'.move('%s')"):format(motion))
  key = vim.keycode(key)
  M.ACTIONS.n[key] = function()
    local open = vim.v.count == 0 and open_here()
    return open and count_for(open, motion) ~= 1 and move or nil
  end
  M.ACTIONS.x[key] = M.ACTIONS.n[key]
  M.ACTIONS.o[key] = function()
    -- A <Cmd> motion is charwise unless it is forced, and `v` would make it inclusive.
    local mode = api.nvim_get_mode().mode
    local force = mode == "no" and not motion:find("^g") and "V" or ""
    return vim.v.count == 0 and mode ~= "nov" and open_here() and force .. move or nil
  end
end

return M
