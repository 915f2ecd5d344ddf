find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(NETTLE REQUIRED IMPORTED_TARGET nettle hogweed gmp)
pkg_check_modules(SQLITE REQUIRED IMPORTED_TARGET sqlite3>=3.37)
pkg_check_modules(YAML REQUIRED IMPORTED_TARGET yaml-0.1)
pkg_check_modules(EXPAT REQUIRED IMPORTED_TARGET expat)
pkg_check_modules(USRSCTP REQUIRED IMPORTED_TARGET usrsctp)
# libev has no pkg-config file, and libosip2's would add its transaction layer.
find_library(EV_LIBRARY ev REQUIRED)
find_library(OSIP_PARSER_LIBRARY osipparser2 REQUIRED)
# Only the tests need cmocka.
pkg_check_modules(HAVE_CMOCKA QUIET cmocka)
