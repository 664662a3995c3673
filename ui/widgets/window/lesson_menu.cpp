#include "ui/widgets/window/lesson_menu.h"

#include "ui/document/settings.h"
#include "ui/widgets/lecture/lecture.h"
#include "ui/widgets/parse/parse_page.h"
#include "ui/widgets/views/controls.h"
#include "ui/widgets/window/main_window.h"

#include <QMenu>

namespace parsewalk::ui {
namespace {

void addChapter(QMenu &menu, MainWindow &window, ChapterKey key, const QString &title) {
    QAction *action = menu.addAction(literally(title), &window, [&window, key] {
        if (!window.session().appearance().isPresenting()) window.presenter().start(Settings::presentationScreen.get());
        window.workbench().lecture().jump(key);
    });
    const Lecture &lecture = window.workbench().lecture();
    action->setCheckable(true);
    action->setChecked(lecture.isInLesson() && lecture.place() == key);
}

void addInclusion(QMenu &menu, Lecture &lecture, LessonTopic topic, Technique technique) {
    const QString key = topicKeys()[static_cast<int>(topic)];
    const Setting<QStringList> &exceptions = wayOf(topic) ? Settings::addedTopics : Settings::leftOut;
    QAction *action = menu.addAction(topicName(topic, technique), &lecture, [&lecture, &exceptions, key] {
        QStringList keys = exceptions.get();
        if (keys.removeAll(key) == 0) keys << key;
        exceptions.set(keys);
        lecture.renew();
    });
    action->setCheckable(true);
    action->setChecked(exceptions.get().contains(key) == wayOf(topic).has_value());
}

} // namespace

void fillLessonMenu(QMenu &menu, MainWindow &window) {
    qDeleteAll(menu.findChildren<QMenu *>()); // which clearing a menu leaves
    constexpr int mostSentences = 20;
    constexpr int longestShown = 40;
    const Session &session = window.session();
    const LessonPlan plan = window.workbench().lessonPlan();
    const bool conflicted = session.result().conflicts.value_or(0) > 0;
    for (const LessonTopic topic : topicsOf(session.technique())) {
        const bool needsConflict = topic == LessonTopic::Rewriting || topic == LessonTopic::Conflict;
        if (!plan.includes(topic) || (needsConflict && !conflicted)) continue;
        const QStringList strings = plan.stringsFor(topic);
        if (strings.isEmpty()) {
            addChapter(menu, window, {topic}, topicName(topic, session.technique()));
            continue;
        }
        for (int i = 0; i < std::min(count(strings), mostSentences); ++i)
            addChapter(menu, window, {topic, i},
                       topicName(topic, session.technique()) + "   " + strings[i].left(longestShown));
    }
    menu.addSeparator();
    QMenu *included = menu.addMenu(Tr::tr("Chapters to Include"));
    included->setObjectName("chaptersIncluded");
    for (const LessonTopic topic : topicsOf(session.technique()))
        addInclusion(*included, window.workbench().lecture(), topic, session.technique());
}

} // namespace parsewalk::ui
