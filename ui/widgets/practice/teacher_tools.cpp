#include "ui/widgets/practice/teacher_tools.h"

#include "ui/export/handouts.h"
#include "ui/widgets/practice/task_dialog.h"

#include <QRandomGenerator>
#include <QSpinBox>

namespace parsewalk::ui {

TeacherTools::TeacherTools(Session &session, const GrammarMaker &maker)
    : session_(session), maker_(maker), picker_(new QuestionPicker(session)),
      variants_(named(new QSpinBox, "variantCount", Tr::tr("The number of variants"))), job_(session.jobs()) {
    constexpr int usualVariants = 4;
    variants_->setRange(1, mostVariants);
    variants_->setValue(usualVariants);
    QToolButton *sheet = makeButton("worksheet", Tr::tr("Worksheet…"), [this] { exportSheet(Side::Worksheet); });
    QToolButton *key = makeButton("answerKey", Tr::tr("Answer Key…"), [this] { exportSheet(Side::Key); });
    QToolButton *several = makeButton("variants", Tr::tr("Variants with Keys…"), [this] { exportVariants(); });
    several->setToolTip(Tr::tr("So many of this worksheet, each on a made-up grammar of the class chosen above."));
    QToolButton *task = makeButton("makeTask", Tr::tr("Language Task…"), [this] { makeTask(); });
    task->setToolTip(Tr::tr("A file that asks students for a grammar of this grammar's language."));
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(picker_);
    auto *buttons = new QWidget;
    auto *flow = new FlowLayout(buttons, 18);
    for (QWidget *group : {makeRow({sheet, key}), makeRow({variants_, several}), makeRow({task})})
        flow->addWidget(group);
    layout->addWidget(buttons);

    const auto enable = [=, this] {
        const bool hasGrammar = session_.analysis() && !session_.isStale();
        const bool asks = !picker_->picked().questions.isEmpty();
        for (QToolButton *button : {sheet, key}) button->setEnabled(hasGrammar && asks);
        several->setEnabled(asks);
        task->setEnabled(hasGrammar);
    };
    connect(&session, &Session::readChanged, this, enable);
    connect(picker_, &QuestionPicker::changed, this, enable);
    enable();
}

void TeacherTools::exportSheet(Side side) {
    const AnalysisPtr analysis = session_.analysis();
    const QuestionSet asked = picker_->picked();
    emit told({});
    // A question that makes no sense is refused before a file is named.
    job_.run([=](const std::stop_token &stop) { return handout(analysis, asked, side, Medium::Document, stop); },
             [=, this](const std::expected<Exhibit, QString> &made) {
                 if (!made) return emit told(made.error());
                 emit session_.fileRequested(made->title, handoutFormats(asked),
                                             [=](const QString &path, const ExportOptions &options) {
                                                 return exportHandout(analysis, asked, side, path, options);
                                             });
             },
             [this](const QString &failure) { emit told(failure); });
}

void TeacherTools::exportVariants() {
    // The file dialog can warn only of the name that was typed.
    const VariantsRequest request{.wanted = maker_.wanted(),
                                  .unwanted = maker_.unwanted(),
                                  .seed = QRandomGenerator::global()->generate(),
                                  .number = variants_->value(),
                                  .assignment = picker_->picked(),
                                  .overwrites = false};
    emit session_.fileRequested(Tr::tr("Worksheet"), handoutFormats(request.assignment),
                                [request](const QString &path, const ExportOptions &options) {
                                    const auto made = ui::exportVariants(request, path, options);
                                    return made ? ExportResult() : std::unexpected(made.error());
                                });
}

void TeacherTools::makeTask() {
    auto *dialog = new TaskDialog(session_, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

} // namespace parsewalk::ui
