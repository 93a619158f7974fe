-- The margin of the prose layout: the signs of the lines that are collapsed, and a dot where a comment starts.
-- The dot of a doc comment has a colour of its own.
local rendering = require("comment-pane.pane.rendering")

local M = {}

---Whether a row is the first of its comment that shows.
---@param mirror comment-pane.Mirror
---@param row integer
---@return boolean
local function starts_comment(mirror, row)
  local map, is_hidden = mirror.map, rendering.is_hidden(mirror.buf, row)
  while not map:starts(row) and rendering.is_hidden(mirror.buf, row - 1) do
    row = row - 1
  end
  return map:starts(row) and not is_hidden
end

---Finds the signs of the collapsed lines. No event tells of them, and some plugins place theirs during a redraw.
---@param pane comment-pane.Pane
function M.find_signs(pane)
  local near, signs = pane.page.hidden.near, {}
  local from, to, options = { near.first - 1, 0 }, { near.last - 1, -1 }, { type = "sign", details = true }
  local marks = near.collapsed[1] and vim.api.nvim_buf_get_extmarks(pane.mirror.source, -1, from, to, options)
  for _, mark in ipairs(marks or {}) do
    if mark[4].sign_text and pane.page.hidden.open:is_closed(mark[2] + 1) then
      local row = pane.comments:item_of_line(pane.mirror.map:row(mark[2] + 1)).first
      signs[row] = signs[row] and signs[row].priority > mark[4].priority and signs[row] or mark[4]
    end
  end
  pane.signs = vim.deep_equal(signs, pane.signs) and pane.signs or signs
end

---A comment is pushed down by another that describes the same line, as a trailing one is by the one above that line.
---@param pane comment-pane.Pane
---@param item comment-pane.Placed The first row of a comment.
---@return string label How many screen rows further up its line is, as in 'relativenumber'. A space if it is beside it.
local function way_up(pane, item)
  local map = pane.mirror.map --[[@as comment-pane.Paragraphs]]
  local line = map:anchor(item.first)
  local beside = pane.code.items[pane.code:index_of_line(line)]
  -- On Neovim 0.10 a comment may start with rows of markup, which are blank.
  local top = pane.comments:item_of_line(map:comment(item.first, math.huge) or item.first)
  if not beside or beside.first > line or map:stands_alone(item.first) or top.y < beside.y + beside.rows then
    return " "
  end
  local rows = item.y - beside.y
  return rows < 10 and tostring(rows) or "^"
end

---@param pane comment-pane.Pane
---@param item comment-pane.Placed
---@return vim.api.keyset.set_extmark? sign
local function sign_of(pane, item)
  local map = pane.mirror.map --[[@as comment-pane.Paragraphs]]
  local dot = starts_comment(pane.mirror, item.first) and (vim.o.ambiwidth == "double" and "*" or "•") or ""
  local collapsed = pane.signs[item.first]
  if collapsed then
    local text = collapsed.sign_text:gsub("(%S) $", "%1")
    return {
      sign_text = vim.api.nvim_strwidth(text) < 2 and text .. dot or text,
      sign_hl_group = collapsed.sign_hl_group,
    }
  elseif dot ~= "" then
    local group = map:is_doc_comment(item.first) and "CommentPaneDoc" or "CommentPaneMuted"
    return { sign_text = way_up(pane, item) .. dot, sign_hl_group = group }
  end
end

---@param pane comment-pane.Pane
function M.draw(pane)
  local side, old = pane.comments, pane.margin
  if old and old.items == side.items and old.signs == pane.signs and old.blank == side.blank then
    return
  end
  pane.margin = { items = side.items, signs = pane.signs, blank = side.blank }
  side.signs:clear()
  for _, item in ipairs(side.items) do
    local sign = not side:is_blank(item.first) and sign_of(pane, item)
    if sign then
      side.signs:add(item.first, sign)
    end
  end
end

return M
