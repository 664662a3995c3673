#pragma once

#include "ui/widgets/views/controls.h"

#include <QComboBox>

namespace parsewalk::ui {

/// A sentence or a form: one of those suggested, or the user's own.
class StringChoice final : public QComboBox {
public:
    StringChoice(const char *name, const QString &accessibleName) {
        constexpr int characters = 18;
        named(this, name, accessibleName);
        setToolTip(accessibleName);
        setEditable(true);
        setCompleter(nullptr);
        setInsertPolicy(NoInsert);
        setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
        setMinimumContentsLength(characters);
    }

    /// What the user has chosen stays, unless the suggestions have changed.
    void suggest(const QStringList &strings) {
        if (std::exchange(suggested_, strings) == strings) return;
        clear();
        addItems(strings);
    }

private:
    QStringList suggested_;
};

} // namespace parsewalk::ui
