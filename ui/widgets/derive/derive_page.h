#pragma once

#include "ui/content/derive/ways.h"
#include "ui/widgets/pages/page.h"

class QComboBox;

namespace parsewalk::ui {

struct ParsedForm;
class ShowStage;
class TreeChooser;

/// Any string on any grammar, by the parsers that need no table.
class DerivePage final : public Page {
    Q_OBJECT
public:
    explicit DerivePage(Session &session);

    /// As the field shows it: the user's, or else one of the document's or a sample.
    const QString &form() const { return form_; }
    /// Steps count from 0.
    void setForm(const QString &form, int step = 0);
    int step() const { return wantedStep_; }
    void setStep(int step);
    DeriveWay way() const;
    void setWay(DeriveWay way);

private:
    struct Request;
    struct Result;

    static Result workOut(const Request &request, const std::stop_token &stop);

    void refresh() override;
    Playback *ownPlayback() override { return &playback_; }
    void showForm(const QString &form);
    void startOver();
    void take(const Result &result);
    void equipPanes();
    void showMessage(const Text &message, bool failed);
    void ask(const Target &target);

    Playback playback_;
    QString form_;
    bool chosen_ = false;
    /// Where the cursor goes once the next result is ready.
    int wantedStep_ = 0;
    /// Of this grammar and this string, so that another tree costs no parse; null if there is none yet.
    std::shared_ptr<const ParsedForm> parsed_;
    WorkingPtr working_;

    QLineEdit *field_;
    QComboBox *way_;
    TreeChooser *trees_;
    TextLabel *verdict_;
    /// The page's own notice would hide the field, in which the user may be typing.
    NoticeCard *message_;
    ShowStage *stage_;
    QStackedWidget *views_;
    Job job_;
};

} // namespace parsewalk::ui
