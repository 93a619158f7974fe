-- A pane steps aside while its window cannot have one, and comes back when it can.
--
-- Every pane does so for a terminal, for a buffer that is too large, and while the plugin builds itself. One that gives
-- way also does so for a diff, and while there is no room.
local build = require("comment-pane.host.build")
local crossing = require("comment-pane.pane.crossing")
local message = require("comment-pane.base.message")
local panes = require("comment-pane.pane.panes")
local placement = require("comment-pane.pane.placement")
local room = require("comment-pane.pane.room")
local screen_row = require("comment-pane.pane.screen_row")
local windows = require("comment-pane.pane.windows")

local M = {}

local api = vim.api

---Whether the user's next keys are meant for the pane: text, the rest of a command, or keys in a split of it.
---@param pane comment-pane.Pane
---@return boolean
local function is_in_use(pane)
  return pane.mirror:is_current() and (api.nvim_get_mode().mode ~= "n" or not pane.comments:is_current())
end

---@param pane comment-pane.Pane
---@return boolean
function M.lacks_room(pane)
  return panes.gives_way(pane.choice)
    and not room.is_enough(pane.code.win, pane.choice, pane.fitted.room)
    and not is_in_use(pane)
end

---Closes the pane's window, and has the pane wait.
---@param pane comment-pane.Pane
function M.step_aside(pane)
  local win, mirror = pane.code.win, pane.mirror
  local aside = { choice = pane.choice, source = mirror.source, layout = pane.layout, typed = pane.typed }
  if mirror:has_draft() then
    mirror:settle()
  end
  if mirror:has_unsent_edit() then
    aside.mirror = mirror
  end
  if not panes.gives_way(pane.choice) then
    return windows.close(pane, { aside = aside })
  end
  placement.leave_others_alone(win, pane.comments.win, function()
    windows.close(pane, { aside = aside })
  end)
end

---Takes the user from the pane to the same comment in the code, where it is about to show.
---@param pane comment-pane.Pane
local function go_to_comment_in_code(pane)
  local mirror = pane.mirror
  local is_in_step = mirror:settle()
  local row, col = unpack(api.nvim_win_get_cursor(0))
  api.nvim_set_current_win(pane.code.win)
  if not is_in_step then
    crossing.to_code(pane, pane.comments.win)
  elseif mirror.shape == "paragraphs" then
    pane.code:move_cursor(mirror.map:to_source(row, col))
  else
    pane.code:move_cursor(row, mirror.looks:start(row) or 0)
  end
end

---@param win integer
---@param other integer
---@return boolean
local function is_at_same_line(win, other)
  return api.nvim_win_get_buf(win) == api.nvim_win_get_buf(other) and vim.fn.line(".", win) == vim.fn.line(".", other)
end

---Steps aside for lack of room.
---@param pane comment-pane.Pane
---@param split? integer A window that has just been split off the two.
function M.give_way(pane, split)
  local win = pane.code.win
  local row = panes.is_whole(pane) and screen_row.beside_pane(pane)
  if row and pane.comments:is_current() then
    go_to_comment_in_code(pane)
  end
  M.step_aside(pane)
  if split then
    placement.share_as_with_no_pane(win, split)
  end
  -- A window that scrolls with others stays level with them.
  if not row or vim.wo[win].scrollbind then
    return
  end
  screen_row.restore_in_window(win, row)
  if split and is_at_same_line(split, win) then
    screen_row.restore_in_window(split, row)
  end
end

---Steps aside for a buffer that cannot have a pane.
---@param pane comment-pane.Pane
---@param reason string
function M.step_aside_for(pane, reason)
  if vim.bo[api.nvim_win_get_buf(pane.code.win)].buftype ~= "terminal" then
    message.warn("no pane: " .. reason)
  end
  M.step_aside(pane)
end

---Notes where the cursor is on the screen. By the time that there is room again, fewer lines above it may wrap.
---@param win integer
---@param aside comment-pane.Aside
local function note_cursor(win, aside)
  aside.cursor = nil
  if win == api.nvim_get_current_win() then
    aside.cursor = { line = vim.fn.line("."), row = screen_row.in_window(win), height = vim.fn.winheight(0) }
  end
end

---@param win integer
---@param aside comment-pane.Aside
---@return integer row That of the cursor's line, as it was last drawn.
local function last_row(win, aside)
  local cursor = aside.cursor
  if cursor and cursor.line == vim.fn.line(".", win) and cursor.height == vim.fn.winheight(win) then
    return cursor.row
  end
  return screen_row.in_window(win)
end

---Opens the pane that is aside from a window, whatever the room.
---@param win integer
---@return comment-pane.Pane?
function M.bring_back(win)
  local aside = panes.aside[win]
  if not panes.gives_way(aside.choice) then
    return windows.open(win, aside)
  end
  local row = last_row(win, aside)
  local pane
  placement.leave_others_alone(win, nil, function()
    pane = windows.open(win, aside)
    return pane and pane.comments.win
  end)
  if pane then
    placement.fit(pane)
    screen_row.restore_beside_pane(pane, row)
  end
  return pane
end

---Whether a window can have no pane for now, whatever the room.
---@param win integer
---@return boolean
function M.must_wait(win)
  return build.is_running() or windows.why_no_pane(api.nvim_win_get_buf(win)) ~= nil
end

---Opens the pane that is aside from a window, if its reason has gone.
---@param win integer
function M.reconsider(win)
  local aside = panes.aside[win]
  if M.must_wait(win) then
    return
  end
  if not panes.gives_way(aside.choice) or room.is_enough(win, aside.choice, api.nvim_win_get_width(win)) then
    local has_failed = not M.bring_back(win) and not build.is_running()
    if has_failed then
      -- It has said why, and would again at every key.
      windows.set_aside(win, nil)
    end
  else
    note_cursor(win, aside)
  end
end

---Looks after all panes that are aside.
function M.update()
  for _, win in ipairs(vim.tbl_keys(panes.aside)) do
    if not api.nvim_win_is_valid(win) or build.has_failed() then
      windows.set_aside(win, nil)
    elseif panes.aside[win] and api.nvim_win_get_tabpage(win) == api.nvim_get_current_tabpage() then
      M.reconsider(win)
    end
  end
end

return M
