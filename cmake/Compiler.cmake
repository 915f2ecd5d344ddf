add_compile_options(
  -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes
  -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef -Wvla -Wimplicit-fallthrough
  # Table rows leave their trailing columns at zero on purpose.
  -Wno-missing-field-initializers)
if(CMAKE_C_COMPILER_ID STREQUAL "GNU")
  # snprintf into a fixed buffer is how over-long text is cut.
  add_compile_options(-Wno-format-truncation)
  # The generic tuning clears small structs with `rep stos`, which is slow to start. This one does
  # not, and its code runs on any x86-64.
  if(CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64" AND NOT CMAKE_C_FLAGS MATCHES "-m(arch|tune)=")
    add_compile_options(-mtune=znver2 -fno-plt)
  endif()
endif()
if(EMSIM_WERROR)
  add_compile_options(-Werror)
endif()
if(EMSIM_SANITIZE)
  add_compile_definitions(EMSIM_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
                      -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()
if(EMSIM_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
  add_link_options(-fsanitize=fuzzer-no-link)
endif()
