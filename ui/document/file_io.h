#pragma once

#include "ui/document/decoding.h"

#include <QByteArray>

namespace parsewalk::ui {

/// The errors are translated sentences that name the path and the cause.

/// `-` is standard input. Throws LimitExceeded, without reading it all, if there are more than `mostBytes`.
std::expected<QByteArray, QString> readBytes(const QString &path, qint64 mostBytes);
/// For sentences, answers and the like, which may be larger than a grammar. Throws LimitExceeded.
std::expected<Decoded, QString> readText(const QString &path, const QString &encoding = {});
/// All or nothing: a failed write leaves the old file as it was.
std::expected<void, QString> writeAtomically(const QString &path, const QByteArray &bytes);

} // namespace parsewalk::ui
