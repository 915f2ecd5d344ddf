emsim_layer(nas)
target_link_libraries(nas PUBLIC PkgConfig::NETTLE PkgConfig::EXPAT ${OSIP_PARSER_LIBRARY})
target_compile_definitions(nas PUBLIC _DEFAULT_SOURCE)
