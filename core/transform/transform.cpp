#include "core/transform/transform.h"

#include "core/ll/ll_table.h"
#include "core/transform/cleaning.h"
#include "core/transform/factoring.h"
#include "core/transform/left_recursion.h"
#include "core/transform/make_ll1.h"
#include "core/transform/normal_forms.h"

namespace parsewalk {
namespace {

SymbolId nonterminalNamed(const Rewriter &grammar, const std::string &name) {
    for (const SymbolId symbol : grammar.nonterminals())
        if (grammar.history().names[symbol] == name) return symbol;
    return none;
}

std::unexpected<TransformError> unknown(const std::string &name) {
    return std::unexpected(TransformError{TransformError::Kind::UnknownNonterminal, name});
}

std::expected<void, TransformError> expand(Rewriter &grammar, const Operation &operation) {
    const SymbolId symbol = nonterminalNamed(grammar, operation.symbol);
    const SymbolId within = nonterminalNamed(grammar, operation.within);
    if (symbol == none) return unknown(operation.symbol);
    if (within == none && !operation.within.empty()) return unknown(operation.within);
    const Symbols spared = unreachableNonterminals(grammar);
    expandInPlace(grammar, symbol, within);
    removeUnreachable(grammar, spared);
    return {};
}

std::expected<void, TransformError> apply(Rewriter &grammar, const Operation &operation, const Symbols &order) {
    switch (operation.goal) {
    case Goal::LeftRecursion: removeLeftRecursion(grammar, order); break;
    case Goal::LeftFactor: leftFactor(grammar); break;
    case Goal::Expand: return expand(grammar, operation);
    case Goal::Useless: removeUseless(grammar); break;
    case Goal::Epsilon: removeEpsilonRules(grammar); break;
    case Goal::Unit: removeUnitRules(grammar); break;
    case Goal::Cycles: removeCycles(grammar); break;
    case Goal::Cnf: toChomskyForm(grammar); break;
    case Goal::Ll1: makeLl1(grammar, order); break;
    }
    return {};
}

} // namespace

std::expected<TransformationPtr, TransformError> transform(const GrammarPtr &grammar,
                                                           const std::vector<Operation> &operations,
                                                           const TransformOptions &options,
                                                           const std::stop_token &stop) {
    if (!productiveSymbols(*grammar)[grammar->start()])
        return std::unexpected(TransformError{TransformError::Kind::EmptyLanguage, grammar->name(grammar->start())});
    Symbols order;
    for (const std::string &name : options.order) {
        order.push_back(grammar->findNonterminal(name));
        if (order.back() == none) return unknown(name);
    }

    Rewriter rewriter(grammar, options.naming, stop);
    removeDuplicates(rewriter);
    for (const Operation &operation : operations)
        if (const auto done = apply(rewriter, operation, order); !done) return std::unexpected(done.error());

    Transformation made{rewriter.history(), rewriter.history().grammarIn(rewriter.version())};
    if (std::ranges::find(operations, Goal::Ll1, &Operation::goal) != operations.end())
        made.ll1Table = std::make_shared<LlTable>(std::make_shared<Sets>(made.result));
    return std::make_shared<const Transformation>(std::move(made));
}

} // namespace parsewalk
