#include "ui/content/practice/fresh_grammar.h"

#include "core/practice/generator.h"
#include "ui/content/practice/exercise.h"

namespace parsewalk::ui {

std::expected<GrammarPtr, QString> freshGrammar(Technique wanted, std::optional<Method> unwanted, std::uint64_t seed) {
    if (const std::optional<Method> method = wanted.method()) {
        if (!isFeasible(*method, unwanted)) return std::unexpected(infeasibleText(*method, *unwanted));
        return generateExercise(*method, unwanted, seed);
    }
    if (unwanted) return std::unexpected(Tr::tr("A made-up operator-precedence grammar takes no other condition."));
    return generateOperatorExercise(seed);
}

} // namespace parsewalk::ui
