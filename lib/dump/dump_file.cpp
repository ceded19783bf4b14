#include "dump/dump_file.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "der/armor.hpp"
#include "formats/unwrapped.hpp"
#include "messages/extracting.hpp"
#include "messages/ofd.hpp"

namespace hrss::dump {
namespace {

std::vector<Tree> trees_of(InputFile& file) {
  file.seekable_descriptor(limits::evidence_bytes);
  formats::Unwrapped content(file);
  content.refuse_other_archive();
  if (content.kind().is_zip) throw Malformed(code::not_an_ofd);
  const document::Format& format = *content.kind().format;
  std::vector<Tree> trees;
  for (const document::Listed& each : format.open(content.file(), {})->list()) {
    trees.push_back(each.damage ? Tree{.damage = each.damage}
                                : read_tree(format.is_document ? der::in_binary(each.value) : each.value, trees));
    trees.back().location = each.location;
    trees.back().signature_xml = each.description;
  }
  return trees;
}

}  // namespace

Dump dump_file(const std::string& path, std::optional<std::size_t> only) {
  InputFile file(path);
  Dump dump{path};
  try {
    dump.trees = trees_of(file);
  } catch (const Malformed& damage) {
    return {path, {{.damage = damage.message()}}};
  }
  if (!only) return dump;
  if (*only < 1 || *only > dump.trees.size())
    throw CannotRun(code::no_such_signature, {{"number", *only}, {"count", dump.trees.size()}});
  return {path, {std::move(dump.trees[*only - 1])}};
}

}  // namespace hrss::dump
