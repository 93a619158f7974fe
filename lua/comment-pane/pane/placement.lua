-- Keeps a pane beside its code and at its width, as windows are split and resized and the code grows.
local get_line = require("comment-pane.base.get_line")
local width = require("comment-pane.pane.width")
local window_options = require("comment-pane.view.window_options")

local M = {}

local api = vim.api

---The code grows by some columns more than it needs, so that the windows do not move at every key.
local HEADROOM = 8
local MOST_EDITED_LINES = 200

---@param pane comment-pane.Pane
---@return { width: integer, room: integer }
local function widths_of(pane)
  local columns = api.nvim_win_get_width(pane.comments.win)
  return { width = columns, room = api.nvim_win_get_width(pane.code.win) + columns + 1 }
end

---Takes a width that changed between the two windows alone for the user's choice.
---@param pane comment-pane.Pane
---@return boolean has_room The two have as many columns together as they had.
function M.note_drag(pane)
  local was, now = pane.fitted, widths_of(pane)
  if was and was.room == now.room and was.width ~= now.width then
    pane.choice.dragged = now.width
  end
  pane.fitted = now
  return was == nil or was.room == now.room
end

---@param wins integer[]
---@return integer[] wins From left to right.
local function in_order(wins)
  table.sort(wins, function(a, b)
    return api.nvim_win_get_position(a)[2] < api.nvim_win_get_position(b)[2]
  end)
  return wins
end

---Shares the columns of some neighbouring windows out anew. Neovim takes columns from the window on the right, unless
---its width is fixed, so all but the last are set, from the left.
---@param pane comment-pane.Pane
---@param widths table<integer, integer> By window.
local function set_widths(pane, widths)
  local wins, is_fixed = in_order(vim.tbl_keys(widths)), vim.wo[pane.comments.win].winfixwidth
  window_options.set_quietly(pane.comments.win, "winfixwidth", false)
  for index = 1, #wins - 1 do
    api.nvim_win_set_width(wins[index], widths[wins[index]])
  end
  window_options.set_quietly(pane.comments.win, "winfixwidth", is_fixed)
end

---@param pane comment-pane.Pane
---@param most? integer
function M.fit(pane, most)
  local room = widths_of(pane).room
  local wanted = width.wanted(pane.code.win, pane.mirror, pane.choice, room, pane.typed and pane.typed.columns or 0)
  local columns = math.min(wanted, most or wanted)
  set_widths(pane, { [pane.code.win] = room - columns - 1, [pane.comments.win] = columns })
  pane.fitted = widths_of(pane)
end

---Whether another window has come between the two, or has been split off the code alone.
---@param pane comment-pane.Pane
---@return boolean
local function is_apart(pane)
  local code, comments = pane.code.win, pane.comments.win
  local code_at, comments_at = api.nvim_win_get_position(code)[2], api.nvim_win_get_position(comments)[2]
  return comments_at > code_at + api.nvim_win_get_width(code) + 1
    or code_at > comments_at + api.nvim_win_get_width(comments) + 1
    or (code_at ~= comments_at and api.nvim_win_get_height(code) < api.nvim_win_get_height(comments))
end

---Widens the code's window for the lines that were just changed in it, if the pane's width is `fit`.
---@param pane comment-pane.Pane
function M.grow_with_code(pane)
  local buf, comments = pane.mirror.source, pane.mirror.comments
  local typed, version = pane.typed or { columns = 0 }, comments:version()
  if typed.version == version or not comments:is_current() then
    return
  end
  pane.typed = { version = version, columns = typed.columns }
  if not typed.version or not pane.code:is_current() or pane.choice.dragged then
    return
  end
  local is_typing, widest = api.nvim_get_mode().mode:find("^[iR]"), 0
  local first = vim.fn.line(is_typing and "." or "'[")
  for line = first, is_typing and first or math.min(vim.fn.line("']"), first + MOST_EDITED_LINES) do
    local code = get_line(buf, line):sub(1, comments:start(line) or -1):match("^.*%S") or ""
    widest = math.max(widest, #code > 0 and vim.fn.virtcol({ line, #code }) or 0)
  end
  if widest > typed.columns and widest >= pane.code:size().columns and width.configured(buf, pane.choice) == "fit" then
    pane.typed.columns = widest + HEADROOM
    M.fit(pane, api.nvim_win_get_width(pane.comments.win))
  end
end

---The pane keeps its width when Neovim makes room, so a vertical split would have half of one side. It gets a third of
---both, unless it was given a width.
---@param pane comment-pane.Pane
local function share_with_split(pane)
  local new, code, comments = pane.split, pane.code.win, pane.comments.win
  pane.split = nil
  if
    not (new and api.nvim_win_is_valid(new))
    or vim.wo[new].winfixwidth
    or api.nvim_win_get_config(new).relative ~= ""
  then
    return
  end
  local width_of, wins = api.nvim_win_get_width, in_order({ new, code, comments })
  local total = width_of(new) + width_of(code) + width_of(comments)
  local is_in_row = api.nvim_win_get_position(wins[3])[2] + width_of(wins[3]) - api.nvim_win_get_position(wins[1])[2]
    == total + 2
  local third = math.floor(total / 3)
  if is_in_row and width_of(new) < third and width_of(new) + 1 >= math.min(width_of(code), width_of(comments)) then
    set_widths(pane, { [new] = third, [code] = third, [comments] = third })
  end
end

---Keeps the pane beside its code, and fits it to a new size.
---@param pane comment-pane.Pane
function M.keep(pane)
  local code, comments = pane.code.win, pane.comments.win
  local offset = api.nvim_win_get_position(comments)[2] - api.nvim_win_get_position(code)[2]
  local was_apart = is_apart(pane)
  if was_apart then
    local side = vim.fn.string({ vertical = true, rightbelow = offset > 0 })
    vim.cmd(("silent! noautocmd call win_splitmove(%d, %d, %s)"):format(comments, code, side))
  end
  share_with_split(pane)
  if was_apart or (offset ~= 0 and not M.note_drag(pane)) then
    M.fit(pane)
  end
  local has_winbar = vim.wo[code].winbar ~= ""
  if has_winbar ~= (vim.wo[comments].winbar ~= "") then
    vim.wo[comments][0].winbar = has_winbar and " " or ""
  end
end

return M
