#pragma once

#include "ui/text/technique.h"

#include <expected>

namespace parsewalk::ui {

/// A made-up grammar of the one class and not of the other. The error is a translated sentence.
std::expected<GrammarPtr, QString> freshGrammar(Technique wanted, std::optional<Method> unwanted, std::uint64_t seed);

} // namespace parsewalk::ui
