#include "base/descriptor.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "base/error.hpp"
#include "messages/running.hpp"

namespace hrss {

Descriptor::~Descriptor() {
  if (is_open()) close(number_);
}

bool write_fully(int descriptor, ByteView bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) bytes = bytes.subspan(static_cast<std::size_t>(written));
  }
  return true;
}

Descriptor memory_file(ByteView content) {
  Descriptor file(memfd_create("hrss-seal", MFD_CLOEXEC));
  if (!file.is_open() || !write_fully(file.get(), content) || lseek(file.get(), 0, SEEK_SET) != 0)
    throw CannotRun(code::internal_error, {{"reason", system_reason()}});
  return file;
}

std::string system_reason() { return std::generic_category().message(errno); }

}  // namespace hrss
