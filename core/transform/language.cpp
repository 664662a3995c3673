#include "core/transform/language.h"

#include "core/transform/enumerator.h"

namespace parsewalk {
namespace {

/// The first of `ours` that is not among `theirs`.
std::optional<Symbols> firstLacking(const Grammar &own, const Enumerator::Strings &ours, const Grammar &other,
                                    const Enumerator::Strings &theirs) {
    for (const std::u32string &sentence : ours) {
        std::u32string renamed = sentence;
        for (char32_t &token : renamed)
            token = static_cast<char32_t>(other.findTerminal(own.name(static_cast<SymbolId>(token))));
        if (!theirs.contains(renamed)) return Symbols(sentence.begin(), sentence.end());
    }
    return std::nullopt;
}

} // namespace

std::vector<Symbols> shortestSentences(const Grammar &grammar, int most, const std::stop_token &stop) {
    std::vector<Symbols> found;
    Enumerator language(grammar, languageBudget, stop);
    for (int length = 0; length <= limits::exampleTokens && count(found) < most; ++length) {
        const Enumerator::Strings *sentences = language.next();
        if (sentences == nullptr) break;
        for (const std::u32string &sentence : *sentences)
            if (count(found) < most) found.emplace_back(sentence.begin(), sentence.end());
    }
    return found;
}

Comparison compareLanguages(const Grammar &first, const Grammar &second, int longest, const std::stop_token &stop) {
    Enumerator left(first, languageBudget, stop);
    Enumerator right(second, languageBudget, stop);
    if (longest == none) longest = std::min(left.shortest(), right.shortest()) + comparisonReach;
    Comparison result;
    while (result.agreedLength < longest) {
        const Enumerator::Strings *lefts = result.agreedLength < limits::exampleTokens ? left.next() : nullptr;
        const Enumerator::Strings *rights = lefts == nullptr ? nullptr : right.next();
        result.cutShort = rights == nullptr;
        if (result.cutShort) break;
        if (auto sentence = firstLacking(first, *lefts, second, *rights))
            result.difference = {true, std::move(*sentence)};
        else if (auto other = firstLacking(second, *rights, first, *lefts))
            result.difference = {false, std::move(*other)};
        if (result.difference) break;
        ++result.agreedLength;
        result.agreedSentences += count(*lefts);
    }
    return result;
}

} // namespace parsewalk
