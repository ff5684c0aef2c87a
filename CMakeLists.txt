cmake_minimum_required(VERSION 3.20)
project(cliquekit LANGUAGES CXX)

set(CLIQUEKIT_SANITIZE "" CACHE STRING
    "Build the native tests under these sanitisers (such as address,undefined), not the module")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
find_package(Threads REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS native/*.cpp)
list(FILTER sources EXCLUDE REGEX "native/(bindings|tests)/[^/]*$")
add_library(inner_loops STATIC ${sources})
target_include_directories(inner_loops PUBLIC native)
target_link_libraries(inner_loops PUBLIC Threads::Threads)
target_compile_options(inner_loops PRIVATE -Wall -Wextra)

if(CLIQUEKIT_SANITIZE)
  target_compile_options(inner_loops PUBLIC -O1 -g1 -D_GLIBCXX_ASSERTIONS
                         -fsanitize=${CLIQUEKIT_SANITIZE} -fno-sanitize-recover=all)
  target_link_options(inner_loops PUBLIC -fsanitize=${CLIQUEKIT_SANITIZE})
  file(GLOB tests CONFIGURE_DEPENDS native/tests/*.cpp)
  add_executable(native_tests ${tests})
  target_link_libraries(native_tests PRIVATE inner_loops)
else()
  find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
  find_package(nanobind CONFIG REQUIRED)
  file(GLOB bindings CONFIGURE_DEPENDS native/bindings/*.cpp)
  nanobind_add_module(_native NB_STATIC ${bindings})
  target_link_libraries(_native PRIVATE inner_loops)
  install(TARGETS _native LIBRARY DESTINATION cliquekit)

  nanobind_add_stub(stub MODULE _native OUTPUT _native.pyi
                    PYTHON_PATH $<TARGET_FILE_DIR:_native> DEPENDS _native)
  # After an editable install, type checkers read the package from the checkout.
  if(SKBUILD_STATE STREQUAL "editable")
    install(FILES ${CMAKE_BINARY_DIR}/_native.pyi DESTINATION ${CMAKE_SOURCE_DIR}/src/cliquekit)
  else()
    install(FILES ${CMAKE_BINARY_DIR}/_native.pyi DESTINATION cliquekit)
  endif()
endif()
