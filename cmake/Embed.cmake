# Compiles files into a target as `const struct embedded_file <symbol>[]` (core/base/embedded.h),
# so that the program needs no data folder at run time.
if(CMAKE_SCRIPT_MODE_FILE)
  string(REPLACE "|" ";" files "${FILES}")
  set(arrays "")
  set(rows "")
  set(index 0)
  foreach(path IN LISTS files)
    get_filename_component(name ${path} NAME)
    file(READ ${path} hex HEX)
    string(REGEX REPLACE "(..)" "0x\\1," octets "${hex}")
    string(APPEND arrays "static const unsigned char file${index}[] = {${octets}0};\n")
    string(APPEND rows "{\"${name}\", (const char *)file${index}, sizeof file${index} - 1},\n")
    math(EXPR index "${index} + 1")
  endforeach()
  file(WRITE ${OUTPUT} "#include \"core/base/embedded.h\"\n${arrays}"
       "const struct embedded_file ${SYMBOL}[] = {\n${rows}{0}};\n")
  return()
endif()

# The other arguments are patterns, and after GENERATED the files that the build makes.
function(emsim_embed target symbol)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" GENERATED)
  file(GLOB files CONFIGURE_DEPENDS ${arg_UNPARSED_ARGUMENTS})
  list(APPEND files ${arg_GENERATED})
  string(REPLACE ";" "|" joined "${files}")
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${symbol}.c)
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DOUTPUT=${output} -DSYMBOL=${symbol} -DFILES=${joined}
            -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    DEPENDS ${files} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    VERBATIM)
  target_sources(${target} PRIVATE ${output})
endfunction()
