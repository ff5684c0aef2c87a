#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>
#include <string_view>

#include "core/memory.hpp"
#include "core/meter.hpp"
#include "core/types.hpp"
#include "formats/words.hpp"

namespace cliquekit {

// The text holds something else at `offset` than what() says was expected there.
struct Malformed : std::runtime_error {
  Malformed(std::size_t offset, const std::string& expected)
      : std::runtime_error(expected), offset(offset) {}
  std::size_t offset;
};

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_blank(char c) { return c == ' ' || c == '\t'; }
inline bool ends_word(char c) { return is_blank(c) || c == '\n'; }

// Walks a text whose lines end in a line feed, word by word. Between calls it never rests on a
// blank, unless `advance` or `take_digits` left it there.
class Cursor {
 public:
  Cursor(std::string_view text, std::size_t start, Control& control)
      : begin_(text.data()),
        at_(begin_ + std::min(start, text.size())),
        end_(begin_ + text.size()),
        more_(at_ != end_),
        meter_(control) {
    skip_blanks();
  }

  // Whether the cursor is on a line. A last line may be blanks without a line feed.
  bool has_line() const { return more_; }
  std::size_t offset() const { return at_ - begin_; }
  std::string_view rest() const { return {at_, static_cast<std::size_t>(end_ - at_)}; }
  char peek() const { return at_ == end_ ? '\n' : *at_; }
  bool at_line_end() const { return peek() == '\n'; }
  bool at_comment() const { return peek() == '#' || peek() == '%'; }

  void advance(std::size_t bytes) { at_ += bytes; }

  void skip_blanks() {
    const char* at = at_;
    while (at != end_ && is_blank(*at)) ++at;
    at_ = at;
  }

  void next_line() {
    if (!at_line_end()) at_ += std::min(rest().find('\n'), rest().size());
    if (at_ != end_) ++at_;
    more_ = at_ != end_;
    skip_blanks();
    pace();
  }

  void pace() { meter_.check(1); }

  // Steps over the word if it is this one letter.
  bool take_letter(char letter) {
    if (peek() != letter || (end_ - at_ > 1 && !ends_word(at_[1]))) return false;
    ++at_;
    skip_blanks();
    return true;
  }

  // Steps over up to 19 digits, which cannot overflow, and returns their value.
  std::uint64_t take_digits() {
    if (end_ - at_ >= 8) {
      const words::Word word = words::load(at_);
      const int length = words::first(words::mark_non_digits(word));
      if (length > 0 && length < 8) {
        at_ += length;
        return words::decimal(word, length);
      }
    }
    const char* const limit = at_ + std::min<std::ptrdiff_t>(19, end_ - at_);
    const char* at = at_;
    std::uint64_t value = 0;
    for (; at != limit && is_digit(*at); ++at) value = value * 10 + (*at - '0');
    at_ = at;
    return value;
  }

  // Reads one of the numbers 1 to `size`, and returns one less.
  Vertex take_vertex(int size) {
    const std::size_t start = offset();
    const std::uint64_t vertex = take_digits() - 1;
    if (vertex >= static_cast<std::uint64_t>(size) || !ends_word(peek())) no_vertex(start, size);
    skip_blanks();
    return static_cast<Vertex>(vertex);
  }

  std::int64_t take_weight() {
    const std::size_t start = offset();
    const std::uint64_t weight = take_digits();
    if (offset() == start || weight >> 63 || !ends_word(peek())) {
      throw Malformed(start, "a vertex weight, a whole number below 2^63");
    }
    skip_blanks();
    return static_cast<std::int64_t>(weight);
  }

  // Reads a decimal number of any size, and tells whether it differs from zero.
  bool take_nonzero() {
    const std::size_t start = offset();
    bool digits = false, nonzero = false;
    take_one_of("+-");
    for (bool point = false;; ++at_) {
      if (is_digit(peek())) {
        digits = true;
        nonzero |= peek() != '0';
      } else if (peek() == '.' && !point) {
        point = true;
      } else {
        break;
      }
    }
    if (digits && !ends_word(peek()) && take_one_of("eEdD")) {
      take_one_of("+-");
      digits = is_digit(peek());
      while (is_digit(peek())) ++at_;
    }
    if (!digits || !ends_word(peek())) throw Malformed(start, "a number");
    skip_blanks();
    return nonzero;
  }

 private:
  bool take_one_of(std::string_view choices) {
    const bool found = std::ranges::find(choices, peek()) != choices.end();
    at_ += found;
    return found;
  }

  [[noreturn]] static void no_vertex(std::size_t offset, int size) {
    throw Malformed(offset, size ? "a vertex from 1 to " + std::to_string(size)
                                 : "no vertex, as the header promises none");
  }

  const char *begin_, *at_, *end_;
  bool more_;
  Meter meter_;
};

inline std::size_t count_lines(std::string_view text, Control& control) {
  constexpr std::size_t kStep = 240;  // short enough to count in bytes, which vectorises well
  Meter meter(control);
  std::size_t lines = 1;
  for (std::size_t start = 0; start < text.size(); start += kStep) {
    std::uint8_t found = 0;
    for (char c : text.substr(start, kStep)) found += c == '\n';
    lines += found;
    meter.check(kStep / 8);
  }
  return lines;
}

// Pairs of vertices as a file lists them, loops and repeats included.
struct Pairs {
  Vertices tails, heads;

  void add(Vertex tail, Vertex head) {
    tails.push_back(tail);
    heads.push_back(head);
  }

  // Makes room for a pair on each line, which spares the copies of a growing vector.
  void reserve_for(std::string_view text, Control& control) {
    const std::size_t lines = count_lines(text, control);
    reserve_large(tails, lines);
    reserve_large(heads, lines);
  }
};

}  // namespace cliquekit
