-- Shows the file's name and the layout in a pane's status line. Its buffer keeps its name, which sessions go by.
local M = {}

local api = vim.api

---What Neovim draws while 'statusline' is empty.
local BUILT_IN = "%<%f %h%m%r%=%{% !&ruler ? '' : &rulerformat == '' ? '%-14.(%l,%c%V%) %P' : &rulerformat %}"

---What each pane's window was last given.
---@type table<comment-pane.Pane, string>
local given = setmetatable({}, { __mode = "k" })

---@param format string A value of 'statusline'.
---@param layout string
---@return string format Empty, so that the global one is used, if it has no item for the file's name.
local function with_layout(format, layout)
  local has_name = false
  local changed = format:gsub("%%[-%d.]*(.)", function(item)
    if item:find("[fFt]") and not has_name then
      has_name = true
      -- The last part of the buffer's name is the file's.
      return ("%%t [%s]"):format(layout)
    end
  end)
  return has_name and not vim.startswith(format, "%!") and changed or ""
end

---Follows the user's 'statusline'. One that they or a plugin have set for this window stays.
---@param pane comment-pane.Pane
function M.update(pane)
  local win = pane.comments.win
  local layout = pane.choice.layout == "brief" and "brief" or pane.layout
  vim.w[win].comment_pane_layout = layout
  local own = api.nvim_get_option_value("statusline", { win = win, scope = "local" })
  if own == "" or own == given[pane] then
    given[pane] = with_layout(vim.go.statusline == "" and BUILT_IN or vim.go.statusline, layout)
    vim.wo[win][0].statusline = given[pane]
  end
end

return M
