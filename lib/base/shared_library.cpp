#include "base/shared_library.hpp"

#include <dlfcn.h>

#include "base/error.hpp"

namespace hrss {

SharedLibrary::SharedLibrary(std::string path, Code failure) : path_(std::move(path)), failure_(failure) {
  void* handle = dlopen(path_.c_str(), RTLD_NOW | RTLD_LOCAL | RTLD_NODELETE);
  // NOLINTNEXTLINE(concurrency-mt-unsafe): glibc keeps the message for each thread.
  if (handle == nullptr) throw CannotRun(failure_, {{"path", path_}, {"reason", dlerror()}});
  handle_.reset(handle, dlclose);
}

void* SharedLibrary::find(const char* name) const { return dlsym(handle_.get(), name); }

void* SharedLibrary::require(const char* name) const {
  void* address = find(name);
  if (address == nullptr) throw CannotRun(failure_, {{"path", path_}, {"reason", name}});
  return address;
}

}  // namespace hrss
