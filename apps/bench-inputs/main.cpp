// Writes one set of the inputs of scripts/bench into the current folder. All but `trust` need that set and seal.esl.
#include <iostream>
#include <map>

#include "base/output_file.hpp"
#include "documents.hpp"

namespace hrss::bench {
namespace {

constexpr std::size_t few = 5;
constexpr std::size_t batch = 2'000;

void write_ofds(const std::string& folder, std::size_t count, std::size_t signer_count) {
  const std::vector<Signer> signers = new_signers(signer_count);
  write_documents(folder, ".ofd", count, [&](std::size_t i) { return sealed_ofd(i, signers[i % signers.size()]); });
}

/// The worst for memory: the busy signers fill all the tables, and the rest all the other caches.
void write_crowd() {
  constexpr std::size_t busy = 50;
  const std::vector<Signer> signers = new_signers(batch);
  write_documents("crowd", ".ofd", 10 * batch,
                  [&](std::size_t i) { return sealed_ofd(i, signers[i / 2 % (i % 2 == 0 ? busy : batch)]); });
}

void write_pdfs() {
  const std::vector<Signer> signers = new_signers(few);
  write_documents("pdfs", ".pdf", batch, [&](std::size_t i) { return sealed_pdf(blank_pdf(i), signers[i % few]); });
}

void write_many_seals() {
  const std::vector<Signer> signers = new_signers(few);
  Bytes document = blank_pdf(0);
  for (std::size_t seals = 1; seals <= 100; ++seals) {
    document = sealed_pdf(document, signers[seals % few]);
    if (seals == 10 || seals == 100) write_file({std::to_string(seals) + "-seals.pdf"}, document);
  }
}

void write_for_rsa() {
  write_rsa_trust();
  write_documents("unsigned", ".pdf", 200, blank_pdf);
}

void write_set(const std::string& name) {
  const std::map<std::string, std::function<void()>> sets{
      {"trust", write_trust},
      {"million", write_large_crl},
      {"drafts", [] { write_documents("drafts", ".ofd", batch, blank_ofd); }},
      {"few", [] { write_ofds("few", batch, few); }},
      {"tenfold", [] { write_ofds("tenfold", 10 * batch, few); }},
      {"strangers", [] { write_ofds("strangers", batch, batch); }},
      {"crowd", write_crowd},
      {"pdfs", write_pdfs},
      {"seals", write_many_seals},
      {"rsa", write_for_rsa}};
  if (!sets.contains(name)) throw std::invalid_argument("no such set: " + name);
  sets.at(name)();
}

}  // namespace
}  // namespace hrss::bench

int main(int argc, char** argv) {
  try {
    hrss::bench::write_set(argc == 2 ? argv[1] : "");
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
