#pragma once

#include "command.hpp"
#include "keys/document_password.hpp"

namespace hrss::cli {

struct DocumentPassword {
  std::optional<std::string> file;

  Argument argument() {
    return {"--document-pass-file", "FILE", &file, "An encrypted PDF's password is this file's first line"};
  }

  [[nodiscard]] std::vector<std::string> spellings() const {
    return file ? keys::document_passwords(keys::secret_from_file(*file)) : std::vector<std::string>{};
  }
};

}  // namespace hrss::cli
