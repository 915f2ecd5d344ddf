# unpack_seeds FROM TO: puts one file for each input of a folder of seeds into the folder TO.
# A .hex file has an input on each line, with comments after #; any other file is one input.
unpack_seeds() {
    local file name number hex
    mkdir -p "$2"
    while IFS= read -r file; do
        name=${file//\//-}
        if [[ $file != *.hex ]]; then
            cp "$1/$file" "$2/$name"
            continue
        fi
        number=0
        while IFS= read -r hex; do
            number=$((number + 1))
            [[ -z $hex ]] || printf %b "$hex" >"$2/$name-line-$number"
        done < <(sed 's/#.*//; s/ //g; s/../\\x&/g' "$1/$file")
    done < <(find -L "$1" -type f -printf '%P\n')
}
