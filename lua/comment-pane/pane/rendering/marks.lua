-- The extmarks that render one row.
local examples = require("comment-pane.pane.rendering.examples")

local M = {}

local api = vim.api
local set_extmark = api.nvim_buf_set_extmark
local namespace = api.nvim_create_namespace("comment-pane.rendering")
---Of the marks that hide a whole row.
local hidden_rows = api.nvim_create_namespace("comment-pane.rendering.hidden")
---Of those that only say that markup starts a paragraph there.
local paragraphs = api.nvim_create_namespace("comment-pane.rendering.paragraphs")
local TAKES_ROWS_AWAY = vim.fn.has("nvim-0.11") == 1

---By the styles of src/markup/model.ts. syntax/commentpane.vim links them.
local GROUPS = {
  code = "commentpaneCode",
  link = "commentpaneLink",
  list = "commentpaneList",
  bold = "commentpaneBold",
  italic = "commentpaneItalic",
  strike = "commentpaneStrike",
  heading = "commentpaneHeading",
  tag = "commentpaneMarkup",
  output = "commentpaneMarkup",
}
local IS_NOT_SPELLED = { code = true, example = true, tag = true }
---That of tree-sitter: over the syntax, and under diagnostics and what other plugins draw.
local PRIORITY = 100

local GAP = { virt_lines = { { { "" } } }, virt_lines_above = true, undo_restore = false }
local INSET = { virt_text = { { "  " } }, virt_text_pos = "inline", hl_mode = "combine", right_gravity = false }

---@param buf integer
---@param of integer A namespace.
---@param first integer
---@param last integer -1 for the last row.
---@return boolean
local function has_marks(buf, of, first, last)
  return #api.nvim_buf_get_extmarks(buf, of, { first - 1, 0 }, last < 0 and -1 or { last - 1, -1 }, { limit = 1 }) > 0
end

---@param buf integer
---@param first integer
---@param last integer -1 for the last row.
---@return boolean changed
function M.clear(buf, first, last)
  local changed = false
  for _, each in ipairs({ namespace, hidden_rows, paragraphs }) do
    if has_marks(buf, each, first, last) then
      api.nvim_buf_clear_namespace(buf, each, first - 1, last)
      changed = true
    end
  end
  return changed
end

---@param mark comment-pane.Mark
---@return vim.api.keyset.set_extmark
local function extmark_of(mark)
  local extmark = { end_col = mark.to, hl_group = GROUPS[mark.style], conceal = mark.shown, url = mark.url }
  extmark.priority, extmark.undo_restore = PRIORITY, false
  if mark.shown == "" then
    -- This is its look in the cursor's row.
    extmark.hl_group = GROUPS.tag
  elseif mark.shown and mark.shown ~= " " then
    -- The character would have the colour of Conceal, which many schemes make hard to see.
    extmark.hl_group = extmark.hl_group or "commentpaneText"
  end
  if mark.shown or IS_NOT_SPELLED[mark.style] then
    extmark.spell = false
  end
  return extmark
end

---@param mirror comment-pane.Mirror
---@param row integer
---@param rendered comment-pane.RenderedRow
---@param listings comment-pane.Listing[]
---@return boolean added
function M.add(mirror, row, rendered, listings)
  local buf = mirror.buf
  if rendered.opens then
    set_extmark(buf, paragraphs, row - 1, 0, { right_gravity = false })
  end
  if rendered.hidden then
    local hidden = extmark_of({ from = 0, to = #rendered.text, shown = "" })
    hidden.conceal_lines, hidden.invalidate = TAKES_ROWS_AWAY and "" or nil, true
    set_extmark(buf, hidden_rows, row - 1, 0, hidden)
    return true
  end
  -- A hidden row that stays is a blank one, and so a gap already.
  if rendered.gap and (TAKES_ROWS_AWAY or not M.is_hidden(buf, row - 1)) then
    set_extmark(buf, namespace, row - 1, 0, GAP)
  end
  if rendered.inset then
    set_extmark(buf, namespace, row - 1, 0, INSET)
  end
  local code = rendered.code
  local runs = code and examples.highlights(listings[code.listing], mirror)[code.index] or {}
  for i = 1, #runs, 3 do
    local run = { end_col = runs[i + 1], hl_group = runs[i + 2], priority = PRIORITY, strict = false }
    set_extmark(buf, namespace, row - 1, runs[i], run)
  end
  for _, mark in ipairs(rendered.marks) do
    set_extmark(buf, namespace, row - 1, mark.from, extmark_of(mark))
  end
  return rendered.gap or #rendered.marks > 0
end

---Whether a row that has been drawn is all markup, and so is taken away, or blank on Neovim 0.10.
---@param buf integer
---@param row integer
---@return boolean
function M.is_hidden(buf, row)
  return row > 0 and has_marks(buf, hidden_rows, row, row)
end

---Whether markup such as `<p>` starts a paragraph in a row that has been drawn, and so gives it a gap.
---@param buf integer
---@param row integer
---@return boolean
function M.opens_paragraph(buf, row)
  return has_marks(buf, paragraphs, row, row)
end

---@param buf integer
---@param row integer
---@param col integer
---@return string? url That of the link there.
function M.url_at(buf, row, col)
  local before = api.nvim_buf_get_extmarks(buf, namespace, { row - 1, 0 }, { row - 1, col }, { details = true })
  for _, mark in ipairs(before) do
    if mark[4].url and mark[4].end_col > col then
      return mark[4].url
    end
  end
end

return M
