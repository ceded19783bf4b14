#include "issue/seal_table.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <map>

#include "base/input_file.hpp"
#include "base/table.hpp"
#include "base/table_dates.hpp"
#include "base/text.hpp"
#include "base/typed.hpp"
#include "messages/files.hpp"
#include "messages/running.hpp"
#include "messages/tables.hpp"
#include "trust/load.hpp"

namespace hrss::issue {
namespace {

struct Column {
  /// As the option, and then as offices head it.
  std::string_view names;
  std::optional<std::string> SealOrder::*text = nullptr;
  bool SealOrder::*flag = nullptr;

  [[nodiscard]] std::string_view option() const { return names.substr(0, names.find(' ')); }
};

constexpr auto columns = std::to_array<Column>({
    {"id esid sealid 印章编码 印章编号 印章标识 印章id 电子印章编码 电子印章标识 编码 编号", &SealOrder::id},
    {"name sealname 印章名称 电子印章名称 名称", &SealOrder::name},
    {"type sealtype 印章类型 电子印章类型 印章种类 类型", &SealOrder::type},
    {"owner owners ownercert ownercertificate 所有者 所有者证书 印章所有者 签章者 签章者证书 签章人 签章人证书 持有人 "
     "持有者 持有人证书 证书"},
    {"picture image 印章图像 印章图片 印模 图像 图片", &SealOrder::picture},
    {"size 印章尺寸 尺寸 规格", &SealOrder::size},
    {"font 字体", &SealOrder::font},
    {"valid-from 生效日期 生效时间 开始日期 起始日期 有效期起 有效期自 有效期开始", &SealOrder::valid_from},
    {"valid-to validuntil 失效日期 失效时间 截止日期 到期日期 到期日 结束日期 有效期止 有效期至 有效期截止",
     &SealOrder::valid_to},
    {"created-at 制作日期 制作时间 制章日期", &SealOrder::created_at},
    {"profile 规范", &SealOrder::profile},
    {"vendor 厂商 厂商标识", &SealOrder::vendor},
    {"making-unit 制作单位 制章单位 印章制作单位", &SealOrder::making_unit},
    {"minority-name 少数民族文字名称 民族文字名称", &SealOrder::minority_name},
    {"english-name 英文名称", &SealOrder::english_name},
    {"draw 绘制", nullptr, &SealOrder::draw},
    {"normalize 规范化", nullptr, &SealOrder::normalize},
    {"owner-digests 证书杂凑值", nullptr, &SealOrder::owner_digests},
});

/// Case, punctuation, a closing number and a remark in brackets do not count.
std::string key_of(std::string_view heading) {
  std::string key = typed::word(heading);
  key = without(key.substr(0, key.find('(')), " \t\r\n_-*:#.");
  return key.substr(0, key.find_last_not_of("0123456789") + 1);
}

const Column* column_headed(const std::string& heading) {
  static const std::map<std::string, const Column*> by_key = [] {
    std::map<std::string, const Column*> all;
    for (const Column& column : columns) {
      for (const std::string_view name : words(column.names)) all.emplace(key_of(name), &column);
    }
    return all;
  }();
  const auto found = by_key.find(key_of(heading));
  return found != by_key.end() ? found->second : nullptr;
}

bool holds_dates(const Column* column) {
  return column != nullptr && (column->text == &SealOrder::valid_from || column->text == &SealOrder::valid_to ||
                               column->text == &SealOrder::created_at);
}

/// A row of totals, of units or of dashes, or the fence around a table that was pasted.
bool is_trimming(const TableLine& line) {
  const auto is_among = [](const std::string& cell, std::string_view all) {
    return std::ranges::count(words(all), key_of(cell)) > 0;
  };
  const auto is_number = [](const std::string& cell) { return key_of(cell).empty(); };
  const auto says_nothing = [&](const std::string& cell) {
    return cell.find_first_not_of('-') == std::string::npos || cell.starts_with("```") || is_among(cell, "mm 毫米");
  };
  const bool is_total = is_among(line.cells.front(), "total sum 合计 总计") &&
                        std::all_of(line.cells.begin() + 1, line.cells.end(), is_number);
  return is_total || std::ranges::all_of(line.cells, says_nothing);
}

/// A spreadsheet keeps 15 digits of what it takes for a number, and shows it as a power of ten.
bool was_a_number(const std::string& id) {
  constexpr std::size_t kept_digits = 15;
  const std::string lower = to_lower(id);
  const std::size_t power = lower.find("e+");
  if (power != std::string::npos)
    return is_digits(without(lower.substr(0, power), ".,")) && is_digits(lower.substr(power + 2));
  return id.size() == 21 && is_digits(id) && id.find_first_not_of('0', kept_digits) == std::string::npos;
}

std::optional<bool> read_flag(const std::string& text) {
  const auto is_among = [&](std::string_view all) { return std::ranges::count(words(all), typed::word(text)) > 0; };
  if (is_among("yes y true 1 是 √")) return true;
  return is_among("no n false 0 否 ×") ? std::optional(false) : std::nullopt;
}

class RowReader {
 public:
  RowReader(const std::string& path, const TableLine& header, Messages& warnings)
      : folder_(std::filesystem::path(path).parent_path()) {
    for (const std::string& heading : header.cells) {
      const Column* column = column_headed(heading);
      if (column == nullptr && !heading.empty())
        warnings.push_back({code::table_column_ignored, {{"heading", heading}}});
      if (column != nullptr && column->option() != "owner" && std::ranges::count(columns_, column) > 0)
        throw Malformed(code::table_column_repeated, {{"line", header.number}, {"heading", heading}});
      columns_.push_back(column);
    }
  }

  [[nodiscard]] TableOrder read(const TableLine& line, const SealOrder& defaults) const {
    TableOrder row{line.number, defaults};
    SealOrder& order = row.order;
    order.owners.clear();
    if (line.cells.size() > columns_.size())
      row.faults.push_back({code::table_row_too_long, {{"cell", line.cells.back()}}});
    for (std::size_t i = 0; i < std::min(line.cells.size(), columns_.size()); ++i) {
      if (columns_[i] != nullptr && !line.cells[i].empty()) set(*columns_[i], line.cells[i], row);
    }
    if (order.owners.empty()) order.owners = defaults.owners;
    // What the row says of its picture outranks the options.
    if (order.picture != defaults.picture && defaults.draw) order.draw = false;
    if (order.draw && !defaults.draw && order.picture == defaults.picture) order.picture.reset();
    if (order.draw && defaults.normalize) order.normalize = false;
    if (order.id && was_a_number(*order.id)) row.faults.push_back({code::table_id_was_number, {{"id", *order.id}}});
    return row;
  }

 private:
  [[nodiscard]] std::string path_of(std::string name) const {
    if (!path_exists(folder_ / name)) std::ranges::replace(name, '\\', '/');
    return folder_ / name;
  }

  void add_owners(std::string cell, SealOrder& order) const {
    const bool is_one = path_exists(path_of(cell));
    for (const std::string_view mark : {";", "；", ",", "，", "、", "|"}) {
      for (std::size_t at = cell.find(mark); !is_one && at != std::string::npos; at = cell.find(mark, at))
        cell.erase(at, mark.size() - 1)[at] = '\n';
    }
    for (const std::string_view name : split(cell, '\n')) {
      if (!typed::trimmed(name).empty()) order.owners.push_back(path_of(std::string(typed::trimmed(name))));
    }
  }

  void set(const Column& column, const std::string& cell, TableOrder& row) const {
    if (column.text != nullptr) {
      row.order.*column.text =
          column.text == &SealOrder::picture || column.text == &SealOrder::font ? path_of(cell) : cell;
    } else if (column.flag == nullptr) {
      add_owners(cell, row.order);
    } else if (const auto flag = read_flag(cell)) {
      row.order.*column.flag = *flag;
    } else {
      row.faults.push_back(
          {code::bad_option_value, {{"option", column.option()}, {"value", cell}}, {code::expected_yes_or_no}});
    }
  }

  std::filesystem::path folder_;
  /// Null for one that we do not know.
  std::vector<const Column*> columns_;
};

}  // namespace

std::vector<TableOrder> read_seal_table(const std::string& path, const SealOrder& defaults, Messages& warnings) {
  try {
    std::vector<TableLine> lines =
        read_table(trust::load_bytes(path), [](const std::string& cell) { return column_headed(cell) != nullptr; });
    if (lines.size() < 2) throw Malformed(lines.empty() ? code::table_without_header : code::table_without_rows);
    const RowReader reader(path, lines.front(), warnings);
    for (std::size_t i = 0; i < lines.front().cells.size(); ++i) {
      if (holds_dates(column_headed(lines.front().cells[i]))) put_years_first(lines, i);
    }
    std::vector<TableOrder> rows;
    for (const TableLine& line : lines) {
      // Tables that were joined, or laid out for printing, repeat their header.
      if (line.cells != lines.front().cells && !is_trimming(line)) rows.push_back(reader.read(line, defaults));
    }
    if (rows.empty()) throw Malformed(code::table_without_rows);
    return rows;
  } catch (const Malformed& damage) {
    throw Refusal(code::input_damaged, {{"path", path}}, {damage.message()});
  }
}

}  // namespace hrss::issue
