#pragma once

#include "messages/code.hpp"

namespace hrss {

/// While it lives, language() on this thread is what it was last told, and at first English.
class ThreadLanguage {
 public:
  ThreadLanguage();
  ThreadLanguage(const ThreadLanguage&) = delete;
  ThreadLanguage& operator=(const ThreadLanguage&) = delete;
  ~ThreadLanguage();

  void set(Language chosen) { chosen_ = chosen; }

 private:
  Language chosen_ = Language::english;
  const Language* outer_;
};

}  // namespace hrss
