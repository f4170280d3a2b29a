# Writes the bytes of INPUT to OUTPUT as a C string literal. g++ 12 has no #embed.
file(READ "${INPUT}" bytes HEX)
string(REGEX REPLACE ".." "\\\\x\\0" bytes "${bytes}")
file(WRITE "${OUTPUT}" "\"${bytes}\"\n")
