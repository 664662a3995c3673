#pragma once

#include "core/reading/reading.h"
#include "core/reading/source.h"

namespace parsewalk::reading {

/// What a reader works on and fills in.
struct Context {
    Context(std::string_view text, const ReadOptions &chosen) : source(text), given(chosen), options(chosen) {}

    Source source;
    /// The caller's options, and the same with the text's directives filled in.
    ReadOptions given, options;
    Span startSpan, endSpan;
    Draft draft;
    /// Terminals that were quoted or declared, and so are surely meant.
    std::unordered_set<std::string> literals;
    /// All but the grammar and the diagnostics.
    Reading result;
};

} // namespace parsewalk::reading
