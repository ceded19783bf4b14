#include <png.h>

#include <algorithm>

#include "base/error.hpp"
#include "messages/pictures.hpp"
#include "picture/decode.hpp"

namespace hrss::picture {
namespace {

constexpr std::size_t channels = 4;

/// The pixels that one pass of an interlaced picture holds. Any other picture has one pass over them all.
struct Pass {
  std::size_t left = 0;
  std::size_t top = 0;
  std::size_t across = 1;
  std::size_t down = 1;
};

Pass interlaced_pass(int number) {
  return {static_cast<std::size_t>(PNG_PASS_START_COL(number)), static_cast<std::size_t>(PNG_PASS_START_ROW(number)),
          static_cast<std::size_t>(PNG_PASS_COL_OFFSET(number)), static_cast<std::size_t>(PNG_PASS_ROW_OFFSET(number))};
}

class PngReader {
 public:
  explicit PngReader(ByteView bytes)
      : rest_(bytes),
        png_(png_create_read_struct(PNG_LIBPNG_VER_STRING, nullptr, fail, [](png_structp, png_const_charp) {})),
        info_(png_create_info_struct(png_)) {
    if (info_ == nullptr) {
      png_destroy_read_struct(&png_, nullptr, nullptr);
      throw std::bad_alloc();
    }
  }
  PngReader(const PngReader&) = delete;
  PngReader& operator=(const PngReader&) = delete;
  ~PngReader() { png_destroy_read_struct(&png_, &info_, nullptr); }

  void read(Canvas& canvas) {
    png_set_read_fn(png_, &rest_, supply);
    // Text and colour profiles are of no use here, and could unpack to any size.
    png_set_keep_unknown_chunks(png_, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);
    png_read_info(png_, info_);
    canvas.start(png_get_image_width(png_, info_), png_get_image_height(png_, info_));
    png_set_expand(png_);
    png_set_strip_16(png_);
    png_set_gray_to_rgb(png_);
    png_set_add_alpha(png_, 0xff, PNG_FILLER_AFTER);
    png_read_update_info(png_, info_);
    if (png_get_interlace_type(png_, info_) == PNG_INTERLACE_NONE) {
      read_pass({}, canvas);
    } else {
      for (int number = 0; number < PNG_INTERLACE_ADAM7_PASSES; ++number) read_pass(interlaced_pass(number), canvas);
    }
    png_read_end(png_, nullptr);
  }

 private:
  /// libpng could merge the passes, but only in a buffer for the whole picture.
  void read_pass(const Pass& pass, Canvas& canvas) {
    if (pass.left >= canvas.width) return;
    Bytes row(png_get_rowbytes(png_, info_));
    for (std::size_t y = pass.top; y < canvas.height; y += pass.down) {
      png_read_row(png_, row.data(), nullptr);
      for (std::size_t x = pass.left, at = 0; x < canvas.width; x += pass.across, at += channels) {
        canvas.set(y * canvas.width + x, {row[at], row[at + 1], row[at + 2], row[at + 3]});
      }
    }
  }

  /// An exception runs our destructors, a longjmp would not.
  static void fail(png_structp /*png*/, png_const_charp /*reason*/) {
    throw Refusal(code::picture_damaged, {{"type", "PNG"}});
  }

  static void supply(png_structp png, png_bytep bytes, std::size_t size) {
    ByteView& rest = *static_cast<ByteView*>(png_get_io_ptr(png));
    if (size > rest.size()) png_error(png, "cut short");
    std::copy_n(rest.begin(), size, bytes);
    rest = rest.subspan(size);
  }

  ByteView rest_;
  png_structp png_;
  png_infop info_;
};

}  // namespace

void decode_png(ByteView bytes, Canvas& canvas) { PngReader(bytes).read(canvas); }

}  // namespace hrss::picture
