emsim_layer(core)
target_link_libraries(core PUBLIC nas PkgConfig::SQLITE PkgConfig::YAML PkgConfig::USRSCTP
                      ${EV_LIBRARY} Threads::Threads m)
target_compile_definitions(core PUBLIC _GNU_SOURCE EMSIM_VERSION="${PROJECT_VERSION}")
emsim_embed(core schema_files trace/*.sql)
emsim_embed(core query_files query/*.sql)
emsim_embed(core report_files report/web/*)
emsim_embed(core report_queries report/sql/*.sql)
