#include "picture/as_png.hpp"

#include <png.h>

#include <new>

#include "base/error.hpp"
#include "messages/making.hpp"
#include "picture/decode.hpp"
#include "picture/picture.hpp"

namespace hrss::picture {
namespace {

struct Pixels final : Canvas {
  void set(std::size_t index, const Colour& colour) override { colours[index] = colour; }

  std::vector<Colour> colours;

 private:
  void allocate(std::size_t pixels) override { colours.resize(pixels); }
};

}  // namespace

Bytes as_png(ByteView picture) {
  Pixels pixels;
  if (!decode(picture, pixels)) throw Refusal(code::preview_without_pixels);
  if (type_of(picture) == "PNG") return to_bytes(picture);
  png_image image{.version = PNG_IMAGE_VERSION,
                  .width = static_cast<png_uint_32>(pixels.width),
                  .height = static_cast<png_uint_32>(pixels.height),
                  .format = PNG_FORMAT_RGBA};
  png_alloc_size_t size = 0;
  png_image_write_to_memory(&image, nullptr, &size, 0, pixels.colours.data(), 0, nullptr);
  Bytes png(size);
  if (png_image_write_to_memory(&image, png.data(), &size, 0, pixels.colours.data(), 0, nullptr) == 0)
    throw std::bad_alloc();
  png.resize(size);
  return png;
}

}  // namespace hrss::picture
