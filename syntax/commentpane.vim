" The comment text in a pane. No item spans rows, since neighbouring rows may be unrelated comments.
if exists('b:current_syntax')
  finish
endif

syntax spell toplevel
syntax case match

syntax keyword commentpaneTodo TODO FIXME XXX HACK BUG NOTE WARNING SAFETY
" The old engine is four times as fast on these, most of all where a pattern starts with a fixed character.
syntax match commentpaneList /\%#=1^\s*\zs\%([-*+•]\|\d\+[.)]\|(\=\a)\)\ze\s/
syntax match commentpaneTag /\%#=1@\%(\%(^\|[ \t{]\).\)\@2<=\a\w\+/ contains=@NoSpell
syntax match commentpaneTag /\%#=1\\\%(\%(^\|[ \t{]\).\)\@2<=\a\w\+/ contains=@NoSpell
syntax match commentpaneTag /\%#=1^\s*\zs:\a[^:`]*:\ze\%(\s\|$\)/ contains=@NoSpell
syntax match commentpaneTag /\%#=1^\s*\zs\%(Args\|Arguments\|Attributes\|Examples\=\|Parameters\|Raises\|Returns\|Yields\):\s*$/
syntax match commentpaneCode /\%#=1`\%(`.\{-1,}``\|[^`]\+`\)/ contains=@NoSpell
syntax match commentpaneLink /\%#=1\<\%(https\=\|ftp\|file\):\/\/[^ \t<>"`]*[^ \t<>"`.,;:)]/ contains=@NoSpell
" After a leading star, it first looks for the pattern's one fixed character, and so passes over rows with no slash.
syntax match commentpaneLink /\%#=1\s*\%(^\|[ \t(]\)\zs[[:alnum:]_.~-]*\/\%([[:alnum:]_.~-]*\/\)*[[:alnum:]_-]\+[.]\a\w*\>/ contains=@NoSpell

highlight default link commentpaneTodo Todo
highlight default link commentpaneList Special
highlight default link commentpaneTag Identifier
highlight default link commentpaneCode String
highlight default link commentpaneLink Underlined

" The prose layout renders doc comments with these too. See lua/comment-pane/pane/rendering/.
highlight default link commentpaneBold @markup.strong
highlight default link commentpaneItalic @markup.italic
highlight default link commentpaneStrike @markup.strikethrough
highlight default link commentpaneHeading Title
highlight default link commentpaneMarkup Comment
highlight default link commentpaneText Normal

let b:current_syntax = 'commentpane'
