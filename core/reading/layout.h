#pragma once

#include "core/reading/lines.h"

namespace parsewalk::reading {

struct RuleText {
    Range head;
    /// One range a line, without a terminator. Never an empty list.
    std::vector<Range> body;
};

struct Layout {
    std::vector<RuleText> rules;
    /// Titles, lists, sentences and so on.
    std::vector<Line> others;
    Arrows arrows = Arrows::Real;
    bool terminated = false;
};

/// Gathers the lines of each rule, and reports the lines that are rules gone wrong.
Layout layOut(Source &source, Lines classified);

} // namespace parsewalk::reading
