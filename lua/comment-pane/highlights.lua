-- The highlight groups. The pane's syntax has its own in syntax/commentpane.vim.
for name, link in pairs({ CommentPaneCurrent = "CursorLine", CommentPaneDim = "Comment", CommentPaneMuted = "NonText" }) do
  vim.cmd.highlight({ "default", "link", name, link })
end

return { CURRENT = "CommentPaneCurrent", DIM = "CommentPaneDim", MUTED = "CommentPaneMuted" }
