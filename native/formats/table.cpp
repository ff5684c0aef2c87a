#include "formats/table.hpp"

#include "formats/name_table.hpp"

namespace cliquekit {
namespace {

constexpr std::size_t kMostCells = 1 << 20;
constexpr std::size_t kHeadBytes = 1 << 18;
constexpr std::size_t kFewestHeadRows = 8;

// Hands names to the table in batches, and appends each one's number to its column.
class Numberer {
 public:
  explicit Numberer(Cells& cells) : cells_(cells) {}

  void add(std::size_t column, std::string_view name) {
    Vertices& numbers = cells_.columns[column];
    numbers.push_back(-1);
    if (name.empty()) return;
    places_[count_] = {column, numbers.size() - 1};
    names_[count_++] = name;
    if (count_ == NameTable::kBatch) flush();
  }

  void finish() {
    flush();
    cells_.names = table_.release();
  }

  void flush() {
    std::array<Vertex, NameTable::kBatch> numbers;
    table_.number({names_.data(), count_}, numbers.data());
    for (std::size_t i = 0; i < count_; ++i) {
      cells_.columns[places_[i].first][places_[i].second] = numbers[i];
    }
    count_ = 0;
  }

 private:
  Cells& cells_;
  NameTable table_;
  std::array<std::string_view, NameTable::kBatch> names_;
  std::array<std::pair<std::size_t, std::size_t>, NameTable::kBatch> places_;
  std::size_t count_ = 0;
};

}  // namespace

std::vector<TextRow> scan_head(std::string_view text, std::size_t start, Dialect dialect,
                               std::size_t skip, std::size_t count, Control& control) {
  std::vector<TextRow> rows;
  RowReader reader(text, start, dialect, kMostCells, true, control);
  for (; rows.size() < count && reader.next(); reader.release_copies()) {
    if (skip > 0) {
      --skip;
      continue;
    }
    TextRow& row = rows.emplace_back(TextRow{reader.start, reader.offset(), {}});
    for (const Cell& cell : reader.cells) row.cells.emplace_back(cell.text);
    if (rows.size() >= kFewestHeadRows && row.end - rows.front().start > kHeadBytes) break;
  }
  return rows;
}

Cells scan_cells(std::string_view text, std::size_t start, Dialect dialect,
                 std::span<const int> columns, std::size_t width, Control& control) {
  if (columns.empty() || std::ranges::min(columns) < 0) throw std::invalid_argument("no column");
  Cells found;
  found.columns.resize(columns.size());
  if (columns.size() <= 2) {
    const std::size_t lines = count_lines(text.substr(std::min(start, text.size())), control);
    for (Vertices& column : found.columns) reserve_large(column, lines);
  }
  Numberer numberer(found);
  const std::size_t keep = std::ranges::max(columns) + std::size_t{1};
  RowReader reader(text, start, dialect, keep, width > 0, control);
  for (std::size_t rows = 1; reader.next(); ++rows) {
    if (width && reader.filled > width && found.wide_row < 0) found.wide_row = reader.start;
    if (reader.tall && found.tall_row < 0) found.tall_row = reader.start;
    for (std::size_t i = 0; i < columns.size(); ++i) {
      const Cell cell = columns[i] < std::ssize(reader.cells) ? reader.cells[columns[i]] : Cell{};
      if (cell.flaw) throw Malformed(cell.flaw_offset, cell.flaw);
      numberer.add(i, cell.text);
    }
    if (rows % 1024 == 0) {
      numberer.flush();
      reader.release_copies();
    }
  }
  numberer.finish();
  return found;
}

}  // namespace cliquekit
