-- Keeps the lines near the view of a hiding window worked out, as the view moves and the text changes.
local M = {}

---A window that the user moves, and how its lines stand to those of the hiding window. It may be that window.
---@class comment-pane.Leader
---@field window comment-pane.Window
---@field line_of fun(line: integer): integer
---@field lay fun(line: integer, heading: integer) Works out the lines around one of the hiding window's.

---CTRL-Y can leave a concealed line at the top, drawn as an empty row.
---@param window comment-pane.Window
---@param heading integer
function M.mend_top(window, heading)
  local view = window:view()
  local rows, fill = window:height(view.topline)
  if rows == 0 and (view.topfill == 0 or fill == 0) then
    local top = heading < 0 and window:next_shown(view.topline, -1)
    local below = not top and window:next_shown(view.topline, 1)
    window:set_view({ topline = top or below or 1, topfill = below and select(2, window:height(below)) or 0 })
  elseif view.topfill > 0 and view.skipcol > 0 then
    -- Neovim 0.10 scrolls filler in before the rest of a line that is cut off.
    local row = window:row_of(view.topline, view)
    window:set_view({ topfill = math.max(0, row), skipcol = math.max(0, -row) * window:size().columns })
  elseif view.topfill > fill then
    window:set_view({ topfill = fill })
  end
end

---@param hiding comment-pane.Hiding
---@param top integer
---@return boolean
function M.covers(hiding, top)
  return hiding.laid ~= nil and top >= hiding.laid.least_top and top <= hiding.laid.most_top
end

---@param hiding comment-pane.Hiding
---@param leader comment-pane.Leader
---@param is_laid boolean Nothing but the view has changed.
---@param heading integer The way that the view has moved.
function M.arrange(hiding, leader, is_laid, heading)
  local window, laid = leader.window, hiding.laid
  local cursor = window:cursor_line()
  -- Filler at the top of a file stays in view as it grows.
  local stays_at_start = window.win == hiding.window.win and heading == 0 and hiding.at_start
  local line = leader.line_of(cursor)
  if laid and (line < laid.first or line > laid.last) and window:is_current() then
    -- Neovim chose the cursor's row among lines that were not worked out. That row is what the user asked for.
    local row = window:row_of(cursor)
    leader.lay(line, 0)
    window:scroll_to(cursor, row)
    is_laid = true
  end
  -- New rows may push the cursor out of the window. The scroll that brings it back uncovers more lines.
  for _ = 1, 4 do
    local top = leader.line_of(window:view().topline)
    if not (is_laid and M.covers(hiding, top)) then
      leader.lay(top, is_laid and heading or 0)
    end
    if stays_at_start then
      window:scroll_to(1, (select(2, window:height(1))))
      stays_at_start = false
    end
    M.mend_top(window, heading)
    window:call(vim.fn.winline)
    is_laid = true
    if M.covers(hiding, leader.line_of(window:view().topline)) then
      break
    end
  end
  M.mend_top(window, 1)
  -- Among folds and rows that are wrapped by hand, a scroll can leave some lines drawn twice and others not at all.
  if hiding.laid.has_folds or next(hiding.laid.wrapped) then
    hiding.window:redraw()
  end
end

return M
