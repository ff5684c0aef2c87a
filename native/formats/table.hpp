// Scanners for tables: CSV with any separator, or columns between blanks.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "formats/row_reader.hpp"

namespace cliquekit {

struct TextRow {
  std::size_t start, end;
  std::vector<std::string> cells;
};

// Up to `count` rows after the first `skip`, and fewer if they are long. Here as below, cells lose
// their quotes and the blanks around them, and a row of empty cells is no row.
std::vector<TextRow> scan_head(std::string_view text, std::size_t start, Dialect dialect,
                               std::size_t skip, std::size_t count, Control& control);

struct Cells {
  std::vector<Vertices> columns;  // of positions in `names`, or -1 for an empty cell
  std::string names;              // in order of first appearance, with a line feed after each
  std::int64_t wide_row = -1;     // where the first row with text beyond `width` cells begins
  std::int64_t tall_row = -1;     // the first with a cell whose later lines could pass for rows
};

// The chosen columns of all rows. A `width` of 0 allows any. Throws Malformed.
Cells scan_cells(std::string_view text, std::size_t start, Dialect dialect,
                 std::span<const int> columns, std::size_t width, Control& control);

}  // namespace cliquekit
