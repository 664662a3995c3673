#pragma once

#include "ui/widgets/pages/notice_card.h"
#include "ui/widgets/playback/playback.h"
#include "ui/widgets/views/controls.h"
#include "ui/widgets/views/lines_view.h"

class QStackedWidget;

namespace parsewalk::ui {

class Stage;

/// A page of the right side: a row of tools over its content. It refreshes only while it shows, and when it has
/// nothing to show, it says why and offers the next step.
class Page : public QWidget {
    Q_OBJECT
public:
    /// What the playback bar drives; null for nothing.
    Playback *playback() { return showsNotice() ? nullptr : ownPlayback(); }

signals:
    void playbackChanged();

protected:
    /// What must be there before refresh() is called.
    enum class Needs { Nothing, Grammar, Table };
    using Offer = NoticeCard::Offer;

    Page(Session &session, Needs needs);

    Session &session() const { return session_; }
    void addTool(QWidget *tool);
    /// At the end of the tools.
    void addTabsOf(const Stage &stage);
    void setContent(QWidget *content);

    /// Shows the session's results. It may call showNotice().
    virtual void refresh() = 0;
    virtual Playback *ownPlayback() { return nullptr; }
    /// Whether an open exercise hides this page.
    virtual bool givesAnswers() const { return true; }

    /// Calls refresh() now, or when the page next shows.
    void invalidate();
    void showNotice(const Text &text, const QList<Offer> &offers = {});
    void showContent();
    bool showsNotice() const;

    void showEvent(QShowEvent *event) override;

private:
    void explainMissingResult();
    void explainMissingRelations();

    Session &session_;
    Needs needs_;
    bool outdated_ = true;
    QWidget *tools_, *toolRow_;
    QStackedWidget *stack_;
    NoticeCard *notice_;
    /// Old results stay for a moment, so that typing does not flicker.
    QTimer patience_;
};

} // namespace parsewalk::ui
