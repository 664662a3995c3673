file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(parsewalk_widgets STATIC ${sources})
set_target_properties(parsewalk_widgets PROPERTIES AUTOMOC ON)
target_link_libraries(parsewalk_widgets PUBLIC parsewalk_ui Qt6::Widgets)
target_precompile_headers(parsewalk_widgets PRIVATE
    <expected> <deque> <stop_token> <QApplication> <QBoxLayout> <QKeyEvent> <QPainter> <QTableView> <QTextDocument>
    <QThreadPool> <QTimer> <QToolButton>)
parsewalk_group_by_folder(parsewalk_widgets)
