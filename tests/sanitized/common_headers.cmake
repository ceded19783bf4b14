# To precompile: with little optimisation, most of a build goes into reading the same headers.
set(common_headers <algorithm> <chrono> <functional> <map> <memory> <optional> <set> <span> <string> <variant> <vector>)
