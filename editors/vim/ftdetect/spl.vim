" Vim's own spelling dictionaries end in .spl too, and live in folders called spell.
autocmd BufNewFile,BufRead *.spl if expand('<afile>:p:h:t') !=# 'spell' | setfiletype spl | endif
