# Writes the seeds of one kind from the cases that it is given, each named after its case.
# Usage: LC_ALL=C awk -v kind=literals|values|programs|matches|cases -v out=FOLDER -f seeds.awk CASE...

function hex(digit) {
    return index("0123456789abcdef", tolower(digit)) - 1
}

function put(text, path,    at, letter) {
    printf "" >path
    while (escaped && (at = index(text, "\\")) > 0) {
        letter = substr(text, at + 1, 1)
        printf "%s", substr(text, 1, at - 1) >path
        if (letter == "x")
            printf "%c", 16 * hex(substr(text, at + 2, 1)) + hex(substr(text, at + 3, 1)) >path
        else if (letter != "\n")
            printf "%c", byte[letter] >path
        text = substr(text, at + (letter == "x" ? 4 : 2))
    }
    printf "%s", text >path
    close(path)
}

function finish(    name, folders, count, program) {
    # A case that is expanded holds a recipe for its input, and not the input.
    if (file == "" || whole ~ /(^|\n)expand /)
        return
    count = split(file, folders, "/")
    name = out "/" folders[count - 2] "-" folders[count - 1] "-" folders[count]
    sub(/\.txtar$/, "", name)
    program = member["main.tya"]
    escaped = kind != "cases" && unescapes ~ (kind == "values" ? " want" : " (main.tya|input)")
    if (kind == "cases")
        put(whole, name)
    else if (kind == "values" && member["want"] != "")
        put(member["want"], name)
    else if (kind == "literals" && member["input"] != "")
        put(member["input"], name)
    else if (kind == "literals" && match(program, /[rb]?"/)) {
        program = substr(program, RSTART)
        sub(/\nprint.*/, "\n", program)
        put(program, name)
    } else if ((kind == "programs" && program != "") || (kind == "matches" && program ~ /match|case/))
        put(program, name)
}

BEGIN {
    byte["\\"] = 92; byte["r"] = 13; byte["t"] = 9; byte["n"] = 10; byte["0"] = 0
}

FNR == 1 {
    finish()
    file = FILENAME; whole = current = unescapes = ""
    split("", member)
}

{ whole = whole $0 "\n" }
/^-- .* --$/ { current = $2; next }
current == "" && $1 == "unescape" { unescapes = unescapes $0 }
current != "" { member[current] = member[current] $0 "\n" }

END { finish() }
