-- How wide a pane is, and that it stands beside its code.
local config = require("comment-pane.base.config")
local source = require("comment-pane.buffer.source")

local M = {}

local api = vim.api

local LEAST_WIDTH, LEAST_CODE_WIDTH = 24, 20
---A pane that is fitted takes this share of the room at least, until it has this many columns.
local LEAST_SHARE, ENOUGH_WIDTH = 0.38, 56

---The width that the comments need, if that is less than `most`.
---@param buf integer
---@param most integer
---@return integer
local function widest_row(buf, most)
  local widest = LEAST_WIDTH
  for first = 0, api.nvim_buf_line_count(buf) - 1, 1000 do
    for _, row in ipairs(api.nvim_buf_get_lines(buf, first, first + 1000, false)) do
      -- One column of margin, and one for the cursor after the text.
      if #row + 2 > widest then
        widest = math.max(widest, api.nvim_strwidth((row:gsub("%z", "^@"):gsub("\t", "        "))) + 2)
      end
    end
    if widest >= most then
      break
    end
  end
  return math.min(most, widest)
end

---What the code does not need, but enough to read a comment in.
---@param code integer The code window.
---@param buf integer
---@param room integer
---@return integer
local function rest_of_room(code, buf, room)
  local survey = source.call(buf, "survey", {})
  local needed = vim.fn.getwininfo(code)[1].textoff + math.max(LEAST_CODE_WIDTH, survey and survey.columns or room)
  -- One column is for the cursor after the code, and one for the separator.
  return math.max(room - needed - 2, math.min(math.floor(room * LEAST_SHARE), ENOUGH_WIDTH))
end

---The width that the user dragged it to or the options ask for, or else the one that suits the layout.
---@param code integer The code window.
---@param mirror comment-pane.Mirror
---@param choice comment-pane.Choice
---@param room integer The columns of both windows together.
---@return integer
function M.wanted(code, mirror, choice, room)
  local wanted = choice.dragged and math.min(choice.dragged, math.max(room - LEAST_WIDTH, math.floor(room / 2)))
    or config.of(mirror.source).pane.width
    or (choice.layout == "prose" or choice.layout == "auto") and "fit"
    or widest_row(mirror.buf, math.floor(room / 2))
  if wanted == "fit" then
    wanted = rest_of_room(code, mirror.source, room)
  end
  return math.max(1, math.min(room - 2, math.floor(wanted < 1 and wanted * room or wanted)))
end

---@param pane comment-pane.Pane
---@return { width: integer, room: integer }
local function widths_of(pane)
  local width = api.nvim_win_get_width(pane.comments.win)
  return { width = width, room = api.nvim_win_get_width(pane.code.win) + width + 1 }
end

---Takes a width that changed between the two windows alone for the user's choice.
---@param pane comment-pane.Pane
---@return boolean has_room The two have as many columns together as they had.
function M.notice(pane)
  local was, now = pane.fitted, widths_of(pane)
  if was and was.room == now.room and was.width ~= now.width then
    pane.choice.dragged = now.width
  end
  pane.fitted = now
  return was == nil or was.room == now.room
end

---@param pane comment-pane.Pane
function M.fit(pane)
  local room = widths_of(pane).room
  local width = M.wanted(pane.code.win, pane.mirror, pane.choice, room)
  -- Neovim takes the columns from the window on the right, so only the left one of the two may be set.
  if api.nvim_win_get_position(pane.code.win)[2] < api.nvim_win_get_position(pane.comments.win)[2] then
    api.nvim_win_set_width(pane.code.win, room - width - 1)
  end
  api.nvim_win_set_width(pane.comments.win, width)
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

---Keeps the pane beside its code, and fits it to a new size.
---@param pane comment-pane.Pane
function M.keep(pane)
  local code, comments = pane.code.win, pane.comments.win
  local offset = api.nvim_win_get_position(comments)[2] - api.nvim_win_get_position(code)[2]
  if is_apart(pane) then
    local side = vim.fn.string({ vertical = true, rightbelow = offset > 0 })
    vim.cmd(("silent! noautocmd call win_splitmove(%d, %d, %s)"):format(comments, code, side))
    M.fit(pane)
  elseif offset ~= 0 and not M.notice(pane) then
    M.fit(pane)
  end
end

return M
