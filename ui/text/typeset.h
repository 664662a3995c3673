#pragma once

#include "core/lr/lr_table.h"
#include "ui/text/text.h"

namespace parsewalk::ui {

/// Grammar notation as the book sets it.

Text symbolText(const Grammar &grammar, SymbolId symbol);
Text epsilonText(const Grammar &grammar);
/// Apart by spaces; ε if there are none.
Text symbolsText(const Grammar &grammar, SymbolSpan symbols);
Text symbolList(const Grammar &grammar, SymbolSpan symbols, const QString &separator = ", ");
/// `{ a, b, ε }`
Text setText(const Grammar &grammar, SymbolSpan terminals, bool withEpsilon = false);
/// `E → T E'`
Text ruleText(const Grammar &grammar, RuleId rule);
/// `C → c · C, c/d`
Text itemText(const Grammar &grammar, ItemId item, SymbolSpan lookaheads = {});
/// `I₃`
QString stateName(StateId state);
/// `s5`, `r2`, `acc`, `3`, or for LL the production.
Text entryText(const Grammar &grammar, const Entry &entry);
/// `M[E, id]`, `ACTION[3, +]` or `GOTO[3, E]`.
Text cellName(const ParseTable &table, CellRef cell);
/// `LALR(1)`
QString methodName(Method method);
/// `ll1` and so on, as allMethods.
QStringList methodKeys();

} // namespace parsewalk::ui
