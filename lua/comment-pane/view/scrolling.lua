-- The scroll keys and the wheel move a page by rows. Neovim's own stick, skip or turn back among collapsed lines and
-- tall filler, so they are used only where there are none.
local mappings = require("comment-pane.view.mappings")
local scheduler = require("comment-pane.view.scheduler")

local M = {}

local api = vim.api

---@alias comment-pane.ScrollUnit "row"|"half"|"page"|"wheel"
---@alias comment-pane.Scroll { rows: integer, unit?: comment-pane.ScrollUnit } Up if the rows are negative.

---@type table<string, [comment-pane.ScrollUnit, 1|-1]>
-- stylua: ignore
local KEYS = {
  ["<C-E>"] = { "row", 1 }, ["<C-Y>"] = { "row", -1 }, ["<C-D>"] = { "half", 1 }, ["<C-U>"] = { "half", -1 },
  ["<C-F>"] = { "page", 1 }, ["<PageDown>"] = { "page", 1 }, ["<S-Down>"] = { "page", 1 },
  ["<C-B>"] = { "page", -1 }, ["<PageUp>"] = { "page", -1 }, ["<S-Up>"] = { "page", -1 },
  ["<ScrollWheelDown>"] = { "wheel", 1 }, ["<ScrollWheelUp>"] = { "wheel", -1 },
}

---@type table<comment-pane.Page, true>
local pages = {}

---@param unit comment-pane.ScrollUnit
---@return comment-pane.Page?
---@return comment-pane.Side?
local function target_of(unit)
  local win = unit == "wheel" and vim.fn.getmousepos().winid or api.nvim_get_current_win()
  for page in pairs(pages) do
    for _, side in ipairs(page.sides) do
      if side.win == win and side.items[1] then
        return page, side
      end
    end
  end
end

---@param side comment-pane.Side
---@param unit comment-pane.ScrollUnit
---@param direction 1|-1
---@return comment-pane.Scroll
local function scroll_of(side, unit, direction)
  local rows = unit == "row" and vim.v.count1
    or unit == "half" and (vim.v.count > 0 and math.min(vim.v.count, side.rows) or vim.wo.scroll)
    or unit == "page" and vim.v.count1 * math.max(1, side.rows - 2)
    or tonumber(vim.o.mousescroll:match("ver:(%d+)") or 3)
  return { rows = direction * rows, unit = unit }
end

---@param unit comment-pane.ScrollUnit
---@param direction 1|-1
---@return boolean moved
function M.scroll(unit, direction)
  scheduler.update()
  local page, side = target_of(unit)
  if not (page and side) then
    return false
  end
  local scroll = scroll_of(side, unit, direction)
  if unit == "half" and vim.v.count > 0 then
    vim.wo.scroll = math.abs(scroll.rows)
  end
  local moved = page:scroll(side, scroll)
  if moved and vim.o.startofline and (unit == "half" or unit == "page") then
    vim.fn.cursor(0, math.max(1, vim.fn.match(api.nvim_get_current_line(), [[\S]]) + 1))
  end
  return moved or unit == "row" or unit == "wheel"
end

---@type comment-pane.KeyActions
local ACTIONS = { n = {}, x = {}, i = {} }
for key, scroll in pairs(KEYS) do
  local unit = scroll[1]
  local command = mappings.command(("'comment-pane.view.scroll_keys'.scroll('%s', %d)"):format(unit, scroll[2]))
  local function action()
    local page, side = target_of(unit)
    -- Under 'concealcursor', Vim's CTRL-D and CTRL-U often draw the whole window and not half of it.
    local is_vims = not (page and side)
      or (unit ~= "half" and page:can_vim_scroll(side, scroll_of(side, unit, scroll[2]).rows))
    return not is_vims and command or nil
  end
  key = vim.keycode(key)
  ACTIONS.n[key], ACTIONS.x[key], ACTIONS.i[key] = action, action, unit == "wheel" and action or nil
end

---@param page comment-pane.Page
---@param side comment-pane.Side
---@return fun() detach
function M.attach(page, side)
  local release = mappings.add(api.nvim_win_get_buf(side.win), ACTIONS)
  pages[page] = true
  return function()
    pages[page] = nil
    release()
  end
end

return M
