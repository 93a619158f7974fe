-- Conceals comments in some windows, and leaves other windows on the same buffer as they are.
--
-- A hidden comment always runs to the end of its line, so blanks are drawn over it. Raising 'conceallevel' instead
-- would also hide the quotes of JSON and the markup of Markdown, and every split would inherit it.
local highlights = require("comment-pane.highlights")
local outline = require("comment-pane.outline")

local M = {}

local api = vim.api
local namespace = api.nvim_create_namespace("comment-pane.veil")
local PRIORITY = 10000

---For each veiled window, the buffer that it is veiled for, by who asked.
---@type table<integer, table<"pane"|"hide", integer>>
local veiled = {}

---@param win integer
local function redraw_window(win)
  if api.nvim_win_is_valid(win) then
    api.nvim__redraw({ win = win, valid = false, flush = false })
  end
end

---@param win integer
---@param owner "pane"|"hide"
---@param buf? integer Nil takes the veil off.
function M.set(win, owner, buf)
  veiled[win] = veiled[win] or {}
  veiled[win][owner] = buf
  if not next(veiled[win]) then
    veiled[win] = nil
  end
  redraw_window(win)
end

---@param buf integer
function M.redraw(buf)
  for win, owners in pairs(veiled) do
    if owners.pane == buf or owners.hide == buf then
      redraw_window(win)
    end
  end
end

---@param win integer
---@return integer? row The one that shows its comment, because the user is typing or selecting there.
local function revealed_row(win)
  if win == api.nvim_get_current_win() and api.nvim_get_mode().mode:find("^[iRvVsS\22\19]") then
    return api.nvim_win_get_cursor(win)[1] - 1
  end
end

---The window being drawn.
---@type { revealed?: integer, width: integer, rows: integer, blank: table }
local drawing

---The columns at which blanks must start to cover a line from `start` on: one more for each screen row.
---@param win integer
---@param row integer
---@param start integer
---@return integer[]
local function cover_columns(win, row, start)
  local columns = { start }
  local width = drawing.width
  local last = drawing.rows > 1 and vim.fn.virtcol({ row + 1, "$" }, false, win) or 0
  if last > width then
    local first = math.max(width, vim.fn.virtcol({ row + 1, start + 1 }, true, win)[1] - 1)
    local from = math.floor(first / width)
    for screen_row = from, math.min(math.floor((last - 1) / width), from + drawing.rows) do
      -- The cell at the edge may be the indent of a wrapped row, or half of a wide character.
      for cell = 1, 3 do
        local col = vim.fn.virtcol2col(win, row + 1, screen_row * width + cell) - 1
        columns[#columns + 1] = col > columns[#columns] and col or nil
      end
    end
  end
  return columns
end

api.nvim_set_decoration_provider(namespace, {
  on_win = function(_, win, buf)
    local owners = veiled[win]
    if not owners or (owners.pane ~= buf and owners.hide ~= buf) then
      return false
    end
    local info = vim.fn.getwininfo(win)[1]
    local width = math.max(1, info.width - info.textoff)
    drawing = { revealed = revealed_row(win), width = width, rows = vim.wo[win].wrap and info.height or 1, blank = { { (" "):rep(width) } } }
  end,
  on_line = function(_, win, buf, row)
    for _, span in ipairs(row ~= drawing.revealed and outline.spans(buf, row) or {}) do
      local mark = { ephemeral = true, priority = PRIORITY, strict = false, end_col = span.stop }
      if span.look == outline.MUTED then
        mark.hl_group = highlights.MUTED
        api.nvim_buf_set_extmark(buf, namespace, row, span.start, mark)
      elseif span.stop > span.start then
        mark.spell = false
        api.nvim_buf_set_extmark(buf, namespace, row, span.start, mark)
        local cover = { ephemeral = true, priority = PRIORITY, strict = false, virt_text = drawing.blank, virt_text_pos = "overlay", hl_mode = "combine" }
        for _, col in ipairs(cover_columns(win, row, span.start)) do
          api.nvim_buf_set_extmark(buf, namespace, row, col, cover)
        end
      end
    end
  end,
})

---@type { win: integer, row: integer }?
local revealed

api.nvim_create_autocmd({ "ModeChanged", "CursorMoved", "CursorMovedI", "WinEnter" }, {
  group = api.nvim_create_augroup("comment-pane.veil", {}),
  callback = function()
    local win = api.nvim_get_current_win()
    local row = veiled[win] and revealed_row(win)
    if revealed and (revealed.win ~= win or revealed.row ~= row) then
      redraw_window(revealed.win)
      revealed = nil
    end
    if row and not revealed then
      revealed = { win = win, row = row }
      redraw_window(win)
    end
  end,
})

return M
