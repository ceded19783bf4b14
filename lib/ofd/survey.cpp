#include "ofd/survey.hpp"

namespace hrss::ofd {

Survey::Survey(Package& package)
    : structure(read_structure(package)),
      parts(find_parts(package, structure)),
      signatures(find_signatures(package, structure, parts)) {}

}  // namespace hrss::ofd
