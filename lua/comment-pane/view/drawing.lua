-- Draws a window without its comments. Nothing here is stored in the buffer, so nothing can move out of place.
local scheduler = require("comment-pane.view.scheduler")

local api = vim.api
local namespace = api.nvim_create_namespace("comment-pane.drawing")
---Over the highlighting of the text, and under other plugins' virtual text, whose default is 4096.
local PRIORITY = 1000
local IS_RECENT = vim.fn.has("nvim-0.12") == 1

-- The pane's syntax has its own groups, in syntax/commentpane.vim.
local LINKS = {
  CommentPaneCurrent = "CursorLine",
  CommentPaneDim = "Comment",
  CommentPaneDoc = "Special",
  CommentPaneMuted = "NonText",
}
for name, link in pairs(LINKS) do
  vim.cmd.highlight({ "default", "link", name, link })
end

---Of the window being drawn: its side, how it hides comments, and its width if it wraps and has no gutter.
---@type comment-pane.Side?, comment-pane.HiddenWindow?, integer?
local side, hidden, bare_width

---@param buf integer
---@param row integer
---@param col integer
---@param mark vim.api.keyset.set_extmark
local function draw(buf, row, col, mark)
  mark.ephemeral, mark.strict, mark.priority = true, false, PRIORITY
  api.nvim_buf_set_extmark(buf, namespace, row, col, mark)
end

---@param line integer
---@return boolean
local function shows_fold_text(line)
  return side:call(function()
    return vim.wo.foldtext ~= "" and vim.fn.foldclosed(line) > 0
  end)
end

---If a search matches at the end of a full row that is all concealed, Neovim 0.10 corrupts its heap.
---@param win integer
---@param line integer
---@return boolean
local function fills_bare_row(win, line)
  local cells = bare_width and vim.fn.virtcol({ line, "$" }, false, win) - 1 or 0
  return cells > 0 and cells % bare_width == 0
end

---Draws blanks over a line from `start` on, but not over the virtual text after it.
---@param win integer
---@param buf integer
---@param row integer
---@param start integer
local function cover(win, buf, row, start)
  local size = side:size()
  local width = size.columns
  local from = vim.fn.virtcol({ row + 1, start + 1 }, true, win)[1] - 1
  local cells = vim.fn.virtcol({ row + 1, "$" }, false, win) - 1
  local function blanks(count)
    return { virt_text = { { (" "):rep(count) } }, hl_mode = "combine" }
  end
  local wraps = vim.wo[win].wrap
  local first = blanks(math.min(cells - from, wraps and width or 10000))
  first.virt_text_pos = "overlay"
  draw(buf, row, start, first)
  if not wraps then
    return
  end
  -- Each further screen row is covered from its left edge, by a mark that is sure to be on it.
  local next_row = math.floor(from / width) + 1
  for screen_row = next_row, math.min(math.ceil(cells / width) - 1, next_row + size.rows) do
    local middle = screen_row * width + math.ceil(width / 2)
    local col = middle > cells and vim.fn.col({ row + 1, "$" }, win) or vim.fn.virtcol2col(win, row + 1, middle)
    local further = blanks(math.min(width, cells - screen_row * width))
    further.virt_text_win_col = 0
    draw(buf, row, col - 1, further)
  end
end

---@param win integer
---@param buf integer
---@param row integer
local function draw_line(win, buf, row)
  if side:is_blank(row + 1) then
    draw(buf, row, 0, { virt_text = { { (" "):rep(vim.o.columns) } }, virt_text_win_col = 0 })
    return cover(win, buf, row, 0)
  end
  local look = hidden and hidden.looks:look(row + 1) or 0
  if look == 0 or hidden.open:shows(row + 1) then
    return
  end
  if type(look) == "table" then
    -- After the hidden part come the start and the end of each comment that stays in view.
    for i = 2, #look, 2 do
      draw(buf, row, look[i], { end_col = look[i + 1], hl_group = "CommentPaneMuted" })
    end
  end
  local start = hidden.looks:start(row + 1)
  if start and hidden.conceals and not fills_bare_row(win, row + 1) then
    draw(buf, row, start, { end_row = row + 1, end_col = 0, conceal = "", spell = false })
  elseif start and not shows_fold_text(row + 1) then
    draw(buf, row, start, { end_row = row + 1, end_col = 0, spell = false })
    cover(win, buf, row, start)
  end
end

local provider = {
  on_win = function(_, win, buf)
    side = select(2, scheduler.page_of(win))
    hidden = scheduler.pages[win] and scheduler.pages[win].hidden
    local info = not IS_RECENT and hidden and vim.wo[win].wrap and vim.fn.getwininfo(win)[1]
    bare_width = info and info.textoff == 0 and info.width or nil
    return (side ~= nil and side.blank ~= nil)
      or (hidden ~= nil and hidden.looks.buf == buf and not scheduler.shows_preview(buf))
  end,
}
if IS_RECENT then
  function provider.on_range(_, win, buf, first, first_col, last, last_col)
    last = last_col > 0 and last or last - 1
    for row = first, math.max(first_col > 0 and first or 0, last) do
      draw_line(win, buf, row)
    end
    return last + 1, 0
  end
else
  function provider.on_line(_, win, buf, row)
    draw_line(win, buf, row)
  end
end
api.nvim_set_decoration_provider(namespace, provider)
