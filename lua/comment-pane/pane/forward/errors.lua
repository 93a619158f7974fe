return require("comment-pane.base.errors")
