" The half of vim.py that runs inside Vim: reads request.json, and writes reply.json.

set encoding=utf-8 synmaxcol=0 undolevels=-1
let s:request = json_decode(join(readfile('request.json', 'b')))
let s:roles = {}
" Up to here, reading a line again at each column takes about a twentieth of a second.
let s:far_column = 1000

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

function s:RoleOfId(id) abort
  if !has_key(s:roles, a:id)
    let s:roles[a:id] = s:Role(synIDattr(a:id, 'name'))
  endif
  return s:roles[a:id]
endfunction

" The innermost group that has a role decides.
function s:IsString(id, line, column) abort
  for id in s:RoleOfId(a:id) ==# '' ? reverse(synstack(a:line, a:column)) : [a:id]
    if s:RoleOfId(id) !=# ''
      return s:RoleOfId(id) ==# 'string'
    endif
  endfor
  return v:false
endfunction

" The ranges of one line, which starts at that offset of the input.
"
" synID() goes on from the column before, but synstack() reads the line from its start, so it is
" asked only where the innermost group changes. Far into a line even that takes too long, and a
" change from one group to another is taken to mean what it meant the last time.
function s:LineRanges(line, offset) abort
  let ranges = []
  let changes = {}
  let [column, previous, is_string] = [1, 0, v:false]
  " Vim gives combining characters the group of their base, and split() keeps them with it.
  for size in map(split(getline(a:line), '\zs'), 'len(v:val)')
    let id = synID(a:line, column, v:false)
    if id != previous
      let change = join([previous, is_string, id])
      if column < s:far_column || !has_key(changes, change)
        let changes[change] = s:IsString(id, a:line, column)
      endif
      let [previous, is_string] = [id, changes[change]]
      if is_string
        call add(ranges, repeat([a:offset + column - 1], 2))
      endif
    endif
    if is_string
      let ranges[-1][1] += size
    endif
    let column += size
  endfor
  return ranges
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
    call extend(ranges, s:LineRanges(line, a:lines[line - 1][0]))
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
