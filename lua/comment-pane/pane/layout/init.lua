-- Keeps a pane level with its code. It runs before every redraw, so it does only what has become necessary.
local arranging = require("comment-pane.view.arranging")
local current = require("comment-pane.pane.layout.current")
local folds = require("comment-pane.pane.layout.folds")
local frames = require("comment-pane.view.scheduler")

local M = {}

local api = vim.api

---@type table<string, comment-pane.Layout>
M.by_name = {
  aligned = require("comment-pane.pane.layout.aligned"),
  flow = require("comment-pane.pane.layout.flow"),
  prose = require("comment-pane.pane.layout.prose"),
}

---@param name any
---@return boolean
function M.is_known(name)
  return name == "auto" or M.by_name[name] ~= nil
end

---How the last update left a pane.
---@class comment-pane.Frame
---@field tops table<comment-pane.Side, comment-pane.Top>
---@field leader comment-pane.Side The side that the user moved.
---@field line integer Its cursor's.
---@field win integer The current window.
---@field ticks integer
---@field key string
---@field level comment-pane.Section[]
---@field measure string Of the pane's side.
---@field columns integer Of the pane's side.
---@field measured? boolean No redraw has come since it was measured.
---@field highlighted? string

---@param a comment-pane.Top
---@param b comment-pane.Top
---@return integer heading Zero if they are the same.
local function heading_of(a, b)
  local lines = b.topline - a.topline
  return lines ~= 0 and lines or a.topfill - b.topfill + b.skipcol - a.skipcol
end

---The rows in view are all that typing can make taller. After any other edit the looks have changed too.
---@param comments comment-pane.Side
---@param top integer
---@return string
local function measure(comments, top)
  local size = comments:size()
  return ("%d %d %d %d"):format(comments:distance(top, top + size.rows), size.top, size.rows, size.columns)
end

---The current window leads, unless only the other one was scrolled, as with the mouse.
---@param pane comment-pane.Pane
---@param headings table<comment-pane.Side, integer>
---@param is_still boolean Nothing but the user can have scrolled the other.
---@return comment-pane.Side
local function leader_of(pane, headings, is_still)
  local last = pane.last
  local own = pane.comments:is_current() and pane.comments or pane.code:is_current() and pane.code
  if not last or (own and last.win ~= own.win) then
    return own or pane.code
  end
  local first = own or last.leader
  local other = first == pane.code and pane.comments or pane.code
  return is_still and headings[other] ~= 0 and headings[first] == 0 and other or first
end

---Whether the user is typing in the pane, into a line that has not come to wrap in the code.
---@param pane comment-pane.Pane
---@return boolean
local function types_unseen(pane)
  local line = pane.mirror:is_typing() and pane.mirror.map:lines(pane.comments:cursor_line())
  return line and line <= pane.code:line_count() and pane.code:height(line) <= 1
end

---@param pane comment-pane.Pane
---@param moment comment-pane.Moment
local function match_winbar(pane, moment)
  local wanted = pane.code:size().winbar
  if wanted == pane.comments:size().winbar then
    return
  elseif moment == "drawing" then
    return vim.schedule(function()
      pane.hiding.laid = nil
      frames.run()
    end)
  end
  vim.wo[pane.comments.win][0].winbar = wanted and " " or ""
end

---@param pane comment-pane.Pane
---@param leader comment-pane.Side
---@param is_laid boolean
---@param heading integer
---@param is_edited boolean
---@return comment-pane.Section[] level
local function arrange(pane, leader, is_laid, heading, is_edited)
  local layout, map = M.by_name[pane.layout], pane.mirror.map
  local level = pane.last and pane.last.level or {}
  local function lay(line, towards)
    level = layout.lay(pane, line, towards)
  end
  if is_edited and not is_laid and leader == pane.comments and layout.steady and pane.last then
    level, is_laid = layout.steady(pane), true
  end
  leader:set_blank(false)
  leader:drop_passed_pad()
  arranging.arrange(pane.hiding, {
    window = leader,
    lay = lay,
    line_of = function(line)
      return leader == pane.code and line or map:anchor(line)
    end,
  }, is_laid, heading)
  leader:drop_passed_pad()
  layout.scroll(pane, level, leader)
  local top = pane.code:view().topline
  if top < pane.hiding.laid.first or top > pane.hiding.laid.most_top then
    -- The pane was scrolled deep into one comment, and the code has run on beside it.
    lay(top, 0)
    layout.scroll(pane, level, leader)
  end
  layout.point(pane, leader)
  return level
end

---@param pane comment-pane.Pane
---@param moment comment-pane.Moment
local function update(pane, moment)
  local code, comments, hiding, last = pane.code, pane.comments, pane.hiding, pane.last
  local layout, win = M.by_name[pane.layout], api.nvim_get_current_win()
  hiding:follow_cursor()
  local ticks = api.nvim_buf_get_changedtick(pane.mirror.buf) + api.nvim_buf_get_changedtick(pane.mirror.source)
  local headings = {}
  for _, side in ipairs({ code, comments }) do
    headings[side] = last and heading_of(last.tops[side], side:top()) or 0
  end
  local is_edited = not last or last.ticks ~= ticks
  local is_scrolled = headings[code] ~= 0 or headings[comments] ~= 0
  local measuring = is_edited or is_scrolled or (moment == "drawing" and not last.measured)
  local is_unseen = is_edited and not is_scrolled and types_unseen(pane)
  local key = pane.mirror.map:key()
  local is_laid = last ~= nil
    and not (win == comments.win and folds.follow_opening(pane))
    and key == last.key
    and hiding:is_laid(measuring and not is_unseen)
    and (not measuring or last.measure == measure(comments, last.tops[comments].topline))

  local leader = leader_of(pane, headings, is_laid and not is_edited and (not layout.may_lead or layout.may_lead()))
  local own = win == comments.win and comments or win == code.win and code or leader
  local is_moved = not last or last.win ~= win or last.line ~= own:cursor_line()
  if not is_laid or is_scrolled or (is_moved and (layout.scrolls_with_cursor or last.win ~= win)) then
    if not is_laid then
      match_winbar(pane, moment)
    end
    local pad = code.pad
    local level = arrange(pane, leader, is_laid, headings[leader], is_edited)
    hiding:seal(not pad and not code.pad)
    last = {
      highlighted = is_laid and last.highlighted or nil,
      level = level,
      leader = leader,
      key = key,
      tops = { [code] = code:top(), [comments] = comments:top() },
    }
    last.measure, last.columns = measure(comments, last.tops[comments].topline), comments:size().columns
    is_moved = true
  elseif is_moved then
    layout.point(pane, own)
  end
  if is_moved or is_edited then
    last.highlighted = current.highlight(pane, own, layout.marks_code, last.highlighted)
    if hiding.laid.has_folds then
      -- Neovim 0.10 draws single lines on the wrong rows under a fold with filler.
      code:redraw()
    end
  end
  last.win, last.ticks, last.line = win, ticks, own:cursor_line()
  last.measured = moment ~= "drawing" and (measuring or last.measured)
  pane.last = last
end

---@param pane comment-pane.Pane
---@param moment comment-pane.Moment
function M.update(pane, moment)
  update(pane, moment)
  -- A scroll may have taken the cursor along, onto a comment.
  if pane.code:is_current() and pane.code:cursor_line() ~= pane.hiding.cursor.line then
    update(pane, moment)
  end
end

---Neovim learns how wide the pane's margin is only as it draws it.
---@param pane comment-pane.Pane
---@return boolean
function M.was_altered(pane)
  local last, columns = pane.last, pane.comments:size().columns
  if last and last.columns ~= columns then
    last.key, last.columns = "", columns
    return true
  end
  return pane.hiding:was_altered()
end

return M
