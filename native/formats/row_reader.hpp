#pragma once

#include <deque>
#include <string>
#include <vector>

#include "formats/cursor.hpp"

namespace cliquekit {

struct Dialect {
  char separator = ' ';  // ' ' stands for any run of blanks
  // A line that begins with # or % is a comment. With this, it is a row if it holds the separator
  // and no blank or second mark follows the first.
  bool marked_rows = false;
};

struct Cell {
  std::string_view text;
  // Why it cannot serve as a name. In a column that nobody reads, a stray quote does no harm.
  const char* flaw = nullptr;
  std::size_t flaw_offset = 0;
};

// Splits a text whose lines end in a line feed into rows of cells.
class RowReader {
 public:
  // Keeps the first `keep` cells of each row. Only with `count_all` is `filled` true beyond them.
  RowReader(std::string_view text, std::size_t start, Dialect dialect, std::size_t keep,
            bool count_all, Control& control)
      : text_(text),
        at_(std::min(start, text.size())),
        dialect_(dialect),
        keep_(keep),
        stop_early_(dialect.separator == ' ' && !count_all),
        meter_(control) {}

  // Reads the next row into the members below. False at the end of the text.
  bool next() {
    for (filled = 0; !filled && at_ < text_.size(); at_ += at_ < text_.size()) {
      start = at_;
      cells.clear();
      tall = false;
      skip_padding();
      if (at_comment()) {
        at_ = line_end(at_);
      } else {
        read_cells();
      }
      meter_.check(1);
    }
    return filled > 0;
  }

  std::size_t offset() const { return at_; }

  // Cells point into the text, or into copies that last until this is called.
  void release_copies() { copies_.clear(); }

  std::vector<Cell> cells;
  std::size_t start = 0;
  std::size_t filled = 0;  // the number of cells up to the last that is not empty
  bool tall = false;       // a cell goes on in a line that holds the separator

 private:
  static constexpr auto kNowhere = std::string_view::npos;

  bool by_blanks() const { return dialect_.separator == ' '; }
  char peek(std::size_t at) const { return at < text_.size() ? text_[at] : '\n'; }
  bool is_padding(char c) const { return is_blank(c) && (by_blanks() || c != dialect_.separator); }
  bool ends_cell(char c) const {
    return c == '\n' || c == dialect_.separator || (by_blanks() && c == '\t');
  }
  std::size_t line_end(std::size_t at) const {
    return std::min(text_.find('\n', at), text_.size());
  }

  void skip_padding() {
    while (is_padding(peek(at_))) ++at_;
  }

  bool at_comment() const {
    auto is_mark = [](char c) { return c == '#' || c == '%'; };
    if (!is_mark(peek(at_))) return false;
    if (!dialect_.marked_rows || peek(at_ + 1) == ' ' || is_mark(peek(at_ + 1))) return true;
    return text_.substr(at_, line_end(at_) - at_).find(dialect_.separator) == kNowhere;
  }

  void read_cells() {
    for (std::size_t count = 1;; ++count) {
      const Cell cell = peek(at_) == '"' ? take_quoted() : Cell{take_bare()};
      if (!cell.text.empty()) filled = count;
      if (count <= keep_) cells.push_back(cell);
      if (by_blanks()) skip_padding();
      if (peek(at_) == '\n') return;
      if (stop_early_ && filled && count >= keep_) return void(at_ = line_end(at_));
      at_ += !by_blanks();
      skip_padding();
    }
  }

  std::string_view take_bare() {
    const char separator = dialect_.separator, also = by_blanks() ? '\t' : separator;
    const std::size_t first = at_;
    std::size_t end = at_;
    for (int step = 8; step == 8 && end + 8 <= text_.size(); end += step) {
      const words::Word word = words::load(text_.data() + end);
      step = words::first(words::mark_equal(word, separator) | words::mark_equal(word, also) |
                          words::mark_equal(word, '\n'));
    }
    while (!ends_cell(peek(end))) ++end;
    at_ = end;
    while (end > first && is_blank(text_[end - 1])) --end;
    return {text_.data() + first, end - first};
  }

  // Two quotes inside stand for one. Between blanks, a cell ends with its line at the latest.
  Cell take_quoted() {
    const std::size_t open = at_;
    std::size_t close = text_.find('"', open + 1);
    while (close != kNowhere && peek(close + 1) == '"') close = text_.find('"', close + 2);
    const std::string_view inside = text_.substr(open + 1, close - open - 1);
    const std::size_t line_break = inside.find('\n');
    const std::size_t first_end = open + 1 + std::min(line_break, inside.size());
    if (close == kNowhere) {
      // Databases write tabs without regard to quotes. Elsewhere, the file is damaged.
      const bool stray = by_blanks() || (dialect_.separator == '\t' && text_.back() == '\n');
      if (!stray) throw Malformed(first_end, "a closing quote");
      return {take_bare(), "a closing quote", first_end};
    }
    std::size_t after = close + 1;
    while (!by_blanks() && is_padding(peek(after))) ++after;
    if (line_break != kNowhere && (by_blanks() || !ends_cell(peek(after)))) {
      return {take_bare(), "a closing quote", first_end};
    }
    if (!ends_cell(peek(after))) {
      return {take_bare(), "the end of the column after the closing quote", after};
    }
    at_ = after;
    tall |= line_break != kNowhere && inside.find(dialect_.separator, line_break) != kNowhere;
    const std::string_view name = unescaped(trimmed(inside));
    if (line_break == kNowhere || name.find('\n') == kNowhere) return {name};
    return {name, "a name without a line break", open};
  }

  static std::string_view trimmed(std::string_view name) {
    while (!name.empty() && ends_word(name.front())) name.remove_prefix(1);
    while (!name.empty() && ends_word(name.back())) name.remove_suffix(1);
    return name;
  }

  std::string_view unescaped(std::string_view name) {
    if (name.find('"') == kNowhere) return name;
    std::string& copy = copies_.emplace_back();
    for (std::size_t i = 0; i < name.size(); i += 1 + (name[i] == '"')) copy += name[i];
    return copy;
  }

  std::string_view text_;
  std::size_t at_;
  Dialect dialect_;
  std::size_t keep_;
  bool stop_early_;
  Meter meter_;
  std::deque<std::string> copies_;
};

}  // namespace cliquekit
