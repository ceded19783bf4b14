#include "base/shared_library.hpp"

#include <dlfcn.h>

#include "base/error.hpp"

namespace hrss {
namespace {

/// These end a program that asks for RTLD_DEEPBIND, which would bypass their malloc.
bool runs_under_sanitizer() {
  const auto is_present = [](const char* name) { return dlsym(RTLD_DEFAULT, name) != nullptr; };
  return is_present("__asan_init") || is_present("__tsan_init") || is_present("__msan_init");
}

}  // namespace

SharedLibrary::SharedLibrary(std::string path, Code failure, Binding binding)
    : path_(std::move(path)), failure_(failure) {
  const int deep = binding == Binding::own_first && !runs_under_sanitizer() ? RTLD_DEEPBIND : 0;
  void* handle = dlopen(path_.c_str(), RTLD_NOW | RTLD_LOCAL | RTLD_NODELETE | deep);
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
