#pragma once

#include <QCoreApplication>
#include <QString>

#include <string_view>

namespace parsewalk::ui {

/// The one translation context: write Tr::tr("…"). Give all arguments in a single arg() call, since a user's symbol
/// may be `%1`.
struct Tr {
    static QString tr(const char *text, const char *disambiguation = nullptr, int n = -1) {
        return QCoreApplication::translate("Parsewalk", text, disambiguation, n);
    }
};

inline QString qs(std::string_view text) { return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size())); }
inline QString num(qint64 number) { return QString::number(number); }

} // namespace parsewalk::ui
