file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(parsewalk-cli ${cli_sources})
target_link_libraries(parsewalk-cli PRIVATE parsewalk_ui)
