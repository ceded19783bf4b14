#pragma once

#include <memory>

#include "pdf/signature.hpp"

namespace hrss::pdf {

struct Form;

/// A PDF's pages and signatures, as its last revision has them.
class Survey {
 public:
  /// The file must stay open. Throws Malformed when it is damaged or over a limit, and Undecided when it takes a
  /// password.
  explicit Survey(int file);

  [[nodiscard]] int file() const { return file_; }
  [[nodiscard]] const std::vector<FoundSignature>& signatures() const;
  [[nodiscard]] const Form& form() const { return *form_; }

 private:
  int file_;
  std::shared_ptr<const Form> form_;
};

}  // namespace hrss::pdf
