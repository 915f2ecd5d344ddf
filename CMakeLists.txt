cmake_minimum_required(VERSION 3.20)
project(emsim VERSION 1.0.0 LANGUAGES C
        DESCRIPTION "Simulator of emergency attach in GPRS, EPS and 5GS")

option(EMSIM_WERROR "Treat compiler warnings as errors" OFF)
option(EMSIM_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(EMSIM_TESTS "Build the tests" ON)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_FLAGS_RELEASE "-O2")
set(CMAKE_C_STANDARD 17)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(cmake/Compiler.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Layers.cmake)
include(cmake/Embed.cmake)

add_subdirectory(nas)
add_subdirectory(core)
add_subdirectory(tools)
if(EMSIM_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
