local api = vim.api
local scratch = api.nvim_create_namespace("comment-pane.redraw")

---Has lines drawn again, by putting a highlight on them and taking it off.
---@param buf integer
---@param first integer
---@param last integer
return function(buf, first, last)
  local count = api.nvim_buf_is_loaded(buf) and api.nvim_buf_line_count(buf) or 0
  if first <= count then
    local mark = { end_row = math.min(last, count) - 1, end_col = 0, hl_group = "Normal", strict = false }
    api.nvim_buf_del_extmark(buf, scratch, api.nvim_buf_set_extmark(buf, scratch, first - 1, 0, mark))
  end
end
