" Vim syntax for Simple_PL1. A character that starts no token is shown as an error.
if exists('b:current_syntax')
  finish
endif

" Of the patterns that match at one place, the last wins.
syntax match splInvalid /[^[:space:]]/
syntax match splName /\h\w*/
syntax match splKeyword /\C\%(read\|write\)\w\@!/
syntax match splNumber /\d\+/
syntax match splOperator ":=\|[-+*/]"
syntax match splPunctuation /[();,]/

highlight default link splInvalid Error
highlight default link splName Identifier
highlight default link splKeyword Statement
highlight default link splNumber Number
highlight default link splOperator Operator
highlight default link splPunctuation Delimiter

let b:current_syntax = 'spl'
