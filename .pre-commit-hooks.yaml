- id: comment-pane-wrap
  name: wrap long comments
  description: Breaks the comment lines that are too long, and leaves all that fits.
  entry: comment-pane wrap
  args: [--]
  language: node
  types: [text]
  # It shares the files among the cores itself.
  require_serial: true
- id: comment-pane-reflow
  name: reflow comments
  description: Fills the paragraphs of comments to the width.
  entry: comment-pane reflow
  args: [--]
  language: node
  types: [text]
  require_serial: true
