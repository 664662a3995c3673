#pragma once

#include "core/reading/labels.h"

namespace parsewalk::reading {

enum class LineKind { Rule, Continuation, Labelled, Other, Broken };
enum class Arrows { Real, Weak, None };

/// A line of a plain text, or one of several rules that share a line.
struct Line {
    LineKind kind = LineKind::Other;
    Range range;
    Range head;
    /// A rule's right side, a label's value, or the whole of any other line.
    Range rest;
    Topic topic = Topic::None;
    /// A separator and another rule follow on the same line.
    bool closed = false;
};

struct Lines {
    std::vector<Line> lines;
    Arrows arrows = Arrows::Real;
};

/// Decides what the text uses as its arrow, and tells rules from the rest. The ranges are trimmed and not empty.
Lines classifyLines(Source &source, const std::vector<Range> &ranges);

} // namespace parsewalk::reading
