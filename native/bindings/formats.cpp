#include "bindings/casts.hpp"
#include "formats/labeled.hpp"
#include "formats/numbered.hpp"
#include "formats/table.hpp"

namespace cliquekit {
namespace {

std::string_view view(const nb::bytes& text, std::size_t end = std::string_view::npos) {
  return std::string_view(text.c_str(), text.size()).substr(0, end);
}

template <class Scanner, class Option>
auto unlocked(Scanner scan, std::string_view text, std::size_t start, Option option,
              Control& control) {
  GilReleased unlocked;
  return scan(text, start, option, control);
}

template <class... Rest>
auto with_pairs(Pairs& pairs, Rest&&... rest) {
  return std::tuple(std::move(pairs.tails), std::move(pairs.heads), std::forward<Rest>(rest)...);
}

void translate_malformed(const std::exception_ptr& thrown, void* type) {
  try {
    std::rethrow_exception(thrown);
  } catch (const Malformed& error) {
    PyErr_SetObject(static_cast<PyObject*>(type), nb::make_tuple(error.offset, error.what()).ptr());
  }
}

void bind_numbered(nb::module_& module) {
  module.def(
      "scan_edges",
      [](const nb::bytes& text, std::size_t start, std::size_t end, Control& control, int size,
         const std::string& tag, int values, bool attributes, bool lists) {
        const Trailer trailer = lists        ? Trailer::kHeads
                                : attributes ? Trailer::kAnything
                                             : Trailer::kNumbers;
        const EdgeLayout layout{size, tag[0], values, trailer};
        EdgeLines lines = unlocked(scan_edges, view(text, end), start, layout, control);
        return with_pairs(lines.pairs, lines.count, to_numpy(std::move(lines.others)));
      },
      "text"_a, "start"_a, "end"_a, "control"_a, "size"_a, "tag"_a = "", "values"_a = 0,
      "attributes"_a = false, "lists"_a = false);

  module.def(
      "scan_rows",
      [](const nb::bytes& text, std::size_t start, Control& control, int size, bool vertex_size,
         int vertex_weights, bool edge_weights) {
        const RowLayout layout{size, vertex_size, vertex_weights, edge_weights};
        Rows rows = unlocked(scan_rows, view(text), start, layout, control);
        return with_pairs(rows.pairs, to_numpy(std::move(rows.starts)),
                          to_numpy(std::move(rows.weights)));
      },
      "text"_a, "start"_a, "control"_a, "size"_a, "vertex_size"_a, "vertex_weights"_a,
      "edge_weights"_a);

  module.def(
      "scan_entries",
      [](const nb::bytes& text, std::size_t start, std::size_t end, Control& control,
         std::int64_t limit) {
        Entries entries = unlocked(scan_entries, view(text, end), start, limit, control);
        return std::pair(to_numpy(std::move(entries.nonzero)), entries.count);
      },
      "text"_a, "start"_a, "end"_a, "control"_a, "limit"_a);
}

void bind_labeled(nb::module_& module) {
  module.def(
      "scan_small_numbers",
      [](const nb::bytes& text, std::size_t start, Control& control,
         const std::string& separator) -> std::optional<std::tuple<Vertices, Vertices, Vertices>> {
        auto found = unlocked(scan_small_numbers, view(text), start, separator[0], control);
        if (!found) return std::nullopt;
        return with_pairs(found->pairs, std::move(found->labels));
      },
      "text"_a, "start"_a, "control"_a, "separator"_a);
}

void bind_table(nb::module_& module) {
  module.def(
      "scan_head",
      [](const nb::bytes& text, std::size_t start, Control& control, const std::string& separator,
         bool marked_rows, std::size_t skip, std::size_t count) {
        ListOf<std::tuple<std::size_t, std::size_t, ListOf<nb::bytes>>> rows;
        const Dialect dialect{separator[0], marked_rows};
        for (const TextRow& row : scan_head(view(text), start, dialect, skip, count, control)) {
          nb::list cells;
          for (const std::string& cell : row.cells)
            cells.append(nb::bytes(cell.data(), cell.size()));
          rows.append(nb::make_tuple(row.start, row.end, cells));
        }
        return rows;
      },
      "text"_a, "start"_a, "control"_a, "separator"_a, "marked_rows"_a, "skip"_a, "count"_a);

  module.def(
      "scan_cells",
      [](const nb::bytes& text, std::size_t start, Control& control, const std::string& separator,
         bool marked_rows, const ListOf<int>& chosen, std::size_t width) {
        std::vector<int> wanted;
        for (nb::handle column : chosen) wanted.push_back(nb::cast<int>(column));
        const std::string_view whole = view(text);
        Cells found;
        {
          GilReleased unlocked;
          found = scan_cells(whole, start, {separator[0], marked_rows}, wanted, width, control);
        }
        ListOf<Vertices> columns;
        for (Vertices& column : found.columns) columns.append(nb::cast(std::move(column)));
        return std::tuple(columns, nb::bytes(found.names.data(), found.names.size()),
                          found.wide_row, found.tall_row);
      },
      "text"_a, "start"_a, "control"_a, "separator"_a, "marked_rows"_a, "columns"_a, "width"_a);
}

}  // namespace

void bind_formats(nb::module_& module) {
  const nb::exception<Malformed> malformed(module, "Malformed");
  malformed.attr("__doc__") =
      "Its arguments are an offset into the text, and what was expected there.";
  nb::register_exception_translator(translate_malformed, malformed.ptr());  // the latest goes first
  bind_numbered(module);
  bind_labeled(module);
  bind_table(module);
}

}  // namespace cliquekit
