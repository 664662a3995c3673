#pragma once

#include "core/reading/source.h"

#include <optional>

namespace parsewalk::reading {

enum class Topic { None, Nonterminals, Terminals, Start, Rules, Sentences, Tuple };

/// Words such as `终结符：` or `start symbol =` that say what follows them.
struct Label {
    Topic topic = Topic::None;
    Range value;
    /// The label could as well be the left side of a rule: `start : …`.
    bool couldBeName = false;
};

std::optional<Label> labelOf(const Source &source, Range line);

/// A `G[S]:` within the range: the start symbol, and the index after it all.
struct GrammarTitle {
    Range start;
    int end = 0;
};
std::optional<GrammarTitle> titleIn(const Source &source, Range range);

} // namespace parsewalk::reading
