- id: comment-pane-wrap
  name: wrap long comments
  description: Breaks the comment lines that are too long, and leaves all that fits.
  entry: scripts/hook.js wrap
  args: [--]
  language: script
  types: [text]
  # It shares the files among the cores itself.
  require_serial: true
- id: comment-pane-reflow
  name: reflow comments
  description: Fills the paragraphs of comments to the width.
  entry: scripts/hook.js reflow
  args: [--]
  language: script
  types: [text]
  require_serial: true
