# A layer is a static library of every C file in its folder. Its include path holds a link to that
# folder alone, so a layer can include only itself and the layers that it links to.
function(emsim_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
  add_library(${name} STATIC ${sources})
  emsim_expose_folder(${name} ${CMAKE_CURRENT_SOURCE_DIR})
endfunction()

function(emsim_expose_folder target folder)
  get_filename_component(name ${folder} NAME)
  set(root ${PROJECT_BINARY_DIR}/layers/${name})
  file(MAKE_DIRECTORY ${root})
  file(CREATE_LINK ${folder} ${root}/${name} SYMBOLIC)
  target_include_directories(${target} PUBLIC ${root})
endfunction()
