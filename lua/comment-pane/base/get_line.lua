---The text of one line of a buffer; empty if there is no such line. Unlike getline(), it keeps NUL bytes as they are.
---@param buf integer
---@param line integer From 1.
---@return string
return function(buf, line)
  return line >= 1 and vim.api.nvim_buf_get_lines(buf, line - 1, line, false)[1] or ""
end
