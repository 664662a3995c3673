#pragma once

#include "core/grammar/grammar.h"

#include <QByteArray>
#include <QString>

#include <expected>

namespace parsewalk::ui {

/// The errors are translated sentences.
std::expected<Draft, QString> readJflap(const QByteArray &xml);
/// For text that is already decoded, whatever encoding it declares.
std::expected<Draft, QString> readJflapText(const QString &xml);
/// JFLAP has one character a symbol, so other symbols are renamed, and a comment in the file lists how.
std::expected<QByteArray, QString> writeJflap(const Grammar &grammar);

} // namespace parsewalk::ui
