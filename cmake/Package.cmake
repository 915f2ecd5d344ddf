# What `cmake --install` installs, and the .deb that CPack makes of it.
include(GNUInstallDirs)

set(manual ${PROJECT_BINARY_DIR}/emsim.1)
set(package_sources ${PROJECT_SOURCE_DIR}/tools/package)
add_custom_command(
  OUTPUT ${manual} ${manual}.gz
  COMMAND bash ${package_sources}/manual.sh $<TARGET_FILE:emsim> ${manual}
  COMMAND gzip -9 --no-name --keep --force ${manual}
  DEPENDS emsim ${package_sources}/manual.sh ${package_sources}/emsim.1.in
  VERBATIM)
add_custom_target(manual ALL DEPENDS ${manual}.gz)

install(TARGETS emsim)
install(DIRECTORY scenarios DESTINATION ${CMAKE_INSTALL_DATADIR}/emsim)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR} PATTERN *.sh EXCLUDE)
install(PROGRAMS docs/examples/ue-adapter.sh DESTINATION ${CMAKE_INSTALL_DOCDIR}/docs/examples)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
install(FILES ${manual}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${package_sources}/completion.bash RENAME emsim
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)

set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${package_sources}/open_folders.cmake)
set(CPACK_PACKAGE_CONTACT "emsim maintainers <emsim@localhost>" CACHE STRING
    "The Maintainer field of the .deb")
set(CPACK_PACKAGE_DESCRIPTION
    "Runs scenarios between a simulated UE and core network in virtual time, with real
NAS and SIP octets, and records each run in an SQLite trace.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION net)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS sqlite3)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, tshark")
include(CPack)
