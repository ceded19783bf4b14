#include "flow/dump_file.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "der/armor.hpp"
#include "flow/container.hpp"
#include "ofd/cases.hpp"

namespace hrss::flow {
namespace {

std::vector<dump::Tree> ofd_trees(InputFile& file) {
  ofd::Package package(file.seekable_descriptor(limits::evidence_bytes));
  std::vector<dump::Tree> trees;
  const ofd::Survey survey(package);
  for (const ofd::FoundSignature& signature : survey.signatures) {
    trees.push_back(signature.fault ? dump::Tree{.damage = signature.fault->message()}
                                    : dump::read_tree(der::in_binary(signature.value)));
    trees.back().location = signature.location;
    if (signature.description) trees.back().signature_xml = signature.description->bytes;
  }
  return trees;
}

}  // namespace

dump::Dump dump_file(const std::string& path, std::optional<std::size_t> only) {
  InputFile file(path);
  const Container container = container_of(file);
  if (container == Container::pdf) throw Undecided(Code::container_unsupported, {{"format", "PDF"}});
  dump::Dump dump{path};
  try {
    dump.trees =
        container == Container::zip ? ofd_trees(file) : dump::read_trees(Blob(file.read_all(limits::evidence_bytes)));
  } catch (const Malformed& damage) {
    return {path, {{.damage = damage.message()}}};
  }
  if (!only) return dump;
  if (*only < 1 || *only > dump.trees.size())
    throw CannotRun(Code::no_such_signature, {{"number", *only}, {"count", dump.trees.size()}});
  return {path, {std::move(dump.trees[*only - 1])}};
}

}  // namespace hrss::flow
