-- Lays a pane out beside its code.
local current = require("comment-pane.pane.layout.current")
local flow = require("comment-pane.pane.layout.flow")
local folds = require("comment-pane.pane.layout.folds")
local following = require("comment-pane.view.following")
local levelling = require("comment-pane.pane.layout.levelling")
local margin = require("comment-pane.pane.layout.margin")
local pages = require("comment-pane.view.page")
local prose = require("comment-pane.pane.layout.prose")
local rendering = require("comment-pane.pane.rendering")
local summaries = require("comment-pane.pane.layout.summaries")

local M = {}

local api = vim.api

---Filler would put a diff out of line with the window beside it.
---@param pane comment-pane.Pane
---@return boolean
local function flows(pane)
  local win = pane.code.win
  if pane.layout == "flow" or not vim.wo[win].diff then
    return pane.layout == "flow"
  end
  return pane.layout == "prose"
    or vim.iter(api.nvim_tabpage_list_wins(0)):any(function(other)
      return vim.wo[other].diff and api.nvim_win_get_position(other)[2] ~= api.nvim_win_get_position(win)[2]
    end)
end

---In `aligned` and `flow`, each line has the row of the same number.
---@param pane comment-pane.Pane
---@param near comment-pane.NearbyLines
---@return comment-pane.Section[]
---@return comment-pane.Item[] rows
local function line_sections(pane, near)
  local count, sections, rows = pane.comments:line_count(), {}, {}
  for _, item in ipairs(near.items) do
    if item.last <= count then
      table.insert(sections, { line = item.first, row = item.first })
      table.insert(rows, item)
    end
  end
  return sections, rows
end

---@param pane comment-pane.Pane
---@param near comment-pane.NearbyLines
---@return boolean is_level
local function lay_out(pane, near)
  local comments = pane.comments
  comments:clear_filler()
  rendering.draw(pane, near)
  local sections, rows = (pane.layout == "prose" and prose.sections or line_sections)(pane, near)
  folds.set(comments, rows)
  pane.layouts = pane.layouts + 1
  if flows(pane) then
    return false
  end
  levelling.measure(comments, pane.mirror.map:span(near.first, near.last))
  levelling.fill(pane.code, comments, sections)
  return true
end

---Starts to hide the code's comments, and to keep the pane beside them.
---@param pane comment-pane.Pane
function M.start(pane)
  local style = pane.layout == "prose" and prose.style(pane) or { unwrap = pane.layout == "flow" }
  pane.layouts = 0
  pane.signs = {}
  pane.highlighted = nil
  pane.code_highlight = nil
  pane.flowed = nil
  pane.page = pages.open(pane.code, pane.mirror.looks, style, {
    side = pane.comments,
    key = function()
      return ("%s %d %s"):format(pane.mirror.map:key(), summaries.entered_comment(pane), flows(pane))
    end,
    line_of = function(row)
      return pane.mirror.map:anchor(row)
    end,
    lay_out = function(near)
      return lay_out(pane, near)
    end,
  })
end

---@param pane comment-pane.Pane
function M.update(pane)
  local code, comments, page = pane.code, pane.comments, pane.page
  if comments:is_current() then
    folds.follow_opening(pane)
  end
  if page.key and rendering.draw(pane, page.hidden.near) then
    page:invalidate()
  end
  if flows(pane) then
    flow.update(pane)
  else
    if comments:is_current() and page.key and not page.sides[2] then
      -- A diff has just ended. The pane must be a side of the page to lead, or the code's view would move its cursor.
      page:lay_out(code:cursor_line(), 0)
      page:invalidate()
    end
    following.update(page)
    local leader, follower = code, comments
    if comments:is_current() then
      leader, follower = comments, code
    end
    if pane.layout == "aligned" and not follower.blank then
      follower:move_cursor(leader:cursor_line())
    end
  end
  if pane.layout == "prose" then
    margin.draw(pane)
  end
  current.highlight(pane)
end

---What the next command depends on: which comments are open in the code, and which are folded in the pane.
---@param pane comment-pane.Pane
function M.after_command(pane)
  pane.page.hidden.open:update()
  if summaries.entered_comment(pane) > 0 then
    M.update(pane)
  end
end

---@param pane comment-pane.Pane
function M.verify(pane)
  if pane.layout == "prose" and pane.page.key and pane.comments.items[1] then
    margin.find_signs(pane)
  end
  pane.page:verify()
end

return M
