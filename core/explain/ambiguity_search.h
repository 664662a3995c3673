#pragma once

#include "core/explain/context_search.h"
#include "core/explain/example.h"

namespace parsewalk {

/// One sentence with two trees, whose parses part at a conflict.
struct Ambiguity {
    /// Indices into the rivals that were searched.
    std::array<int, 2> rivals{};
    std::array<Example, 2> examples;
};

/// Searches for a unifying counterexample, after Isradisaikul and Myers, "Finding Counterexamples from Parsing
/// Conflicts" (PLDI, 2015). Each rival is the items behind one entry of a cell, and `leads` is for its terminal.
/// The question is undecidable, so finding nothing proves nothing.
std::optional<Ambiguity> findAmbiguity(const std::vector<std::vector<Place>> &rivals, const Leads &leads,
                                       ItemGraph &graph, ContextSearch &contexts, Effort &effort);

} // namespace parsewalk
