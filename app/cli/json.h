#pragma once

#include "core/grammar/diagnostic.h"
#include "core/parsing/parse_tree.h"

#include <QJsonArray>
#include <QJsonObject>

namespace parsewalk::cli {

QJsonArray namesJson(const Grammar &grammar, SymbolSpan symbols);
/// `[head, symbol, …]`
QJsonArray productionJson(const Grammar &grammar, RuleId rule);
/// As written, never with an added rule.
QJsonArray productionsJson(const Grammar &grammar);
/// Null for a tree with no root. Qt's JSON recurses, so the tree is held as finished text, which jsonText() unwraps.
QJsonValue treeJson(const Grammar &grammar, const ParseTree &tree);
QString severityKey(Severity severity);

QByteArray jsonText(const QJsonValue &value);

} // namespace parsewalk::cli
