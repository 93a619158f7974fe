-- Turns off the animated scrolling of snacks.nvim and mini.animate beside a pane, by their own switches.
--
-- They take each scroll back and play it again with Vim's keys, for each window apart, and so it may never arrive.
local M = {}

local SWITCHES = { snacks_scroll = false, minianimate_config = { scroll = { enable = false } } }

---By buffer: the variables that were set here. One that the user has set is left alone.
---@type table<integer, string[]>
local switched = {}

---@param buf integer
local function switch_off(buf)
  switched[buf] = switched[buf] or {}
  for name, value in pairs(SWITCHES) do
    if vim.b[buf][name] == nil then
      vim.b[buf][name] = value
      table.insert(switched[buf], name)
    end
  end
end

---@param buf integer
local function switch_back(buf)
  if vim.api.nvim_buf_is_valid(buf) then
    for _, name in ipairs(switched[buf]) do
      vim.b[buf][name] = nil
    end
  end
  switched[buf] = nil
end

---@param mirrors table<integer, comment-pane.Mirror> All that there are now.
function M.update(mirrors)
  local wanted = {}
  for _, mirror in pairs(mirrors) do
    wanted[mirror.buf] = true
    wanted[mirror.source] = true
  end
  for buf in pairs(switched) do
    if not wanted[buf] then
      switch_back(buf)
    end
  end
  for buf in pairs(wanted) do
    if vim.api.nvim_buf_is_valid(buf) then
      switch_off(buf)
    end
  end
end

return M
