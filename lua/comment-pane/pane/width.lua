-- How wide a pane should be. Its room is the columns of both windows together, with their separator.
local config = require("comment-pane.base.config")
local panes = require("comment-pane.pane.panes")
local source = require("comment-pane.buffer.source")

local M = {}

local api = vim.api

local LEAST_WIDTH, LEAST_CODE_WIDTH = 24, 20
---A pane that gives way is there only while the code leaves it this many columns.
local WORTHWHILE_WIDTH = 36
---A pane that is fitted takes this share of the room at least, until it has this many columns.
local LEAST_SHARE, ENOUGH_WIDTH = 0.38, 56
---In `prose` the code gets 'textwidth', or else the usual width, as far as both sides can still be read.
local USUAL_CODE_WIDTH, READABLE_WIDTH = 80, 50
---One column of margin, and one for the cursor after the text.
local BESIDE_ROW = 2
local ROWS_AT_ONCE = 1000

---@param rows string[]
---@return integer width That of a pane in which none of them wraps.
function M.for_rows(rows)
  local widest = LEAST_WIDTH
  for _, row in ipairs(rows) do
    if #row + BESIDE_ROW > widest then
      local shown = row:gsub("%z", "^@"):gsub("\t", "        ")
      widest = math.max(widest, api.nvim_strwidth(shown) + BESIDE_ROW)
    end
  end
  return widest
end

---The width that the comments need, if that is less than half of the room.
---@param pane comment-pane.Plan
---@param room integer
---@return integer
local function for_comments(pane, room)
  local buf, half = pane.mirror.buf, math.floor(room / 2)
  local widest = pane.typed.pane
  for first = 0, api.nvim_buf_line_count(buf) - 1, ROWS_AT_ONCE do
    widest = math.max(widest, M.for_rows(api.nvim_buf_get_lines(buf, first, first + ROWS_AT_ONCE, false)))
    if widest >= half then
      break
    end
  end
  return math.min(half, widest)
end

---@param win integer The code window.
---@return integer columns Those of the room that neither side has for text.
local function overhead(win)
  -- One column is for the cursor after the code, and one for the separator.
  return vim.fn.getwininfo(win)[1].textoff + 2
end

---@param buf integer
---@return integer? columns Those that nearly all its code needs, if the host can tell.
local function code_columns(buf)
  local survey = source.call(buf, "survey", {})
  return survey and math.max(LEAST_CODE_WIDTH, survey.columns)
end

---What the code does not need, but enough to read a comment in.
---@param pane comment-pane.Plan
---@param room integer
---@param needed integer The code's columns.
---@return integer
local function rest_of_room(pane, room, needed)
  local spare = room - overhead(pane.code.win)
  local textwidth = vim.bo[pane.mirror.source].textwidth
  local usual = textwidth > 0 and textwidth or USUAL_CODE_WIDTH
  local least = math.min(math.floor(room * LEAST_SHARE), ENOUGH_WIDTH)
  if pane.mirror.shape == "paragraphs" and spare - READABLE_WIDTH >= math.min(usual, READABLE_WIDTH) then
    usual = math.min(usual, spare - READABLE_WIDTH)
    needed = math.max(needed, usual)
    least = math.min(least, spare - usual)
  end
  return math.max(spare - needed, least)
end

---Whether the pane fits its comments, where no option says otherwise.
---@param choice comment-pane.Choice
---@return boolean
function M.may_fit_comments(choice)
  return choice.layout == "aligned" or choice.layout == "flow"
end

---@param buf integer
---@param choice comment-pane.Choice
---@return number|"fit"|nil width Nothing, if the pane fits its comments.
function M.configured(buf, choice)
  return config.of(buf).pane.width or (not M.may_fit_comments(choice) and "fit" or nil)
end

---@param buf integer
---@param choice comment-pane.Choice
---@param room integer
---@return integer? width The one that the user has dragged the pane to, or has set in the options.
local function given_width(buf, choice, room)
  if choice.dragged then
    local most = math.max(room - LEAST_WIDTH, math.floor(room / 2))
    return math.min(choice.dragged, most)
  end
  local configured = M.configured(buf, choice)
  if type(configured) == "number" then
    return math.floor(configured < 1 and configured * room or configured)
  end
end

---@param pane comment-pane.Plan
---@param room integer
---@return integer width The one that suits the layout.
local function suitable_width(pane, room)
  local buf, gives_way = pane.mirror.source, panes.gives_way(pane.choice)
  local is_fit = M.configured(buf, pane.choice) == "fit"
  if not is_fit and not gives_way then
    return for_comments(pane, room)
  end
  local needed = math.max(pane.typed.code, code_columns(buf) or room)
  local suitable = is_fit and rest_of_room(pane, room, needed) or for_comments(pane, room)
  if gives_way then
    local spare = room - overhead(pane.code.win) - needed
    return math.min(suitable, math.max(spare, WORTHWHILE_WIDTH))
  end
  return suitable
end

---@param pane comment-pane.Plan
---@param room integer
---@return integer
function M.wanted(pane, room)
  local wanted = given_width(pane.mirror.source, pane.choice, room) or suitable_width(pane, room)
  return math.max(1, math.min(room - 2, wanted))
end

---The room that a pane needs if it gives way. If the user has made it narrower, it needs less.
---@param win integer The code window.
---@param choice comment-pane.Choice
---@param room integer The room that there is, of which the user may have given it a share.
---@return integer
function M.least_room(win, choice, room)
  local buf = api.nvim_win_get_buf(win)
  local pane_columns = math.min(WORTHWHILE_WIDTH, given_width(buf, choice, room) or WORTHWHILE_WIDTH)
  return overhead(win) + (code_columns(buf) or LEAST_CODE_WIDTH) + pane_columns
end

return M
