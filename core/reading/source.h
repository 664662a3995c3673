#pragma once

#include "core/grammar/diagnostic.h"
#include "core/support/containers.h"

#include <memory>
#include <string_view>
#include <unordered_set>

namespace parsewalk::reading {

using View = std::u32string_view;
using NameSet = std::unordered_set<std::u32string>;

/// A left side is copied into each of its productions, so a bound on names keeps reading linear.
inline constexpr int longestName = 255;

/// Indices into a Source.
struct Range {
    int begin = 0;
    int end = 0;

    int size() const { return end - begin; }
    bool empty() const { return end <= begin; }
};

/// The normalised text, which knows where each character stood, and the diagnostics about it.
class Source {
public:
    explicit Source(std::string_view utf8);
    /// A translation of another source. Each character has the range that it comes from, and spans point there.
    Source(Source original, std::u32string text, std::vector<Range> origins);

    int size() const { return count(raw_); }
    /// The folded character; a line end is "\n", and so is everything outside the text.
    char32_t operator[](int at) const { return at >= 0 && at < size() ? folded_[at] : U'\n'; }
    char32_t raw(int at) const { return at >= 0 && at < size() ? raw_[at] : U'\n'; }
    View text(Range range) const { return View(folded_).substr(range.begin, std::max(range.size(), 0)); }
    View rawText(Range range) const { return View(raw_).substr(range.begin, std::max(range.size(), 0)); }
    bool startsWith(int at, View prefix) const { return at <= size() && View(folded_).substr(at).starts_with(prefix); }
    /// The index of the next such text, or `none`.
    int find(View wanted, int from) const;
    /// As typed, and short enough for a message.
    std::string excerpt(Range range) const;

    int lineCount() const { return count(lineStarts_) - 1; }
    /// From 0, without the line end.
    Range line(int index) const { return {lineStarts_[index], lineStarts_[index + 1] - 1}; }
    int lineOf(int at) const;
    int lineEnd(int at) const { return line(lineOf(at)).end; }
    Range trim(Range range) const;
    int skipSpaces(int at) const;
    /// The ranges between spaces.
    std::vector<Range> words(Range range) const;

    /// Clipped to the first line.
    Span span(Range range) const;
    /// Adds a span for each line of the range.
    void addSpans(Range range, std::vector<Span> &spans) const;
    /// Turns the folded text into spaces, keeping line ends.
    void blank(Range range);
    /// The same for the text as typed, too.
    void erase(Range range);

    void report(Severity severity, Problem problem, Range range, std::vector<std::string> details = {});
    void error(Problem problem, Range range, std::vector<std::string> details = {}) {
        report(Severity::Error, problem, range, std::move(details));
    }
    void warn(Problem problem, Range range, std::vector<std::string> details = {}) {
        report(Severity::Warning, problem, range, std::move(details));
    }
    void note(Problem problem, Range range, std::vector<std::string> details = {}) {
        report(Severity::Note, problem, range, std::move(details));
    }
    Diagnostics diagnostics;

    /// Where the text has control characters. They are folded to spaces.
    const std::vector<int> &controls() const { return controls_; }

private:
    void foldBacktickPrimes();

    std::u32string raw_, folded_;
    std::vector<int> lineStarts_{0};
    /// For each invisible character that was dropped, the index of the character after it.
    std::vector<int> dropped_;
    std::vector<int> controls_;
    std::shared_ptr<const Source> original_;
    std::vector<Range> origins_;
};

inline bool isSpace(char32_t c) { return c == U' ' || c == U'\n'; }
inline bool isPrime(char32_t c) { return c == U'\'' || c == U'″' || c == U'‴'; }

} // namespace parsewalk::reading
