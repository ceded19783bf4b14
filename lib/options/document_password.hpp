#pragma once

#include "keys/document_password.hpp"
#include "options/argument.hpp"

namespace hrss::options {

struct DocumentPassword {
  std::optional<std::string> file;

  Argument argument() {
    return {"--document-pass-file", "FILE", &file, "An encrypted PDF's password is this file's first line"};
  }

  [[nodiscard]] std::vector<std::string> spellings() const {
    return file ? keys::document_passwords(keys::secret_from_file(*file)) : std::vector<std::string>{};
  }
};

}  // namespace hrss::options
