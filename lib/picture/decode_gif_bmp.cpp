#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_GIF
#define STBI_ONLY_BMP
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#include <stb_image.h>

#include "base/error.hpp"
#include "base/handle.hpp"
#include "messages/pictures.hpp"
#include "picture/decode.hpp"
#include "picture/picture.hpp"

namespace hrss::picture {

void decode_gif_or_bmp(ByteView bytes, Canvas& canvas) {
  const auto require = [&](bool holds) {
    if (!holds) throw Refusal(code::picture_damaged, {{"type", type_of(bytes)}});
  };
  const int size = static_cast<int>(bytes.size());
  int width = 0;
  int height = 0;
  int channels = 0;
  // stb_image makes up the pixels of a file that is cut short.
  require(inspect(bytes).complete && stbi_info_from_memory(bytes.data(), size, &width, &height, &channels) == 1);
  canvas.start(static_cast<std::size_t>(std::abs(width)), static_cast<std::size_t>(std::abs(height)));
  const Handle<stbi_uc, stbi_image_free> pixels(
      stbi_load_from_memory(bytes.data(), size, &width, &height, &channels, STBI_rgb_alpha));
  require(pixels && static_cast<std::size_t>(width) == canvas.width &&
          static_cast<std::size_t>(height) == canvas.height);
  const stbi_uc* pixel = pixels.get();
  for (std::size_t i = 0; i < canvas.width * canvas.height; ++i, pixel += STBI_rgb_alpha)
    canvas.set(i, {pixel[0], pixel[1], pixel[2], pixel[3]});
}

}  // namespace hrss::picture
