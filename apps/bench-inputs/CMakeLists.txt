add_executable(hrss-seal-bench-inputs EXCLUDE_FROM_ALL main.cpp documents.cpp parties.cpp)
target_link_libraries(hrss-seal-bench-inputs PRIVATE hrss_seal)
