#include "dump/dump_file.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "der/armor.hpp"
#include "formats/unwrapped.hpp"
#include "messages/extracting.hpp"
#include "messages/ofd.hpp"

namespace hrss::dump {
namespace {

const document::Format& format_of(const formats::Unwrapped& content) {
  content.refuse_other_archive();
  if (content.kind().is_zip) throw Malformed(code::not_an_ofd);
  return *content.kind().format;
}

std::size_t index_of(std::size_t number, std::size_t count) {
  if (number < 1 || number > count) throw CannotRun(code::no_such_signature, {{"number", number}, {"count", count}});
  return number - 1;
}

std::vector<Tree> trees_of(InputFile& file, const std::vector<std::string>& passwords) {
  file.seekable_view(limits::evidence_bytes);
  formats::Unwrapped content(file);
  const document::Format& format = format_of(content);
  std::vector<Tree> trees;
  for (const document::Listed& each : format.open(content.file(), {.passwords = passwords})->list()) {
    trees.push_back(each.damage
                        ? Tree{.damage = each.damage}
                        : read_tree(format.is_document ? der::in_binary(each.value) : each.value, trees, each.is_bare));
    trees.back().location = each.location;
    trees.back().signature_xml = each.description;
  }
  return trees;
}

}  // namespace

Dump dump_file(const std::string& path, std::optional<std::size_t> only, const std::vector<std::string>& passwords) {
  InputFile file(path);
  Dump dump{path};
  try {
    dump.trees = trees_of(file, passwords);
  } catch (const Malformed& damage) {
    return {path, {{.damage = damage.message()}}};
  }
  if (!only) return dump;
  return {path, {std::move(dump.trees[index_of(*only, dump.trees.size())])}};
}

void extract_original(const std::string& path, std::optional<std::size_t> only, const Destination& destination,
                      const std::vector<std::string>& passwords) {
  InputFile file(path);
  file.seekable_view(limits::evidence_bytes);
  formats::Unwrapped content(file);
  const auto opened = format_of(content).open(content.file(), {.passwords = passwords});
  const std::size_t count = opened->list().size();
  if (!only && count > 1) throw CannotRun(code::signature_not_chosen, {{"count", count}});
  const std::size_t index = index_of(only.value_or(1), count);
  OutputFile output(destination);
  opened->stream_original(index, [&](ByteView piece) { output.write(piece); });
  output.commit();
}

}  // namespace hrss::dump
