#pragma once

#include <memory>

#include "pdf/signature.hpp"
#include "pdf/source.hpp"

namespace hrss::pdf {

struct Form;

/// A PDF's pages and signatures, as its last revision has them.
class Survey {
 public:
  /// The file must stay open. Throws Malformed when it is damaged or over a limit, and Undecided when none of
  /// the passwords opens it.
  explicit Survey(FileView file, const std::vector<std::string>& passwords = {});

  [[nodiscard]] FileView file() const { return source_.file; }
  [[nodiscard]] const Source& source() const { return source_; }
  [[nodiscard]] const std::vector<FoundSignature>& signatures() const;
  [[nodiscard]] const Form& form() const { return *form_; }

 private:
  void read(const std::vector<std::string>& passwords, std::uint64_t end);

  Source source_;
  std::shared_ptr<const Form> form_;
};

}  // namespace hrss::pdf
