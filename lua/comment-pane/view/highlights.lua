-- The highlight groups. The pane's syntax has its own in syntax/commentpane.vim.
local LINKS = { CommentPaneCurrent = "CursorLine", CommentPaneDim = "Comment", CommentPaneMuted = "NonText" }
for name, link in pairs(LINKS) do
  vim.cmd.highlight({ "default", "link", name, link })
end

return { CURRENT = "CommentPaneCurrent", DIM = "CommentPaneDim", MUTED = "CommentPaneMuted" }
