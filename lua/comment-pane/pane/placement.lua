-- Keeps a pane beside its code and at its width, as windows are split and resized.
local width = require("comment-pane.pane.width")
local window_options = require("comment-pane.view.window_options")

local M = {}

local api = vim.api
local width_of = api.nvim_win_get_width

---@param win integer
---@return integer
local function column_of(win)
  return api.nvim_win_get_position(win)[2]
end

---@param win integer
---@return boolean
local function is_floating(win)
  return api.nvim_win_get_config(win).relative ~= ""
end

---@param pane comment-pane.Pane
---@return comment-pane.Widths
local function widths_of(pane)
  local columns = width_of(pane.comments.win)
  return { width = columns, room = width_of(pane.code.win) + columns + 1 }
end

---Takes a width that changed between the two windows alone for the user's choice.
---@param pane comment-pane.Pane
---@return boolean is_same_room The two have as many columns together as they had.
function M.note_drag(pane)
  local was, now = pane.fitted, widths_of(pane)
  if was.room == now.room and was.width ~= now.width then
    pane.choice.dragged = now.width
  end
  pane.fitted = now
  return was.room == now.room
end

---@param wins integer[]
---@return integer[] wins From left to right.
local function in_order(wins)
  table.sort(wins, function(a, b)
    return column_of(a) < column_of(b)
  end)
  return wins
end

---@param wins integer[] From left to right.
---@return boolean
local function are_neighbours(wins)
  for index = 2, #wins do
    if column_of(wins[index]) ~= column_of(wins[index - 1]) + width_of(wins[index - 1]) + 1 then
      return false
    end
  end
  return true
end

---Shares the columns of some neighbouring windows out anew. Neovim takes columns from the window on the right, unless
---its width is fixed, so all but the last are set, from the left.
---@param widths table<integer, integer> By window.
local function set_widths(widths)
  local wins = in_order(vim.tbl_keys(widths))
  local fixed = vim.tbl_filter(function(win)
    return vim.wo[win].winfixwidth
  end, wins)
  for _, win in ipairs(fixed) do
    window_options.set_quietly(win, "winfixwidth", false)
  end
  for index = 1, #wins - 1 do
    api.nvim_win_set_width(wins[index], widths[wins[index]])
  end
  for _, win in ipairs(fixed) do
    window_options.set_quietly(win, "winfixwidth", true)
  end
end

---Gives the pane the width that it wants, within some limits.
---@param pane comment-pane.Pane
---@param limits? { least?: integer, most?: integer }
function M.fit(pane, limits)
  limits = limits or {}
  local room = widths_of(pane).room
  local columns = math.max(limits.least or 1, math.min(limits.most or room, width.wanted(pane, room)))
  set_widths({ [pane.code.win] = room - columns - 1, [pane.comments.win] = columns })
  pane.fitted = widths_of(pane)
end

---Opens or closes a pane's window with the code's columns alone. Neovim would resize others too, or give the columns to
---the wrong side. The room would then change with the pane, which might come and go for ever.
---@param code integer
---@param closing? integer The pane's window, if `action` closes it.
---@param action fun(): integer? Returns the pane's window, if it opens one.
function M.leave_others_alone(code, closing, action)
  local widths = {}
  for _, win in ipairs(api.nvim_tabpage_list_wins(api.nvim_win_get_tabpage(code))) do
    if not is_floating(win) then
      widths[win] = width_of(win)
    end
  end
  local is_beside = closing and are_neighbours(in_order({ code, closing }))
  local opened = action()
  if opened then
    widths[opened] = math.min(width_of(opened), widths[code] - 2)
    widths[code] = widths[code] - widths[opened] - 1
  elseif is_beside then
    widths[code] = widths[code] + widths[closing] + 1
  end
  for win in pairs(widths) do
    if not api.nvim_win_is_valid(win) then
      widths[win] = nil
    end
  end
  set_widths(widths)
end

---Gives a window that was split off the code the columns that Neovim would have, had there been no pane.
---@param code integer
---@param split integer
function M.share_as_with_no_pane(code, split)
  if vim.o.equalalways and vim.o.eadirection ~= "ver" then
    vim.cmd("horizontal wincmd =")
  elseif are_neighbours(in_order({ code, split })) then
    local half = math.floor((width_of(code) + width_of(split)) / 2)
    set_widths({ [code] = half, [split] = half })
  end
end

---The pane keeps its width when Neovim makes room, so a vertical split would have half of one side. It gets a third of
---both, unless it was given a width.
---@param pane comment-pane.Pane
---@param split integer
---@return boolean is_shared
local function share_with_split(pane, split)
  local code, comments = pane.code.win, pane.comments.win
  if vim.wo[split].winfixwidth or not are_neighbours(in_order({ split, code, comments })) then
    return false
  end
  local third = math.floor((width_of(split) + width_of(code) + width_of(comments)) / 3)
  local was_given_width = width_of(split) + 1 < math.min(width_of(code), width_of(comments))
  if width_of(split) < third and not was_given_width then
    set_widths({ [split] = third, [code] = third, [comments] = third })
  end
  return not was_given_width
end

---Moves a window to the left or the right of another.
---@param win integer
---@param other integer
---@param to_right boolean
local function move_beside(win, other, to_right)
  local side = vim.fn.string({ vertical = true, rightbelow = to_right })
  vim.cmd(("silent! noautocmd call win_splitmove(%d, %d, %s)"):format(win, other, side))
end

---Whether another window has come between the two, or has been split off the code alone.
---@param pane comment-pane.Pane
---@param offset integer From the code's first column to the pane's.
---@return boolean
local function is_apart(pane, offset)
  local code, comments = pane.code.win, pane.comments.win
  return offset > width_of(code) + 1
    or -offset > width_of(comments) + 1
    or (offset ~= 0 and api.nvim_win_get_height(code) < api.nvim_win_get_height(comments))
end

---Whether a window with something else in it was split off the pane alone, as :copen does with the last window.
---@param pane comment-pane.Pane
---@param split integer
---@return boolean
local function is_under_pane_only(pane, split)
  local comments = pane.comments.win
  return column_of(split) == column_of(comments)
    and api.nvim_win_get_height(comments) < api.nvim_win_get_height(pane.code.win)
    and api.nvim_win_get_buf(split) ~= pane.mirror.buf
end

---Keeps the pane beside its code.
---@param pane comment-pane.Pane
---@return boolean needs_fitting
---@return integer? split A new window that shares the columns of the two.
function M.keep(pane)
  local code, comments = pane.code.win, pane.comments.win
  local split = pane.split
  pane.split = nil
  if split and (not api.nvim_win_is_valid(split) or is_floating(split)) then
    split = nil
  end
  local offset = column_of(comments) - column_of(code)
  local is_moved = true
  if is_apart(pane, offset) then
    move_beside(comments, code, offset > 0)
  elseif split and is_under_pane_only(pane, split) then
    move_beside(code, comments, offset < 0)
  else
    is_moved = false
  end
  if split and not share_with_split(pane, split) then
    split = nil
  end
  local has_winbar = vim.wo[code].winbar ~= ""
  if has_winbar ~= (vim.wo[comments].winbar ~= "") then
    vim.wo[comments][0].winbar = has_winbar and " " or ""
  end
  if is_moved then
    pane.fitted = widths_of(pane)
    return true, split
  end
  return offset ~= 0 and not M.note_drag(pane), split
end

return M
