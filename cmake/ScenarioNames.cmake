# Writes a line for each shipped scenario: its path under scenarios/, a tab, and its `name`.
if(CMAKE_SCRIPT_MODE_FILE)
  file(GLOB_RECURSE paths RELATIVE ${FOLDER} ${FOLDER}/*.yaml)
  set(lines "path\tname\n")
  foreach(path IN LISTS paths)
    file(READ ${FOLDER}/${path} text)
    if("\n${text}" MATCHES "\nname: (\"([^\n]*)\"|'([^\n]*)'|([^\n]*))\n")
      string(APPEND lines "${path}\t${CMAKE_MATCH_2}${CMAKE_MATCH_3}${CMAKE_MATCH_4}\n")
    endif()
  endforeach()
  file(WRITE ${OUTPUT} "${lines}")
  return()
endif()

function(emsim_list_scenario_names output)
  set(folder ${PROJECT_SOURCE_DIR}/scenarios)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*.yaml)
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DOUTPUT=${output} -DFOLDER=${folder}
            -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    DEPENDS ${files} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    VERBATIM)
endfunction()
