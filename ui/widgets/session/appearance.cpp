#include "ui/widgets/session/appearance.h"

#include "ui/document/settings.h"

#include <QApplication>
#include <QPalette>
#include <QStyle>
#include <QWidget>

namespace parsewalk::ui {
namespace {

double clampedZoom(double zoom) { return std::clamp(zoom, 0.6, 3.0); }

QPalette paletteOf(const Theme &theme) {
    QPalette palette(theme.header, theme.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText,
                            QPalette::HighlightedText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role,
                         QColor(theme.muted.red(), theme.muted.green(), theme.muted.blue(), 130));
    }
    palette.setColor(QPalette::Base, theme.paper);
    palette.setColor(QPalette::AlternateBase, theme.header);
    palette.setColor(QPalette::ToolTipBase, theme.paper);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, theme.selected);
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::Mid, theme.line);
    return palette;
}

/// Widgets ask for a look by their `role` property.
QString styleSheetOf(const Theme &theme, double zoom) {
    QString sheet = R"(
        QFrame[role="pane"] { background: @paper; border: 1px solid @line; border-radius: 6px; }
        QLabel[role="muted"] { color: @muted; }
        QLabel[role="warning"] { color: @conflict; font-weight: bold; }
        QToolButton[role] { color: @text; border: 1px solid transparent; border-radius: 5px; padding: @2px @6px; }
        QToolButton[role]:hover { background: @selected; }
        QToolButton[role]:focus { border-color: @accent; }
        QToolButton[role]:disabled { color: @muted; }
        QToolButton[role="button"]:disabled { background: transparent; border-style: dashed; }
        QToolButton[role]::menu-indicator { image: none; }
        QToolButton[role="link"] { color: @accent; padding: 0 @2px; }
        QToolButton[role="chip"] { color: @accent; background: @window; padding: 0 @2px; }
        QToolButton[role="folded"] { color: @accent; border-color: @line; padding: 0 @4px; }
        QToolButton[role="folded"]:checked { background: @selected; }
        QToolButton[role="title"] { color: @muted; font-weight: bold; padding: 0 @4px; }
        QToolButton[role="title"]:checked { color: @text; }
        QToolButton[role="title"][tab="true"]:checked { background: @selected; }
        QToolButton[role="button"], QToolButton[role="verdict"] { background: @paper; border-color: @line; padding: @2px @8px; }
        QToolButton[role="button"]:hover, QToolButton[role="button"]:checked { background: @selected; border-color: @accent; }
        QToolButton[role="verdict"] { font-weight: bold; border-width: 2px; color: @muted; }
        QToolButton[role="verdict"][verdict="yes"] { color: @accept; }
        QToolButton[role="verdict"][verdict="no"] { color: @conflict; }
        QToolButton[role="verdict"]:checked { background: @selected; border-color: @accent; }
        QToolButton[role="verdict"]:focus { border-style: dashed; }
        QTabBar[role="pages"]::tab { color: @muted; padding: @6px @12px; border: none; border-bottom: 3px solid transparent; font-weight: bold; }
        QTabBar[role="pages"]::tab:selected { color: @accent; border-bottom-color: @accent; }
        QTabBar[role="pages"]::tab:disabled { color: @line; }
        QTabBar[role="pages"]::tab:selected:focus { background: @selected; }
        QTabBar[role="files"]::tab { color: @accent; padding: @2px @8px; margin-right: @4px; border: 1px solid @line; border-radius: 5px; }
        QTabBar[role="files"]::tab:selected { color: @text; background: @selected; border-color: @accent; }
        QTabBar[role="files"]::tab:selected:focus { border-style: dashed; }
        QScrollBar { background: transparent; border: none; }
        QScrollBar:vertical { width: 11px; }
        QScrollBar:horizontal { height: 11px; }
        QScrollBar::handle { background: @line; border-radius: 3px; margin: 2px; }
        QScrollBar::handle:vertical { min-height: 28px; }
        QScrollBar::handle:horizontal { min-width: 28px; }
        QScrollBar::handle:hover { background: @muted; }
        QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
        QScrollBar::add-page, QScrollBar::sub-page { background: @paper; }
        QAbstractScrollArea::corner { background: @paper; }
        QLineEdit { background: @paper; border: 1px solid @line; border-radius: 4px; padding: @2px @4px; }
        QLineEdit:focus { border-color: @accent; }
        QAbstractItemView QLineEdit { border-radius: 0; padding: 0; }
        QCheckBox { padding-right: @8px; }
        QCheckBox::indicator:unchecked { background: @paper; border: 1px solid @muted; width: @12px; height: @12px; }
        QMenu { background: @paper; border: 1px solid @muted; }
        QMenu::item:selected { background: @selected; color: @text; }
        QSplitter::handle { background: transparent; }
        QSlider::groove:horizontal { height: 4px; background: @line; border-radius: 2px; }
        QSlider::sub-page:horizontal { background: @accent; border-radius: 2px; }
        QSlider::handle:horizontal { background: @accent; width: 14px; margin: -5px 0; border-radius: 7px; }
        QSlider::handle:horizontal:focus { background: @text; }
    )";
    const QList<std::pair<QString, QColor>> colors{
        {"@paper", theme.paper},   {"@window", theme.window}, {"@line", theme.line},
        {"@muted", theme.muted},   {"@text", theme.text},     {"@selected", theme.selected},
        {"@accent", theme.accent}, {"@accept", theme.accept}, {"@conflict", theme.conflict}};
    for (const auto &[name, color] : colors) sheet.replace(name, color.name());
    for (const int pixels : {2, 4, 6, 8, 12})
        sheet.replace(QString("@%1px").arg(pixels), num(qRound(pixels * zoom)) + "px");
    return sheet;
}

} // namespace

Appearance::Appearance() {
    const Theme *chosen = Theme::named(Settings::theme.get());
    theme_ = chosen ? chosen : &Theme::light();
    zoom_ = clampedZoom(Settings::zoom.get());
    presentationZoom_ = clampedZoom(Settings::presentationZoom.get());
    animates_ = Settings::motion.get();
    QApplication::setStyle("Fusion"); // the one style that follows a palette on every platform
    apply();
}

void Appearance::setTheme(const Theme &theme, bool remember) {
    theme_ = &theme;
    if (remember) Settings::theme.set(theme.name);
    apply();
}

void Appearance::stepZoom(int steps) {
    double &factor = presenting_ ? presentationZoom_ : zoom_;
    factor = steps == 0 ? 1 : clampedZoom(factor * std::pow(1.1, steps));
    (presenting_ ? Settings::presentationZoom : Settings::zoom).set(factor);
    apply();
}

void Appearance::setAnimates(bool animates) {
    animates_ = animates;
    Settings::motion.set(animates);
    emit changed();
}

void Appearance::setPresenting(bool presenting, QSize screen) {
    presenting_ = presenting;
    screenHeight_ = std::min(screen.height(), screen.width() * 4 / 5); // an upright screen has no more room across
    screenZoom_ = std::max(1.0, 1.35 * screenHeight_ / 768);
    apply();
}

TypeRange Appearance::typeRange() const {
    if (!presenting_) return {scaled(12), scaled(14), scaled(19)};
    const auto share = [this](int part) { return qRound(presentationZoom_ * screenHeight_ / part); };
    return {share(45), share(38), share(26)};
}

void Appearance::apply() {
    QFont font = style(0.9).font();
    font.setHintingPreference(QFont::PreferDefaultHinting);
    QApplication::setFont(font);
    QApplication::setPalette(paletteOf(*theme_));
    if (dressed_) dress(*dressed_);
    emit changed();
}

void Appearance::dress(QWidget &window) {
    dressed_ = &window;
    window.setFont(QApplication::font()); // a window that has never shown misses a change of the font
    window.setStyleSheet(styleSheetOf(*theme_, zoom()));
}

} // namespace parsewalk::ui
