#include "demo/sample_ofd.hpp"

#include "base/unicode.hpp"
#include "demo/stamping.hpp"
#include "ofd/structure.hpp"

namespace hrss::demo {
namespace {

zip::Change part(std::string name, const std::string& root, const std::string& attributes, const std::string& content) {
  return {std::move(name), to_bytes(as_bytes(R"(<?xml version="1.0" encoding="UTF-8"?><ofd:)" + root +
                                             R"( xmlns:ofd="http://www.ofdspec.org/2016")" + attributes + '>' +
                                             content + "</ofd:" + root + '>'))};
}

std::string line(int id, const Point& corner, double size, const std::string& text) {
  const std::size_t count = to_code_points(text).size();
  const std::string length = format_length(size);
  return R"(<ofd:TextObject ID=")" + std::to_string(id) + R"(" Font="2" Size=")" + length + R"(" Boundary=")" +
         format_box({corner.x, corner.y, size * static_cast<double>(count), size * 1.2}) +
         R"("><ofd:TextCode X="0" Y=")" + length + R"(" DeltaX="g )" + std::to_string(count - 1) + ' ' + length +
         R"(">)" + text + "</ofd:TextCode></ofd:TextObject>";
}

}  // namespace

std::vector<zip::Change> sample_entries(const std::string& months) {
  return {
      part(ofd::root_name, "OFD", R"( Version="1.0" DocType="OFD")",
           "<ofd:DocBody><ofd:DocInfo><ofd:DocID>" + to_hex(crypto::random_bytes(16)) +
               "</ofd:DocID></ofd:DocInfo><ofd:DocRoot>Doc_0/Document.xml</ofd:DocRoot></ofd:DocBody>"),
      part(
          "Doc_0/Document.xml", "Document", "",
          "<ofd:CommonData><ofd:MaxUnitID>6</ofd:MaxUnitID><ofd:PageArea><ofd:PhysicalBox>0 0 210 297</ofd:PhysicalBox>"
          "</ofd:PageArea><ofd:PublicRes>PublicRes.xml</ofd:PublicRes></ofd:CommonData>"
          R"(<ofd:Pages><ofd:Page ID="1" BaseLoc="Pages/Page_0/Content.xml"/></ofd:Pages>)"),
      part("Doc_0/PublicRes.xml", "Res", R"( BaseLoc="Res")",
           R"(<ofd:Fonts><ofd:Font ID="2" FontName="宋体"/></ofd:Fonts>)"),
      part("Doc_0/Pages/Page_0/Content.xml", "Page", "",
           R"(<ofd:Content><ofd:Layer ID="3">)" + line(4, {65, 40}, 10, "参保证明（演示）") +
               line(5, {30, 80}, 6, "缴费月数：" + months) + line(6, {120, 150}, 6, "经办机构（盖章）") +
               "</ofd:Layer></ofd:Content>")};
}

Bytes stamp_sample(ByteView package, const seal::SealPtr& seal, const pki::Identity& owner, Time now) {
  return stamped(package, seal, owner, now, {.keyword = "盖章"});
}

Bytes with_entries(ByteView package, std::vector<zip::Change> changes) {
  const Descriptor output = memory_file({});
  ofd::Package(FileView(package)).write(std::move(changes), output.get(), "OFD");
  return output.view().read(0, output.view().size());
}

}  // namespace hrss::demo
