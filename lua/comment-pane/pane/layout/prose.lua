-- The prose layout: the code is dense, and each comment starts beside the code that it describes.
local get_line = require("comment-pane.base.get_line")
local summaries = require("comment-pane.pane.layout.summaries")

local M = {}

---@param pane comment-pane.Pane
---@return comment-pane.HidingStyle
function M.style(pane)
  local map = pane.mirror.map --[[@as comment-pane.Paragraphs]]
  return {
    collapse = true,
    -- Neovim does not scroll to filler above the first line by itself.
    keeps_first = function()
      return map:count() > 0 and map:anchor(1) == 1 and map:stands_alone(1)
    end,
    -- The last comment above may run on beside these lines, and then they have filler for it.
    reach_up = function(line)
      local last = map:last_up_to(line - 1)
      local anchor = last > 0 and map:anchor(last) or line
      local code_lines = line - math.max(anchor, last > 0 and select(2, map:lines(last)) or 0)
      return last > 0 and code_lines < pane.comments:rows_between(map:span(anchor, anchor)) and anchor or line
    end,
  }
end

---The rows of the comments in one of the code's folds.
---@param pane comment-pane.Pane
---@param items comment-pane.Item[]
---@param at integer The code's fold.
---@param rows comment-pane.Item
---@param above? comment-pane.Item The pane's last.
---@return comment-pane.Item[]
local function in_fold(pane, items, at, rows, above)
  -- No filler can stand between two closed folds, on either side. So where the code's are crowded, each gets one row.
  local needs_no_filler = (at > 1 and items[at - 1].folded) or (above ~= nil and not above.folded)
  if needs_no_filler and items[at + 1] and items[at + 1].folded then
    local first = math.min(rows.last, summaries.first_shown(pane, rows.first, rows.last))
    return { { first = first, last = rows.last, folded = true } }
  end
  return summaries.of_rows(pane, rows.first, rows.last)
end

---@param pane comment-pane.Pane
---@param near comment-pane.NearbyLines
---@return comment-pane.Section[]
---@return comment-pane.Item[] rows The pane's, with those that are to be folded.
function M.sections(pane, near)
  local map = pane.mirror.map --[[@as comment-pane.Paragraphs]]
  local looks, items = pane.mirror.looks, near.items
  local row, last_row = map:span(near.first, near.last)
  local sections, rows, at = { { line = near.first, row = row } }, {}, 1
  while row <= last_row do
    local first = map:anchor(row)
    while items[at + 1] and items[at].last < first do
      at = at + 1
    end
    -- A fold's comments are not to run on beside other code, and a comment that stands alone beside none.
    local fold, last = items[at].folded and items[at].first <= first and items[at], first
    if fold then
      first, last = fold.first, fold.last
    end
    while not fold and map:stands_alone(row) and looks:is_alone(last + 1) do
      last = last + 1
    end
    local own = { first = row, last = math.max(row, map:last_up_to(last)), folded = false }
    -- Filler does not part a comment that is open from its code.
    local lead = math.min(first, looks:around((map:lines(row))) or first)
    lead = math.max(lead, math.min(first, sections[#sections].line + 1))
    sections[#sections + 1] = { line = first, row = row, lead = lead }
    if fold or map:stands_alone(row) then
      local is_blank = fold and last < pane.code:line_count() and get_line(looks.buf, last + 1) == ""
      sections[#sections + 1] = { line = last + (is_blank and 2 or 1), row = own.last + 1 }
    end
    local is_brief = pane.choice.layout == "brief"
    vim.list_extend(
      rows,
      fold and in_fold(pane, items, at, own, rows[#rows]) or is_brief and summaries.of_comments(pane, own) or { own }
    )
    row = own.last + 1
  end
  sections[#sections + 1] = { line = math.max(near.last + 1, sections[#sections].line), row = last_row + 1 }
  return map:count() > 0 and sections or {}, rows
end

---A session of an earlier release names this in the 'statuscolumn' of the pane's empty window, which may be drawn once.
---@return string
function M.margin()
  return ""
end

return M
