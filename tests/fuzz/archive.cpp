// Archives inside one another, as `verify-sig` walks them; zip.cpp has the bytes of one. The input is a plan, so that
// no CRC stops a mutation. Each line is a letter and a member's name: a letter of `samples()`, or `=` for a member that
// holds the next line, or `(` for an archive of the lines up to `)`, or `[` for the same in base64.
#include "zip/archive.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "fuzz/harness/commands.hpp"
#include "fuzz/harness/pdf_outline.hpp"
#include "fuzz/harness/seeds.hpp"
#include "fuzz/harness/target.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test::fuzz {
namespace {

struct Member {
  std::string content;
  /// It is or holds a document that was changed after it was signed.
  bool is_forged = false;
  /// Signatures in it that can be valid.
  std::size_t genuine = 0;
};

std::string text_of(ByteView bytes) { return std::string(as_text(bytes)); }

const std::map<char, Member>& samples() {
  static const std::map<char, Member> all = [] {
    const std::string pdf = file_of(outline_of(two_pages(), "end") + "@sign");
    std::string forged_pdf = pdf;
    replace_in(forged_pdf, "Pay 100", "Pay 900");
    const Files ofd = document_seeds().at(1);
    Files forged_ofd = ofd;
    forged_ofd.at("Doc_0/Document.xml") += ' ';
    const Bytes detached =
        signed_data({.content = to_bytes(as_bytes(world().data)), .attached = false}, ecdsa_signer());
    return std::map<char, Member>{{'p', {pdf, false, 1}},
                                  {'P', {forged_pdf, true}},
                                  {'b', {to_base64(as_bytes(pdf)), false, 1}},
                                  {'B', {to_base64(as_bytes(forged_pdf)), true}},
                                  {'o', {text_of(zip_files(ofd)), false, 1}},
                                  {'O', {text_of(zip_files(forged_ofd)), true}},
                                  {'s', {text_of(detached), false, 1}},
                                  {'d', {world().data}},
                                  {'u', {pdf_of(two_pages())}},
                                  {'r', {"Rar!\x1a\x07"}}};
  }();
  return all;
}

class Packer {
 public:
  explicit Packer(std::string_view plan) : lines_(split(plan, '\n')) {
    lines_.resize(std::min(lines_.size(), most_lines));
  }

  Member archive() {
    Member whole;
    std::vector<zip::Change> entries;
    for (std::string_view line; next_ < lines_.size() && !(line = lines_[next_++]).starts_with(')');) {
      const auto member = line.empty() ? std::nullopt : member_for(line.front());
      if (!member) continue;
      entries.push_back({std::string(line.substr(1)), to_bytes(as_bytes(member->content)), {}, line.size() % 8 != 0});
      whole.is_forged = whole.is_forged || member->is_forged;
      whole.genuine += member->genuine;
    }
    whole.content = as_text(zip::zip_of(entries));
    return whole;
  }

 private:
  static constexpr std::size_t most_lines = 16;

  std::optional<Member> member_for(char letter) {
    if (letter == '=' && next_ < lines_.size()) return Member{std::string(lines_[next_++])};
    if (letter == '(' || letter == '[') {
      Member inner = archive();
      if (letter == '[') inner.content = to_base64(as_bytes(inner.content));
      return inner;
    }
    const auto sample = samples().find(letter);
    return sample != samples().end() ? std::optional(sample->second) : std::nullopt;
  }

  std::vector<std::string_view> lines_;
  std::size_t next_ = 0;
};

void run(ByteView input) {
  std::optional<Member> archive;
  may_refuse([&] { archive = Packer(as_text(input)).archive(); });
  if (!archive) return;
  const Report report = verified(as_bytes(archive->content));
  const auto valid = static_cast<std::size_t>(std::ranges::count(faults_in(report), ""));
  require(valid <= archive->genuine, "no more signatures are valid than are genuine");
  require(!archive->is_forged || report.verdict() != Verdict::valid, "no forged document hides in a valid archive");
  render_one(report, input.size());
}

std::vector<Bytes> seeds() {
  std::vector<Bytes> all;
  for (const char* plan : {"pa.pdf", "oa.ofd\nbb.txt", "da\nsa.p7s", "(a.zip\n[b.txt\npdir/c\n)\n)\n=d.txt\ntext"}) {
    all.push_back(to_bytes(as_bytes(plan)));
    require(verified(as_bytes(Packer(plan).archive().content)).verdict() == Verdict::valid, "a genuine file is valid");
  }
  for (const char* plan :
       {"pa\nP__MACOSX/._a.pdf", "pa\n(b.ofd\nB\xcd\xbc\n)", "pa\nOb/\nuc.pdf\nrd.rar", "(a\npb\n)\nsa.ses",
        "pa\n(1\n(2\n(3\n(4\nPa.pdf", "pa\n=OFD.xml\n<OFD/>\n=b.ses\n-----BEGIN PKCS7-----"})
    all.push_back(to_bytes(as_bytes(plan)));
  return all;
}

const Registration registration("archive", {run, seeds});

}  // namespace
}  // namespace hrss::test::fuzz
