-- The margin of the prose layout: a dot where a comment starts, and the signs of the lines that are collapsed.
local drawing = require("comment-pane.view.drawing")
local mirrors = require("comment-pane.pane.mirror")
local rendering = require("comment-pane.pane.rendering")

local M = {}

local api = vim.api

---Three columns, because Neovim writes "<<<" there when a paragraph is scrolled halfway out.
M.STATUSCOLUMN = "%{%v:virtnum ? '   ' : v:lua.require'comment-pane.pane.layout.margin'.text()%}"

---By the pane's window: the sign of each row, and what they were found from.
---@type table<integer, { key: string, rows: table<integer, vim.api.keyset.extmark_details> }>
M.signs = {}

---Whether a row is the first of its comment that shows.
---@param mirror comment-pane.Mirror
---@param row integer
---@return boolean
local function starts_comment(mirror, row)
  local map = mirror.map --[[@as comment-pane.Paragraphs]]
  if rendering.is_hidden(mirror.buf, row) then
    return false
  end
  while not map:starts(row) and rendering.is_hidden(mirror.buf, row - 1) do
    row = row - 1
  end
  return map:starts(row)
end

---@return string format
function M.text()
  local row, win = vim.v.lnum, api.nvim_get_current_win()
  local mirror = mirrors.all[api.nvim_get_current_buf()]
  if not mirror or mirror.comments.shape ~= "paragraphs" or drawing.is_blank(win, row) then
    return "   "
  end
  local dot = starts_comment(mirror, row) and (vim.o.ambiwidth == "double" and "*" or "•") or " "
  local sign = M.signs[win] and M.signs[win].rows[row]
  local text = sign and vim.trim(sign.sign_text) or ""
  local left = text == "" and " " or ("%%#%s#%s"):format(sign.sign_hl_group or "SignColumn", (text:gsub("%%", "%%%%")))
  return left .. "%#CommentPaneMuted#" .. (api.nvim_strwidth(text) < 2 and dot or "") .. " "
end

---Finds the signs near the view. No event tells of them, and some plugins place theirs during a redraw.
---@param pane comment-pane.Pane
---@return boolean changed
function M.find_signs(pane)
  local hidden, source, win = pane.page.hidden, pane.mirror.source, pane.comments.win
  local near, found = hidden.near, {}
  if near and near.collapsed[1] then
    for _, mark in
      ipairs(api.nvim_buf_get_extmarks(source, -1, { near.first - 1, 0 }, { near.last - 1, -1 }, { type = "sign" }))
    do
      found[#found + 1] = hidden.open:is_closed(mark[2] + 1) and mark[1] .. ":" .. mark[2] or nil
    end
  end
  local key = found[1] and table.concat(found, " ") .. pane.mirror.map:key()
  if key == (M.signs[win] and M.signs[win].key) then
    return false
  end
  local rows, options = {}, { type = "sign", details = true }
  for _, mark in
    ipairs(key and api.nvim_buf_get_extmarks(source, -1, { near.first - 1, 0 }, { near.last - 1, -1 }, options) or {})
  do
    local row, sign = pane.mirror.map:row(mark[2] + 1), mark[4]
    row = pane.comments.items[pane.comments:index_of_line(row)]
    if row and sign.sign_text and hidden.open:is_closed(mark[2] + 1) then
      rows[row.first] = rows[row.first] and rows[row.first].priority > sign.priority and rows[row.first] or sign
    end
  end
  M.signs[win] = key and { key = key, rows = rows } or nil
  return true
end

return M
