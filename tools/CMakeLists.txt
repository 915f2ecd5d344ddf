# One file a command: emsim/command_NAME.c defines `const struct command command_NAME`.
file(GLOB command_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/emsim
     emsim/command_*.c)
list(TRANSFORM command_files REPLACE "(.*)\\.c" "COMMAND(\\1)" OUTPUT_VARIABLE command_rows)
string(REPLACE ";" "\n" command_rows "${command_rows}")
file(CONFIGURE OUTPUT commands.inc CONTENT "${command_rows}\n")

file(GLOB emsim_sources CONFIGURE_DEPENDS emsim/*.c)
add_executable(emsim ${emsim_sources})
emsim_expose_folder(emsim ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(emsim PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(emsim PRIVATE core)
set_target_properties(emsim PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
emsim_embed(emsim matrix_files emsim/matrix.yaml)
emsim_embed(emsim probe_files ../scenarios/probe/*.yaml)

file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.c)
add_executable(emsim-bench ${bench_sources})
emsim_expose_folder(emsim-bench ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(emsim-bench PRIVATE core)
set_target_properties(emsim-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
emsim_embed(emsim-bench workloads bench/*.yaml)
