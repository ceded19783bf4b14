#include "issue/many_seals.hpp"

#include <cstdio>
#include <tuple>

#include "base/input_file.hpp"
#include "base/text.hpp"
#include "issue/seal_table.hpp"
#include "messages/files.hpp"
#include "messages/tables.hpp"

namespace hrss::issue {
namespace {

struct Row {
  SealRequest request;
  CheckedSeal checked;
  Messages warnings;
  Destination destination;
};

class RowChecker {
 public:
  RowChecker(const MakeSealOptions& options, const std::string& table, const std::string& folder,
             pki::CertificatePtr maker, Time now)
      : folder_(folder.ends_with('/') ? folder : folder + '/'),
        overwrite_(options.overwrite),
        inputs_(options.inputs()),
        maker_(std::move(maker)),
        now_(now) {
    inputs_.push_back(table);
  }

  /// Adds its faults to those given.
  Row check(const TableOrder& order, Messages& all_faults) {
    Row row;
    faults_ = order.faults;
    // The cells of such a row are not what was meant, and would only add noise.
    if (faults_.empty()) reader_.read(order.order, row.request, row.warnings);
    try {
      if (faults_.empty()) row.checked = check_request(row.request, maker_, now_);
    } catch (const Error& fault) {
      faults_.push_back(fault.message());
    }
    try {
      if (!row.request.id.empty()) row.destination = destination_of(row.request.id, order.line);
    } catch (const Error& fault) {
      faults_.push_back(fault.message());
    }
    for (const Message& fault : faults_) all_faults.push_back({code::table_fault, {{"line", order.line}}, {fault}});
    return row;
  }

 private:
  Destination destination_of(const std::string& id, std::size_t line) {
    // On Windows and shared folders, case does not tell two files apart.
    const auto [earlier, is_new] = lines_by_id_.emplace(to_lower(id), line);
    if (!is_new) throw Refusal(code::table_id_repeated, {{"id", id}, {"first", earlier->second}});
    if (id.starts_with('.') || id.find_first_of("/\\") != std::string::npos)
      throw Refusal(code::table_id_no_file_name, {{"id", id}});
    Destination destination{.path = folder_ + id + ".esl", .overwrite = overwrite_, .syncs_name = false};
    check_destination(destination, inputs_);
    return destination;
  }

  std::string folder_;
  Overwrite overwrite_;
  std::vector<std::string> inputs_;
  pki::CertificatePtr maker_;
  Time now_;
  Messages faults_;
  OrderReader reader_{&faults_};
  std::map<std::string, std::size_t> lines_by_id_;
};

void write_all(const std::vector<Row>& rows, const std::vector<MadeSeal>& made, const std::string& folder) {
  make_folder(folder);
  std::vector<std::string> added;
  try {
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const bool is_new = !path_exists(rows[i].destination.path);
      write_file(rows[i].destination, made[i].seal->der);
      if (is_new) added.push_back(rows[i].destination.path);
    }
  } catch (const CannotRun&) {
    for (const std::string& path : added) std::ignore = std::remove(path.c_str());
    throw;
  }
  sync_names(folder);
}

}  // namespace

ManySeals make_many_seals(const MakeSealOptions& options, const std::string& table, const std::string& folder) {
  if (folder.empty()) throw CannotRun(code::output_needs_name);
  ManySeals result;
  const std::vector<TableOrder> orders = read_seal_table(table, options.order, result.warnings);
  const pki::Identity maker = keys::load_identity(options.maker);
  const Time now = current_time();
  RowChecker checker(options, table, folder, maker.certificate(), now);
  std::vector<Row> rows;
  rows.reserve(orders.size());
  for (const TableOrder& order : orders) rows.push_back(checker.check(order, result.faults));
  if (!result.faults.empty()) return result;
  std::vector<MadeSeal> made;
  made.reserve(rows.size());
  for (const Row& row : rows) made.push_back(sign_seal(row.checked, maker, now));
  write_all(rows, made, folder);
  for (std::size_t i = 0; i < rows.size(); ++i)
    result.receipts.push_back(receipt_for(made[i], rows[i].request, rows[i].destination.path, rows[i].warnings));
  return result;
}

}  // namespace hrss::issue
