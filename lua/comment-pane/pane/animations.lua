-- Turns off the animated scrolling of snacks.nvim and mini.animate beside a pane, by their own switches.
--
-- They take each scroll back and play it again with Vim's keys, for each window apart, and so it may never arrive.
local M = {}

local SWITCHES = { snacks_scroll = false, minianimate_config = { scroll = { enable = false } } }

---By buffer: the variables that were set here. One that the user has set is left alone.
---@type table<integer, string[]>
local switched = {}

---@param mirrors table<integer, comment-pane.Mirror> All that there are now.
function M.update(mirrors)
  local wanted = {}
  for _, mirror in pairs(mirrors) do
    wanted[mirror.buf], wanted[mirror.source] = true, true
  end
  for buf, names in pairs(switched) do
    for _, name in ipairs(not wanted[buf] and vim.api.nvim_buf_is_valid(buf) and names or {}) do
      vim.b[buf][name] = nil
    end
    switched[buf] = wanted[buf] and names or nil
  end
  for buf in pairs(wanted) do
    switched[buf] = switched[buf] or {}
    for name, value in pairs(vim.api.nvim_buf_is_valid(buf) and SWITCHES or {}) do
      if vim.b[buf][name] == nil then
        vim.b[buf][name] = value
        table.insert(switched[buf], name)
      end
    end
  end
end

return M
