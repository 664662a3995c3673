#pragma once

#include "core/analysis/analysis.h"
#include "core/explain/item_graph.h"
#include "ui/content/explain/explanation.h"

namespace parsewalk::ui {

/// The parts of explain(). Those named why… begin with a heading.

void whySymbol(Explanation &out, SymbolId symbol);
void whyRule(Explanation &out, RuleId rule);
void whyNullable(Explanation &out, SymbolId nonterminal);
/// FIRST, FOLLOW or SELECT: the whole set, a member, or a terminal that is absent.
void whySet(Explanation &out, const Target &target);
void whyCell(Explanation &out, const ParseTable &table, CellRef cell);
void whyState(Explanation &out, const Analysis &analysis, const LrTable &table, StateId state);
void whyItem(Explanation &out, const LrTable &table, Place place, SymbolId lookahead);
void whyVerdict(Explanation &out, const Analysis &analysis, Method method);
/// FIRSTVT or LASTVT, a relation, or the verdict of operator precedence.
void whyOperators(Explanation &out, const Analysis &analysis, const Target &target);

/// The chain of rules that puts a member in its set.
void tellMember(Explanation &out, const Target &member);
/// The chain of items that gives an LR(1) or LALR(1) item a lookahead that it has.
void tellLookahead(Explanation &out, const LrTable &table, Place place, SymbolId terminal);

} // namespace parsewalk::ui
