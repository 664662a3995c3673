#pragma once

#include "ui/widgets/session/session.h"

#include <QWidget>

class QComboBox;

namespace parsewalk::ui {

/// Puts a fresh grammar of a chosen class in the editor.
class GrammarMaker : public QWidget {
    Q_OBJECT
public:
    explicit GrammarMaker(Session &session);

    Technique wanted() const;
    std::optional<Method> unwanted() const;

signals:
    void told(const QString &message);

private:
    void followTechnique();
    void offerUnwanted();
    void makeGrammar();

    Session &session_;
    QComboBox *wanted_, *unwanted_;
    /// The window's, when it last changed.
    Technique technique_;
    Job job_;
};

} // namespace parsewalk::ui
