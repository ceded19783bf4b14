#include "documents.hpp"

#include <fstream>

#include "base/descriptor.hpp"
#include "base/in_order.hpp"
#include "base/limits.hpp"
#include "base/output_file.hpp"
#include "demo/sample_ofd.hpp"
#include "demo/sample_pdf.hpp"
#include "zip/checked_zip.hpp"

namespace hrss::bench {
namespace {

/// `stamp` stores the seal and the signature, which hardly shrink. Other writers deflate them.
Bytes deflated(ByteView package) {
  zip::CheckedZip stored(FileView(package), limits::package_bytes);
  std::vector<zip::Change> entries(stored.archive().count());
  for (std::size_t i = 0; i < entries.size(); ++i) {
    entries[i].name = stored.archive().name(i);
    stored.archive().stream(i, [&](ByteView piece) { append(entries[i].bytes, piece); });
  }
  return zip::zip_of(entries);
}

/// Not write_file(), which would wait for the disk each time.
void write_quickly(const std::string& path, ByteView bytes) {
  std::ofstream file(path, std::ios::binary);
  file.exceptions(std::ios::failbit | std::ios::badbit);
  file << as_text(bytes);
  file.close();
}

}  // namespace

Bytes blank_ofd(std::size_t number) { return zip::zip_of(demo::sample_entries(std::to_string(number))); }

Bytes blank_pdf(std::size_t number) { return demo::sample_pdf(std::to_string(number), demo::Streams::deflated); }

Bytes sealed_ofd(std::size_t number, const Signer& signer) {
  return deflated(demo::stamp_sample(blank_ofd(number), signer.seal, signer.party.identity(), current_time()));
}

Bytes sealed_pdf(ByteView document, const Signer& signer) {
  return demo::stamp_sample_pdf(document, signer.seal, signer.party.identity(), current_time());
}

void write_documents(const std::string& folder, const std::string& ending, std::size_t count,
                     const std::function<Bytes(std::size_t)>& make) {
  constexpr std::size_t in_a_part = 2'000;
  std::size_t next = 0;
  run_in_order(core_count(), [&]() -> Task {
    if (next == count) return {};
    const std::size_t number = next++;
    const std::string part = folder + '/' + std::to_string(number / in_a_part);
    make_folder(part);
    return [&make, number, path = part + '/' + std::to_string(number) + ending](const Turn&) -> Delivery {
      return [path, bytes = make(number)] { write_quickly(path, bytes); };
    };
  });
}

}  // namespace hrss::bench
