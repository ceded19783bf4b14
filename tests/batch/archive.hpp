#pragma once

#include "demo/sample_ofd.hpp"
#include "demo/sample_pdf.hpp"
#include "support/office.hpp"

namespace hrss::test {

/// An Office that can fill folders with documents.
class Archive : public Office {
 protected:
  [[nodiscard]] static Bytes blank_ofd(int number) { return zip::zip_of(demo::sample_entries(std::to_string(number))); }
  [[nodiscard]] static Bytes blank_pdf(int number) { return demo::sample_pdf(std::to_string(number)); }

  [[nodiscard]] seal::SealPtr seal() const { return seal::parse_seal(Blob(world.seal_der())).value; }
  [[nodiscard]] Bytes sealed_ofd(int number) const {
    return demo::stamp_sample(blank_ofd(number), seal(), world.owner.identity(), signed_at);
  }
  [[nodiscard]] Bytes sealed_pdf(int number) const {
    return demo::stamp_sample_pdf(blank_pdf(number), seal(), world.owner.identity(), signed_at);
  }

  /// One field of each report, separated by spaces.
  static std::string each(const test::Run& done, const std::string& pointer) {
    std::string values;
    const auto lines = static_cast<std::size_t>(std::ranges::count(done.out, '\n'));
    for (std::size_t line = 0; line < lines; ++line) values += (line == 0 ? "" : " ") + done.json(pointer, line);
    return values;
  }

  const std::string at_fixed_time = " --at 2026-06-01T00:00:00Z" + evidence;
};

}  // namespace hrss::test
