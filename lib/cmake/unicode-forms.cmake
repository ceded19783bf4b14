# Writes the table of placement/plain_form.cpp from the Unicode Character Database, so that the program needs no Unicode
# library when it runs. Each row is a character, what it stands for, and a zero.
find_path(HRSS_SEAL_UNICODE_DATA EquivalentUnifiedIdeograph.txt PATHS /usr/share/unicode /usr/share/unicode/ucd REQUIRED
          DOC "The folder of the Unicode Character Database (Debian's unicode-data)")

function(write_unicode_forms output)
  # The decompositions of NFKD, which are the sixth field.
  file(READ ${HRSS_SEAL_UNICODE_DATA}/UnicodeData.txt data)
  string(REPLACE ";" "|" data "${data}")
  set(field "[^|\n]*\\|")
  set(row "\n([0-9A-F]+)\\|${field}${field}${field}${field}(<[A-Za-z]+> )?([0-9A-F ]+)\\|")
  string(REGEX MATCHALL "${row}" forms "${data}")
  list(TRANSFORM forms REPLACE "${row}" "\\1 \\3")

  # Of the CJK Radicals Supplement, which NFKD leaves alone. A row is about one radical or a range.
  set(row "^(2E[0-9A-F]+)(\\.\\.([0-9A-F]+))? *. ([0-9A-F]+) .*")
  file(STRINGS ${HRSS_SEAL_UNICODE_DATA}/EquivalentUnifiedIdeograph.txt radicals REGEX "${row}" ENCODING UTF-8)
  foreach(radical IN LISTS radicals)
    string(REGEX MATCH "${row}" radical "${radical}")
    math(EXPR first "0x${CMAKE_MATCH_1}")
    set(last ${first})
    if(CMAKE_MATCH_3)
      math(EXPR last "0x${CMAKE_MATCH_3}")
    endif()
    foreach(character RANGE ${first} ${last})
      math(EXPR character ${character} OUTPUT_FORMAT HEXADECIMAL)
      string(SUBSTRING ${character} 2 -1 character)
      list(APPEND forms "${character} ${CMAKE_MATCH_4}")
    endforeach()
  endforeach()

  list(JOIN forms " 0\n" table)
  string(REGEX REPLACE "([0-9A-Fa-f]+)" "0x\\1," table "${table} 0\n")
  file(GENERATE OUTPUT ${output} CONTENT "${table}")
endfunction()
