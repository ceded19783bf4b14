#include "zip/archive.hpp"

#include <zip.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <utility>

#include "base/error.hpp"
#include "base/handle.hpp"
#include "messages/files.hpp"
#include "messages/ofd.hpp"
#include "zip/buffered_file.hpp"

namespace hrss::zip {
namespace {

class ZipError {
 public:
  ZipError() { zip_error_init(&error_); }
  ZipError(const ZipError&) = delete;
  ZipError& operator=(const ZipError&) = delete;
  ~ZipError() { zip_error_fini(&error_); }

  zip_error_t* get() { return &error_; }

 private:
  zip_error_t error_{};
};

/// A libzip source that reads one open file and writes another, so that libzip never touches a path.
struct Source {
  FileView input;
  int output = -1;
  std::uint64_t size = 0;
  std::uint64_t position = 0;
  /// Bytes before this read as zeros. While it opens, libzip must find the directory that was checked, and not one
  /// inside an entry.
  std::uint64_t hidden_below = 0;
  BufferedInput reader;
  BufferedOutput writer;
  std::uint64_t output_position = 0;
  ZipError error;
  /// The errno of a read that failed.
  int read_fault = 0;

  /// libzip tells a failing disk as a damaged archive, or passes over it. Neither is a verdict on the file.
  void require_readable() const {
    if (read_fault != 0) input.fail_as_unreadable(read_fault);
  }

  zip_int64_t checked(zip_int64_t result, int code) {
    if (result < 0) zip_error_set(error.get(), code, errno);
    return result;
  }

  zip_int64_t read(void* data, zip_uint64_t length) {
    const zip_int64_t count =
        checked(reader.read(input, {static_cast<std::uint8_t*>(data), length}, position), ZIP_ER_READ);
    if (count < 0) read_fault = errno;
    if (count <= 0) return count;
    if (position < hidden_below)
      std::memset(data, 0, std::min(hidden_below - position, static_cast<std::uint64_t>(count)));
    position += static_cast<std::uint64_t>(count);
    return count;
  }

  zip_int64_t stat(zip_stat_t* status) const {
    zip_stat_init(status);
    status->size = size;
    status->valid = ZIP_STAT_SIZE;
    return sizeof *status;
  }

  zip_int64_t seek(std::uint64_t& place, std::uint64_t end, void* data, zip_uint64_t length) {
    const zip_int64_t offset = zip_source_seek_compute_offset(place, end, data, length, error.get());
    if (offset >= 0) place = static_cast<std::uint64_t>(offset);
    return std::min<zip_int64_t>(offset, 0);
  }

  zip_int64_t write(ByteView bytes) {
    const bool is_written = writer.write(output, bytes, std::exchange(output_position, output_position + bytes.size()));
    return checked(is_written ? std::ssize(bytes) : -1, ZIP_ER_WRITE);
  }

  static zip_int64_t serve(void* source, void* data, zip_uint64_t length, zip_source_cmd_t command) {
    Source& self = *static_cast<Source*>(source);
    switch (command) {
      case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_WRITABLE;
      case ZIP_SOURCE_OPEN:
        self.position = 0;
        return 0;
      case ZIP_SOURCE_READ:
        return self.read(data, length);
      case ZIP_SOURCE_STAT:
        return self.stat(static_cast<zip_stat_t*>(data));
      case ZIP_SOURCE_SEEK:
        return self.seek(self.position, self.size, data, length);
      case ZIP_SOURCE_TELL:
        return static_cast<zip_int64_t>(self.position);
      case ZIP_SOURCE_WRITE:
        return self.write({static_cast<std::uint8_t*>(data), length});
      case ZIP_SOURCE_SEEK_WRITE:
        return self.seek(self.output_position, self.writer.size(), data, length);
      case ZIP_SOURCE_TELL_WRITE:
        return static_cast<zip_int64_t>(self.output_position);
      case ZIP_SOURCE_COMMIT_WRITE:
        return self.checked(self.writer.flush(self.output) ? 0 : -1, ZIP_ER_WRITE);
      case ZIP_SOURCE_ERROR:
        return zip_error_to_data(self.error.get(), data, length);
      default:
        // Closing, freeing, and beginning or rolling back a write are the descriptors' owners' business.
        return 0;
    }
  }
};

using SourceHandle = Handle<zip_source_t, zip_source_free>;

[[noreturn]] void fail_to_read(const std::string& entry, zip_error_t* error) {
  const int code = zip_error_code_zip(error);
  const Facts facts{{"entry", entry}, {"reason", zip_error_strerror(error)}};
  if (code == ZIP_ER_COMPNOTSUPP || code == ZIP_ER_ENCRNOTSUPP || code == ZIP_ER_NOPASSWD)
    throw Undecided(code::entry_unsupported, facts);
  throw Malformed(code::entry_damaged, facts);
}

/// On success the archive takes over the source.
bool apply(zip_t* archive, const Change& change) {
  SourceHandle content(zip_source_buffer(archive, change.bytes.data(), change.bytes.size(), 0));
  if (!content) return false;
  const zip_int64_t result = change.index ? zip_file_replace(archive, *change.index, content.get(), 0)
                                          : zip_file_add(archive, change.name.c_str(), content.get(), ZIP_FL_ENC_GUESS);
  if (result < 0) return false;
  std::ignore = content.release();
  const zip_uint64_t index = change.index.value_or(static_cast<zip_uint64_t>(result));
  return !change.is_stored || zip_set_file_compression(archive, index, ZIP_CM_STORE, 0) == 0;
}

RecurringPtr look_up(zip_t* archive, std::uint64_t index) {
  zip_stat_t status;
  if (zip_stat_index(archive, index, ZIP_FL_ENC_RAW, &status) != 0 || status.comp_method != ZIP_CM_DEFLATE ||
      status.encryption_method != ZIP_EM_NONE)
    return nullptr;
  return find_recurring({status.crc, status.size, status.comp_size}, [&] {
    const Handle<zip_file_t, zip_fclose> entry(zip_fopen_index(archive, index, ZIP_FL_COMPRESSED));
    Bytes packed(status.comp_size);
    if (!entry || zip_fread(entry.get(), packed.data(), packed.size()) != std::ssize(packed)) packed.clear();
    return packed;
  });
}

}  // namespace

struct Archive::State {
  Source source;
  Handle<zip_t, zip_discard> archive;
  /// By index. They are not kept alive, so that the bound on recurring entries holds.
  std::map<std::uint64_t, std::weak_ptr<const RecurringEntry>> looked_up;
};

Archive::Archive(FileView file, std::uint64_t directory_offset) : state_(std::make_unique<State>()) {
  state_->source.input = file;
  state_->source.size = file.size();
  state_->source.hidden_below = directory_offset;
  open(0);
  state_->source.hidden_below = 0;
}

Archive::Archive() : state_(std::make_unique<State>()) { open(ZIP_CREATE | ZIP_TRUNCATE); }

Archive::~Archive() = default;

void Archive::open(int flags) {
  ZipError error;
  SourceHandle source(zip_source_function_create(Source::serve, &state_->source, error.get()));
  if (source) state_->archive.reset(zip_open_from_source(source.get(), flags, error.get()));
  if (state_->archive) std::ignore = source.release();
  state_->source.require_readable();
  if (!state_->archive) throw Malformed(code::zip_damaged, {{"reason", zip_error_strerror(error.get())}});
}

std::uint64_t Archive::count() const {
  return static_cast<std::uint64_t>(zip_get_num_entries(state_->archive.get(), 0));
}

std::string Archive::name(std::uint64_t index) const {
  const char* raw = zip_get_name(state_->archive.get(), index, ZIP_FL_ENC_RAW);
  return raw != nullptr ? raw : "";
}

std::uint64_t Archive::size(std::uint64_t index) const {
  zip_stat_t status;
  if (zip_stat_index(state_->archive.get(), index, ZIP_FL_ENC_RAW, &status) != 0) throw Malformed(code::zip_damaged);
  return status.size;
}

bool Archive::is_packed_in_blocks(std::uint64_t index) const {
  zip_stat_t status;
  if (zip_stat_index(state_->archive.get(), index, ZIP_FL_ENC_RAW, &status) != 0) throw Malformed(code::zip_damaged);
  return status.comp_method != ZIP_CM_STORE && status.comp_method != ZIP_CM_DEFLATE;
}

RecurringPtr Archive::recurring(std::uint64_t index) const {
  const auto [place, is_new] = state_->looked_up.try_emplace(index);
  if (!is_new) return place->second.lock();
  RecurringPtr found = look_up(state_->archive.get(), index);
  state_->source.require_readable();
  place->second = found;
  return found;
}

void Archive::stream(std::uint64_t index, const ByteSink& sink) const {
  if (const auto known = recurring(index)) return sink(known->content);
  const Handle<zip_file_t, zip_fclose> entry(zip_fopen_index(state_->archive.get(), index, 0));
  state_->source.require_readable();
  if (!entry) fail_to_read(name(index), zip_get_error(state_->archive.get()));
  std::uint64_t left = size(index);
  // One byte more than is announced, so that libzip reaches the end and checks the CRC.
  Bytes buffer(std::min<std::uint64_t>(left, std::uint64_t{128} << 10) + 1);
  while (true) {
    const zip_int64_t result = zip_fread(entry.get(), buffer.data(), buffer.size());
    state_->source.require_readable();
    if (result < 0) fail_to_read(name(index), zip_file_get_error(entry.get()));
    const auto count = static_cast<std::uint64_t>(result);
    if (count > left || (count == 0 && left > 0)) throw Malformed(code::entry_size_differs, {{"entry", name(index)}});
    if (count == 0) return;
    left -= count;
    sink(ByteView(buffer).first(count));
  }
}

Bytes Archive::head(std::uint64_t index, std::size_t size) const {
  const Handle<zip_file_t, zip_fclose> entry(zip_fopen_index(state_->archive.get(), index, 0));
  Bytes bytes(size);
  const zip_int64_t count = entry ? zip_fread(entry.get(), bytes.data(), size) : -1;
  state_->source.require_readable();
  if (count < 0)
    fail_to_read(name(index), entry ? zip_file_get_error(entry.get()) : zip_get_error(state_->archive.get()));
  bytes.resize(static_cast<std::size_t>(count));
  return bytes;
}

void Archive::write(const std::vector<Change>& changes, int file, const std::string& destination) {
  zip_t* archive = state_->archive.get();
  state_->source.output = file;
  const bool applied =
      std::all_of(changes.begin(), changes.end(), [&](const Change& change) { return apply(archive, change); });
  const bool closed = applied && zip_close(archive) == 0;
  if (closed) std::ignore = state_->archive.release();
  state_->source.require_readable();
  if (!closed) throw CannotRun(code::file_unwritable, {{"path", destination}, {"reason", zip_strerror(archive)}});
}

Bytes zip_of(const std::vector<Change>& entries) {
  const Descriptor file = memory_file({});
  Archive().write(entries, file.get(), "ZIP");
  return file.view().read(0, file.view().size());
}

}  // namespace hrss::zip
