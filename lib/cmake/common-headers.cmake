# To precompile: much of a build goes into reading the same headers. scripts/lint reads the sources without them.
set(common_headers <algorithm> <chrono> <functional> <map> <memory> <optional> <set> <span> <string> <variant> <vector>)
