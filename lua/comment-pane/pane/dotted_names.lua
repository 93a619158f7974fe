-- Keeps a name such as `os.path.join` on one row of the pane.
-- 'linebreak' breaks after any character in 'breakat', and that option has no local value. So the full stop is taken
-- out of it for as long as a pane shows, unless the user has set it.
local M = {}

local api = vim.api

local DEFAULT = api.nvim_get_option_info2("breakat", {}).default --[[@as string]]
local WITHOUT_DOT = DEFAULT:gsub("%.", "")

local is_borrowed = false

---@param win integer
---@return boolean
local function shows_pane(win)
  return vim.bo[api.nvim_win_get_buf(win)].filetype == "commentpane"
end

local function give_back()
  if not is_borrowed or vim.iter(api.nvim_list_wins()):any(shows_pane) then
    return
  end
  is_borrowed = false
  if vim.o.breakat == WITHOUT_DOT then
    vim.o.breakat = DEFAULT
  end
end

---@param buf integer The buffer that a pane's window has just been given.
function M.keep_whole(buf)
  -- A session that has "options" brings the borrowed value back.
  if vim.o.breakat == DEFAULT or vim.o.breakat == WITHOUT_DOT then
    is_borrowed = true
    vim.o.breakat = WITHOUT_DOT
  end
  api.nvim_create_autocmd("BufWinLeave", { buffer = buf, once = true, callback = vim.schedule_wrap(give_back) })
end

return M
