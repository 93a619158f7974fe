-- Reads paths as JSON, opens each, and prints the filetypes as JSON.
vim.cmd("set modeline noswapfile eventignore=FileType,Syntax | filetype on")
local filetypes = {}
for index, path in ipairs(vim.json.decode(io.read("*a"))) do
  pcall(vim.cmd.edit, { path, magic = { file = false }, mods = { silent = true, emsg_silent = true } })
  filetypes[index] = vim.bo.filetype
  vim.cmd("bwipeout!")
end
io.write(vim.json.encode(filetypes))
