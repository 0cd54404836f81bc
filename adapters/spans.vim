" The half of vim.py that runs inside Vim: reads request.json, and writes reply.json.

set encoding=utf-8 synmaxcol=0 undolevels=-1
let s:request = json_decode(join(readfile('request.json')))
let s:roles = {}

" 'string' or 'code' if that option lists the group, or one that it is linked to; else ''.
function s:Role(group) abort
  let group = a:group
  let seen = []
  while group !=# '' && index(seen, group) < 0
    for role in ['string', 'code']
      if index(s:request[role], group, 0, v:true) >= 0
        return role
      endif
    endfor
    call add(seen, group)
    let group = matchstr(execute('highlight ' . group), 'links to \zs\S\+')
  endwhile
  return ''
endfunction

" The innermost group that has a role decides.
function s:IsString(line, column) abort
  for id in reverse(synstack(a:line, a:column))
    if !has_key(s:roles, id)
      let s:roles[id] = s:Role(synIDattr(id, 'name'))
    endif
    if s:roles[id] !=# ''
      return s:roles[id] ==# 'string'
    endif
  endfor
  return v:false
endfunction

" Each input gets a new buffer, since Vim keeps stale syntax states until it redraws.
function s:Open(texts) abort
  enew!
  setlocal buftype=nofile bufhidden=wipe
  call setline(1, a:texts)
  unlet! b:current_syntax
  execute 'source' fnameescape(s:request.syntax)
  syntax sync fromstart
endfunction

" Each of the lines is its offset in the input, and its text.
function s:Ranges(lines) abort
  call s:Open(map(copy(a:lines), 'v:val[1]'))
  let ranges = []
  for line in range(1, len(a:lines))
    let at = a:lines[line - 1][0]
    let column = 1
    " Vim gives combining characters the group of their base, and split() keeps them with it.
    for size in map(split(getline(line), '\zs'), 'len(v:val)')
      if s:IsString(line, column)
        if empty(ranges) || ranges[-1][1] != at
          call add(ranges, [at, at])
        endif
        let ranges[-1][1] += size
      endif
      let at += size
      let column += size
    endfor
  endfor
  return ranges
endfunction

function s:Reply() abort
  " A syntax file may load its neighbours with :runtime.
  let &runtimepath = escape(fnamemodify(s:request.syntax, ':h:h'), ',') . ',' . $VIMRUNTIME
  try
    call s:Open([])
    if execute('syntax list') !~# 'xxx'
      return {'error': 'it defines no syntax items'}
    endif
    return {'ranges': map(s:request.inputs, 's:Ranges(v:val)')}
  catch
    return {'error': matchstr(v:throwpoint, 'line \d\+$') . ': ' . v:exception}
  endtry
endfunction

call writefile([json_encode(s:Reply())], 'reply.json')
qall!
