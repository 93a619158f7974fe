-- `nvim --clean -l edit.lua COMMAND FILE...` opens each file, runs an Ex command, and writes the file.
vim.opt.runtimepath:prepend(vim.fs.dirname(vim.fs.dirname(vim.fs.dirname(arg[0]))))
-- The command line adds no final newline, and it reads modelines for root too.
vim.cmd("set nofixendofline modeline noswapfile | runtime plugin/comment-pane.lua")
vim.cmd("filetype plugin indent on | syntax off")
for index = 2, #arg do
  vim.cmd.edit({ arg[index], magic = { file = false }, mods = { silent = true } })
  vim.cmd("silent " .. arg[1])
  vim.cmd("silent update | bwipeout")
end
