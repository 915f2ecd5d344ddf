pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
emsim_expose_folder(test_support ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_support PUBLIC core PkgConfig::CMOCKA)

# Every test_*.c is a cmocka program and every test_*.sh drives the built program.
# Exit status 77 means skipped.
file(GLOB_RECURSE tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.c test_*.sh)
foreach(path IN LISTS tests)
  string(REGEX REPLACE "test_([^/]*)\\.(c|sh)$" "\\1" name ${path})
  string(REPLACE "/" "." name ${name})
  if(path MATCHES "\\.c$")
    add_executable(${name} ${path})
    target_link_libraries(${name} PRIVATE test_support)
    add_test(NAME ${name} COMMAND ${name})
  else()
    add_test(NAME ${name} COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/${path})
  endif()
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 300 ENVIRONMENT
    "EMSIM_BUILD=${PROJECT_BINARY_DIR};EMSIM_SOURCE=${PROJECT_SOURCE_DIR};EMSIM_SANITIZE=${EMSIM_SANITIZE}")
endforeach()

add_subdirectory(fuzz)
