cmake_minimum_required(VERSION 3.22)
project(Parsewalk VERSION 0.1.0 DESCRIPTION "A workbench that shows how parsers work" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 23)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(PARSEWALK_TESTS "Build the tests" ON)
option(PARSEWALK_WERROR "Treat warnings as errors" OFF)
set(PARSEWALK_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined or thread")

if(MSVC)
    add_compile_options(/W4 /utf-8 /permissive- $<$<BOOL:${PARSEWALK_WERROR}>:/WX>)
else()
    # Leaving members of an aggregate at their defaults is our idiom.
    add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers $<$<BOOL:${PARSEWALK_WERROR}>:-Werror>)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        # g++ 12 raises these inside its own library when it optimises.
        add_compile_options(-Wno-restrict -Wno-maybe-uninitialized -Wno-array-bounds -Wno-stringop-overflow -Wno-stringop-overread)
    endif()
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
endif()
if(PARSEWALK_SANITIZE)
    add_compile_options(-fsanitize=${PARSEWALK_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${PARSEWALK_SANITIZE})
endif()

include(GNUInstallDirs)
include(cmake/Unity.cmake)
add_subdirectory(core)

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets LinguistTools)
add_subdirectory(ui)
add_subdirectory(translations)
add_subdirectory(app)

if(PARSEWALK_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

include(cmake/Packaging.cmake)
