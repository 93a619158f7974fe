-- Conceals comments in some windows, and leaves other windows on the same buffer as they are.
--
-- A hidden comment always runs to the end of its line, so blanks are drawn over it. Raising 'conceallevel' instead
-- would also hide the quotes of JSON and the markup of Markdown, and every split would inherit it.
local highlights = require("comment-pane.view.highlights")
local outline = require("comment-pane.view.comments")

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

---@param win integer
---@param row integer
---@return boolean
local function shows_fold_text(win, row)
  return vim.wo[win].foldtext ~= ""
    and api.nvim_win_call(win, function()
      return vim.fn.foldclosed(row + 1) > 0
    end)
end

---Draws blanks over a line from `start` on.
---@param win integer
---@param buf integer
---@param row integer
---@param start integer
local function cover(win, buf, row, start)
  local mark = {
    ephemeral = true,
    priority = PRIORITY,
    strict = false,
    virt_text = drawing.blank,
    virt_text_pos = "overlay",
    hl_mode = "combine",
  }
  api.nvim_buf_set_extmark(buf, namespace, row, start, mark)
  local width = drawing.width
  local cells = drawing.rows > 1 and vim.fn.virtcol({ row + 1, "$" }, false, win) - 1 or 0
  if cells <= width then
    return
  end
  -- Each further screen row is covered from its left edge, by a mark that is sure to be on it.
  mark.virt_text_pos, mark.virt_text_win_col = nil, 0
  local first = math.ceil(vim.fn.virtcol({ row + 1, start + 1 }, true, win)[2] / width)
  for screen_row = first, math.min(math.ceil(cells / width) - 1, first + drawing.rows) do
    local middle = screen_row * width + math.ceil(width / 2)
    local col = middle > cells and vim.fn.col({ row + 1, "$" }, win) or vim.fn.virtcol2col(win, row + 1, middle)
    api.nvim_buf_set_extmark(buf, namespace, row, col - 1, mark)
  end
end

api.nvim_set_decoration_provider(namespace, {
  on_win = function(_, win, buf)
    local owners = veiled[win]
    if not owners or (owners.pane ~= buf and owners.hide ~= buf) then
      return false
    end
    local info = vim.fn.getwininfo(win)[1]
    local width = math.max(1, info.width - info.textoff)
    drawing = {
      revealed = revealed_row(win),
      width = width,
      rows = vim.wo[win].wrap and info.height or 1,
      blank = { { (" "):rep(width) } },
    }
  end,
  on_line = function(_, win, buf, row)
    for _, span in ipairs(row ~= drawing.revealed and outline.spans(buf, row) or {}) do
      local mark = { ephemeral = true, priority = PRIORITY, strict = false, end_col = span.stop }
      if span.look == outline.MUTED then
        mark.hl_group = highlights.MUTED
        api.nvim_buf_set_extmark(buf, namespace, row, span.start, mark)
      elseif span.stop > span.start and not shows_fold_text(win, row) then
        mark.spell = false
        api.nvim_buf_set_extmark(buf, namespace, row, span.start, mark)
        cover(win, buf, row, span.start)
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
