#pragma once

#include "ui/content/practice/suggestions.h"
#include "ui/content/shows/questions.h"
#include "ui/widgets/practice/string_choice.h"
#include "ui/widgets/session/session.h"

class QCheckBox;

namespace parsewalk::ui {

/// The questions of a worksheet, out of those that suit the window's technique.
class QuestionPicker : public QWidget {
    Q_OBJECT
public:
    explicit QuestionPicker(Session &session);

    void suggest(const Suggestions &strings);
    /// In the user's conventions. It may have no question.
    QuestionSet picked() const;

signals:
    void changed();

private:
    struct Offer {
        Question question;
        /// For the sets.
        QList<SetKind> sets;
        QCheckBox *box = nullptr;
    };

    QWidget *makeOffers(QList<Offer> offers, StringChoice *string);
    /// Blank if it does not suit the technique.
    QString labelOf(const Offer &offer) const;
    void showOffers();

    Session &session_;
    QList<Offer> offers_;
    StringChoice *sentence_, *form_;
};

} // namespace parsewalk::ui
