-- Keeps sections of the code and of the pane level, with filler rows on whichever side is shorter.
--
-- 'scrollbind' is not used: it drifts among virtual rows, and binds every pane and diff in the tab page together.
local M = {}

---A line of the code and a row of the pane that are to start on one screen row. It lasts until the next.
---@class comment-pane.Section
---@field line integer
---@field row integer
---@field lead? integer The line that filler goes above, if not `line`.

---@param pane comment-pane.Pane
---@param sections comment-pane.Section[] The last only ends the one before it.
---@return comment-pane.Section[] level Those that are level now.
function M.fill(pane, sections)
  local code, comments = pane.code, pane.comments
  local pads = { code.pad, comments.pad }
  for _, side in ipairs({ code, comments }) do
    side:set_pad(nil)
    side.fillers:clear()
  end
  local surplus = {}
  for i = 2, #sections do
    local above, section = sections[i - 1], sections[i]
    surplus[i] = code:distance(above.line, section.line) - comments:distance(above.row, section.row)
  end

  local level, owed, rows = {}, 0, comments:line_count()
  for i, section in ipairs(sections) do
    owed = owed + (surplus[i] or 0)
    if owed > 0 and comments:fill(section.row, owed) or owed < 0 and code:fill(section.lead or section.line, -owed) then
      owed = 0
    end
    -- Filler that comes later above the same row moves it.
    local is_moved = sections[i + 1] and sections[i + 1].row == section.row and section.row <= rows
    level[#level + 1] = owed == 0 and not is_moved and section or nil
  end
  code:set_pad(pads[1])
  comments:set_pad(pads[2])
  comments:redraw()
  return level
end

---Scrolls one side to match the other.
---@param pane comment-pane.Pane
---@param level comment-pane.Section[]
---@param leader comment-pane.Side
function M.follow(pane, level, leader)
  local code, comments = pane.code, pane.comments
  local view, own = leader:view(), leader == code and "line" or "row"
  local nearest
  for _, section in ipairs(level) do
    -- A concealed line is on no row.
    local is_candidate = section[own] >= view.topline or section == level[#level]
    if is_candidate and (section.line > code:line_count() or code:height(section.line) > 0) then
      nearest = section
      break
    end
  end
  nearest = nearest or level[1]
  if not nearest then
    for _, side in ipairs({ code, comments }) do
      side:set_pad(nil)
      side:set_blank(false)
    end
    return
  end
  local row = leader:row_of(nearest[own], view) + leader:size().top
  if leader == code then
    comments:place(nearest.row, row - comments:size().top)
  else
    code:place(nearest.line, row - code:size().top)
  end
end

return M
