#pragma once

#include <functional>
#include <map>

#include "base/error.hpp"
#include "issue/make_seal.hpp"

namespace hrss::issue {

/// What is said of one seal, on the command line or in a row of a table, as it was typed.
struct SealOrder {
  std::optional<std::string> id, name, type, profile, vendor;
  std::optional<std::string> valid_from, valid_to, created_at;
  std::optional<std::string> making_unit, minority_name, english_name;
  /// Paths.
  std::vector<std::string> owners;
  bool owner_digests = false;
  std::optional<std::string> picture, size, font;
  /// Draw the picture from the name and the type.
  bool draw = false;
  /// For the lower arc of that drawing. `id` stands for the seal's ID.
  std::optional<std::string> drawn_code;
  /// Turn the picture into the registered form of HRSS seal 6.2.4.
  bool normalize = false;
  pki::Extensions extensions;
  pki::CriticalFalse critical_false = pki::CriticalFalse::omit;

  /// Those that it names, which no output may replace.
  [[nodiscard]] std::vector<std::string> files() const;
};

/// Turns orders into requests. A picture that several of them share is prepared once.
class OrderReader {
 public:
  /// Without `faults`, the first fault is thrown. With them, each that can be found is added there.
  explicit OrderReader(Messages* faults = nullptr) : faults_(faults) {}

  /// What the order says replaces what `request` holds. Anything that neither has is a fault.
  void read(const SealOrder& order, SealRequest& request, Messages& warnings);
  /// Only what the picture needs.
  void read_picture(const SealOrder& order, SealRequest& request);

 private:
  void attempt(const std::function<void()>& part);
  void read_names(const SealOrder& order, SealRequest& request, bool is_new, bool for_picture);
  void read_owners(const SealOrder& order, SealRequest& request, Messages& warnings);
  void prepare_picture(const SealOrder& order, SealRequest& request);

  Messages* faults_;
  std::map<std::string, Blob> pictures_;
};

}  // namespace hrss::issue
