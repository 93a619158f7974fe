-- Reads paths as JSON, and prints the filetype that Neovim gives each.
local filetypes = {}
for index, path in ipairs(vim.json.decode(io.read("*a"))) do
  local buf = vim.api.nvim_create_buf(false, true)
  local ok, filetype = pcall(function()
    vim.api.nvim_buf_set_lines(buf, 0, -1, false, vim.fn.readfile(path, "", 500))
    return vim.filetype.match({ buf = buf, filename = path })
  end)
  filetypes[index] = ok and filetype or ""
  vim.api.nvim_buf_delete(buf, { force = true })
end
io.write(vim.json.encode(filetypes))
