-- How wide a pane should be.
local config = require("comment-pane.base.config")
local source = require("comment-pane.buffer.source")

local M = {}

local api = vim.api

local LEAST_WIDTH, LEAST_CODE_WIDTH = 24, 20
---A pane that is fitted takes this share of the room at least, until it has this many columns.
local LEAST_SHARE, ENOUGH_WIDTH = 0.38, 56
---In `prose` the code gets 'textwidth', or else the usual width, as far as both sides can still be read.
local USUAL_CODE_WIDTH, READABLE_WIDTH = 80, 50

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
---@param mirror comment-pane.Mirror
---@param room integer
---@param typed integer The columns of the widest code that was typed.
---@return integer
local function rest_of_room(code, mirror, room, typed)
  local survey = source.call(mirror.source, "survey", {})
  -- One column is for the cursor after the code, and one for the separator.
  local spare = room - vim.fn.getwininfo(code)[1].textoff - 2
  local needed = math.max(LEAST_CODE_WIDTH, typed, survey and survey.columns or room)
  local usual = vim.bo[mirror.source].textwidth > 0 and vim.bo[mirror.source].textwidth or USUAL_CODE_WIDTH
  local least = math.min(math.floor(room * LEAST_SHARE), ENOUGH_WIDTH)
  if mirror.shape == "paragraphs" and spare - READABLE_WIDTH >= math.min(usual, READABLE_WIDTH) then
    usual = math.min(usual, spare - READABLE_WIDTH)
    needed, least = math.max(needed, usual), math.min(least, spare - usual)
  end
  return math.max(spare - needed, least)
end

---@param buf integer
---@param choice comment-pane.Choice
---@return number|"fit"|nil
function M.configured(buf, choice)
  return config.of(buf).pane.width or (choice.layout ~= "aligned" and choice.layout ~= "flow" and "fit" or nil)
end

---The width that the user dragged it to or the options ask for, or else the one that suits the layout.
---@param code integer The code window.
---@param mirror comment-pane.Mirror
---@param choice comment-pane.Choice
---@param room integer The columns of both windows together.
---@param typed integer
---@return integer
function M.wanted(code, mirror, choice, room, typed)
  local wanted = choice.dragged and math.min(choice.dragged, math.max(room - LEAST_WIDTH, math.floor(room / 2)))
    or M.configured(mirror.source, choice)
    or widest_row(mirror.buf, math.floor(room / 2))
  if wanted == "fit" then
    wanted = rest_of_room(code, mirror, room, typed)
  end
  return math.max(1, math.min(room - 2, math.floor(wanted < 1 and wanted * room or wanted)))
end

return M
