#include "document/draft.hpp"

#include "base/error.hpp"
#include "messages/files.hpp"

namespace hrss::document {

void Output::write(ByteView bytes) const {
  if (!write_fully(file, bytes)) throw CannotRun(code::file_unwritable, {{"path", name}, {"reason", system_reason()}});
}

}  // namespace hrss::document
