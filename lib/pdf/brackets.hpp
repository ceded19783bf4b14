// Internal.
#pragma once

#include <qpdf/QPDFTokenizer.hh>
#include <vector>

namespace hrss::pdf {

/// Follows arrays and dictionaries as qpdf does: a bracket that does not match the innermost open one closes nothing.
class Brackets {
 public:
  void take(QPDFTokenizer::token_type_e token) {
    if (token == QPDFTokenizer::tt_dict_open) awaited_.push_back(QPDFTokenizer::tt_dict_close);
    if (token == QPDFTokenizer::tt_array_open) awaited_.push_back(QPDFTokenizer::tt_array_close);
    if (are_open() && token == awaited_.back()) awaited_.pop_back();
  }

  [[nodiscard]] bool are_open() const { return !awaited_.empty(); }

 private:
  std::vector<QPDFTokenizer::token_type_e> awaited_;
};

}  // namespace hrss::pdf
