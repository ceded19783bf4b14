#include "flow/dump_file.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "der/armor.hpp"
#include "flow/container.hpp"
#include "messages/extracting.hpp"
#include "messages/files.hpp"
#include "ofd/cases.hpp"
#include "pdf/survey.hpp"

namespace hrss::flow {
namespace {

std::vector<dump::Tree> ofd_trees(InputFile& file) {
  ofd::Package package(file.seekable_descriptor(limits::evidence_bytes));
  std::vector<dump::Tree> trees;
  const ofd::Survey survey(package);
  for (const ofd::FoundSignature& signature : survey.signatures) {
    trees.push_back(signature.fault ? dump::Tree{.damage = signature.fault->message()}
                                    : dump::read_tree(der::in_binary(signature.value), trees));
    trees.back().location = signature.location;
    if (signature.description) trees.back().signature_xml = signature.description->bytes;
  }
  return trees;
}

std::vector<dump::Tree> pdf_trees(InputFile& file) {
  const pdf::Survey survey(file.seekable_descriptor(limits::evidence_bytes));
  std::vector<dump::Tree> trees;
  for (const pdf::FoundSignature& signature : survey.signatures()) {
    trees.push_back(dump::read_tree(der::in_binary(signature.contents), trees));
    trees.back().location = signature.location;
  }
  return trees;
}

std::vector<dump::Tree> trees_of(InputFile& wrapped) {
  wrapped.seekable_descriptor(limits::evidence_bytes);
  Unwrapped content(wrapped);
  InputFile& file = content.file();
  if (content.container() == Container::ofd || content.container() == Container::zip) return ofd_trees(file);
  if (content.container() == Container::pdf) return pdf_trees(file);
  if (content.container() == Container::other_archive)
    throw Undecided(code::archive_not_opened, {}, {{code::archive_kind, {{"kind", other_archive_name(file.head())}}}});
  return dump::read_trees(Blob(file.read_all(limits::evidence_bytes)));
}

}  // namespace

dump::Dump dump_file(const std::string& path, std::optional<std::size_t> only) {
  InputFile file(path);
  dump::Dump dump{path};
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

}  // namespace hrss::flow
