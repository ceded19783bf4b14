#include "messages/pictures.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{220, "Pictures", "A [picture](pictures.md) cannot be read, drawn or prepared."};

HRSS_CODE(picture_unknown, "The picture is not a PNG, JPG, GIF, BMP, SVG or OFD file. Convert it to one of those.",
          "图像不是 PNG、JPG、GIF、BMP、SVG 或 OFD 文件。请转换为上述格式之一。");
HRSS_CODE(picture_damaged, "The {type} picture is damaged or cut short. Export it again.",
          "{type} 图像已损坏或不完整。请重新导出。");
HRSS_CODE(
    picture_size_unknown,
    "The picture states no resolution, so its size is unknown. Give it in mm with --size, such as --size 42 or --size 40x30.",
    "图像未注明分辨率，尺寸未知。请用 --size 以毫米指定，如 --size 42 或 --size 40x30。");
HRSS_CODE(picture_size_odd, "The picture comes to {width} x {height} mm, which is no seal's size. Set it with --size.",
          "图像尺寸折合 {width} x {height} 毫米，不是正常的印章尺寸。请用 --size 指定。");
HRSS_CODE(picture_unwritable, "The picture could not be encoded: {reason}.", "无法编码图像：{reason}。");
HRSS_CODE(scan_format, "Only a PNG or JPEG scan can be normalised. Convert it to one of those.",
          "只能规范化 PNG 或 JPEG 格式的扫描件。请先转换为其中一种格式。");
HRSS_CODE(scan_too_large,
          "The scan has {width} x {height} pixels, more than the limit of {limit}. Crop it to the seal.",
          "扫描件为 {width} x {height} 像素，超过 {limit} 像素的上限。请裁剪到印章所在区域。");
HRSS_CODE(scan_blank, "No impression stands out from the paper in this scan. Scan a clear one on white paper.",
          "扫描件中没有能与纸张区分的印文。请扫描盖在白纸上的清晰印文。");
HRSS_CODE(
    scan_blot,
    "The impression comes out as a solid blot. Use a cleaner impression, and scan it or photograph it in even light with paper all around it.",
    "印文处理后成为一团墨块。请换用更清晰的印文，扫描或在均匀光线下拍摄，并在四周留出纸面。");
HRSS_CODE(
    scan_nearly_empty,
    "The impression comes out nearly empty: it is too faint, or other marks lie far from it. Use a stronger impression, and crop the picture to it.",
    "印文处理后几乎为空白：印迹过淡，或远处有其他痕迹。请换用更浓的印文，并将图像裁剪到印章所在区域。");
HRSS_CODE(
    picture_resolution_nominal,
    "The picture's {dpi} dpi is a camera's or program's default, and does not tell the seal's size. Give that in mm with --size, such as --size 42 or --size 40x30.",
    "图像标注的 {dpi} dpi 是相机或软件的默认值，不能反映印章尺寸。请用 --size 以毫米指定，如 --size 42 或 --size 40x30。");
HRSS_CODE(
    picture_turned,
    "The picture is stored turned or mirrored, with an Exif tag that sets it upright. A document reader that ignores the tag will show the seal wrongly. Add --normalize to store it upright.",
    "图像以旋转或镜像状态存储，依靠 Exif 标记摆正；忽略该标记的阅读器会错误显示印章。请加上 --normalize，以摆正后的图像存储。");
HRSS_CODE(font_missing,
          "No Chinese font is installed. Install one, such as AR PL UMing, or name a font file with --font.",
          "未安装中文字体。请安装一种（如 AR PL UMing），或用 --font 指定字体文件。");
HRSS_CODE(font_unreadable, "Cannot use {path} as a font. Give a readable TrueType or OpenType file with --font.",
          "无法将 {path} 用作字体。请用 --font 指定可读取的 TrueType 或 OpenType 文件。");
HRSS_CODE(glyph_missing,
          "The font {font} lacks the character \"{character}\" ({code_point}). Name one that has it with --font.",
          "字体 {font} 缺少字符“{character}”（{code_point}）。请用 --font 指定含有该字符的字体。");
HRSS_CODE(drawn_name_empty, "There is no name to draw. Give one with --name.",
          "没有可绘制的印章名称。请用 --name 指定。");
HRSS_CODE(drawn_text_too_long,
          "\"{text}\" is too long to be legible on a seal of this size. Shorten it, or give a larger --size.",
          "“{text}”过长，在此尺寸的印章上无法辨认。请缩短文字，或用 --size 指定更大的尺寸。");
HRSS_CODE(drawn_shape_too_flat, "An oval seal can be at most twice as long one way as the other. Change --size.",
          "椭圆形印章的长轴最多为短轴的两倍。请修改 --size。");

}  // namespace hrss::code
