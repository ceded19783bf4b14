#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "base/bytes.hpp"

namespace hrss::picture {

struct Design {
  std::string name;
  /// The seal's type: 3 is an ellipse, 5 a square, and any other round.
  std::int64_t type = 1;
  /// Shown on an invoice seal only.
  std::string credit_code;
  /// A missing side keeps the proportions of the type's usual size.
  std::optional<double> width_mm;
  std::optional<double> height_mm;
  /// A font file, in place of the system's Chinese font.
  std::optional<std::string> font;
  /// Along the lower arc of a round seal.
  std::string code;
};

/// A PNG in the registered form (HRSS seal 6.2.4). Throws CannotRun for a missing font or glyph, and Refusal for text
/// or a size that will not do.
Bytes draw_seal(const Design& design);

bool has_system_font();

}  // namespace hrss::picture
