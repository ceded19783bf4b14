#pragma once

#include <memory>
#include <string>

#include "base/message.hpp"
#include "messages/running.hpp"

namespace hrss {

/// A library that is loaded while the program runs. It is never unloaded, so its functions outlive this object:
/// vendors' libraries start threads and do not expect it.
class SharedLibrary {
 public:
  /// Whose function the library calls when both it and the program have one of that name.
  enum class Binding { program_first, own_first };

  /// Throws CannotRun with that code, and the facts `path` and `reason`. So does function().
  explicit SharedLibrary(std::string path, Code failure = code::library_unloadable,
                         Binding binding = Binding::program_first);

  template <class Function>
  Function* function(const char* name) const {
    return reinterpret_cast<Function*>(require(name));
  }
  /// Null when there is none.
  [[nodiscard]] void* find(const char* name) const;

 private:
  [[nodiscard]] void* require(const char* name) const;

  std::string path_;
  Code failure_;
  std::shared_ptr<void> handle_;
};

/// With the type that the library's header declares.
#define HRSS_FUNCTION_OF(library, name) (library).function<decltype(name)>(#name)

}  // namespace hrss
