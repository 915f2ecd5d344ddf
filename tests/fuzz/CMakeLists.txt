# Every fuzz_NAME.c is a target, with its seeds in seeds/NAME/. Without EMSIM_FUZZ it is linked to
# replay.c and not to libFuzzer, so that any compiler can replay the seeds.
add_library(fuzz_support STATIC fuzz.c nas.c)
target_link_libraries(fuzz_support PUBLIC test_support)
if(EMSIM_FUZZ)
  target_link_options(fuzz_support PUBLIC -fsanitize=fuzzer)
else()
  target_sources(fuzz_support PRIVATE replay.c)
endif()

file(GLOB targets CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} fuzz_*.c)
foreach(file IN LISTS targets)
  get_filename_component(name ${file} NAME_WE)
  add_executable(${name} ${file})
  target_link_libraries(${name} PRIVATE fuzz_support)
endforeach()
