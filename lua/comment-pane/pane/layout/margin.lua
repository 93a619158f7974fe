-- The margin of the prose layout: a dot where a comment starts, and the signs of the lines that are collapsed.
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

---@param pane comment-pane.Pane
function M.draw(pane)
  local side, old = pane.comments, pane.margin
  if old and old.items == side.items and old.signs == pane.signs and old.blank == side.blank then
    return
  end
  pane.margin = { items = side.items, signs = pane.signs, blank = side.blank }
  side.signs:clear()
  for _, item in ipairs(side.items) do
    local sign = pane.signs[item.first] or { sign_text = " ", sign_hl_group = "CommentPaneMuted" }
    local dot = starts_comment(pane.mirror, item.first) and (vim.o.ambiwidth == "double" and "*" or "•") or ""
    local text = sign.sign_text:gsub("(%S) $", "%1")
    text = vim.api.nvim_strwidth(text) < 2 and text .. dot or text
    if text ~= " " and not side:is_blank(item.first) then
      side.signs:add(item.first, { sign_text = text, sign_hl_group = sign.sign_hl_group })
    end
  end
end

return M
