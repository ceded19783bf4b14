#include "flow/dump_file.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "flow/container.hpp"

namespace hrss::flow {

dump::Dump dump_file(const std::string& path) {
  InputFile file(path);
  if (const Container container = container_of(file); container != Container::none) {
    throw Undecided(Code::container_unsupported, {{"format", container == Container::pdf ? "PDF" : "OFD"}});
  }
  try {
    return {path, dump::read_trees(Blob(file.read_all(limits::evidence_bytes)))};
  } catch (const Malformed& damage) {
    return {path, {{.damage = damage.message()}}};
  }
}

}  // namespace hrss::flow
