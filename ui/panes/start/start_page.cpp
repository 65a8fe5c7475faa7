#include "ui/panes/start/start_page.h"

#include "ui/widgets/widgets.h"
#include "ui/workbench/files/examples.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QAbstractButton>
#include <QAction>
#include <QDir>
#include <QGridLayout>
#include <QKeyEvent>
#include <QPainter>
#include <QSettings>

namespace tlastep {
namespace {

/// A button with a title, a line about it, and an icon or a number.
class Card : public QAbstractButton {
public:
    Card(const QString& title, QString detail, bool boxed, QString badge = {})
        : detail_(std::move(detail)), badge_(std::move(badge)), boxed_(boxed) {
        named(this, title);
        setAccessibleDescription(detail_);
        setCursor(Qt::PointingHandCursor);
        setAttribute(Qt::WA_Hover);
        setFixedHeight(2 * fontMetrics().height() + (boxed ? 24 : 10));
    }

    Qt::TextElideMode elision = Qt::ElideRight;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(hasFocus() ? QPen(colourOf(Tone::Accent), 1.5)
                       : boxed_   ? QPen(tintOf(Tone::Muted, 0.3))
                                  : QPen(Qt::NoPen));
        painter.setBrush(underMouse() ? tintOf(Tone::Accent, 0.1) : boxed_ ? palette().base() : QBrush());
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 7, 7);

        const QRect emblem(12, height() / 2 - 13, 26, 26);
        QFont bold = font();
        bold.setBold(true);
        painter.setFont(bold);
        if (!badge_.isEmpty()) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(tintOf(Tone::Accent, 0.16));
            painter.drawEllipse(emblem);
            painter.setPen(colourOf(Tone::Accent));
            painter.drawText(emblem, Qt::AlignCenter, badge_);
        }
        icon().paint(&painter, emblem.adjusted(2, 2, -2, -2));

        const int left = badge_.isEmpty() && icon().isNull() ? 10 : 50;
        const QRect title(left, height() / 2 - fontMetrics().height() - 1, width() - left - 8, fontMetrics().height());
        painter.setPen(colourOf(boxed_ ? Tone::Plain : Tone::Accent));
        painter.drawText(title, Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(objectName(), Qt::ElideRight, title.width()));
        painter.setFont(font());
        painter.setPen(colourOf(Tone::Muted));
        painter.drawText(title.translated(0, title.height() + 2), Qt::AlignVCenter,
                         fontMetrics().elidedText(detail_, elision, title.width()));
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            click();
        else
            QAbstractButton::keyPressEvent(event);
    }

private:
    QString detail_;
    QString badge_;
    bool boxed_;
};

QLabel* heading(const QString& text, double scale) {
    QLabel* label = plainTextLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

} // namespace

QStringList recentFiles() {
    QStringList files = QSettings().value("files/recent").toStringList();
    files.removeIf([](const QString& file) { return !QFileInfo::exists(file); });
    return files;
}

void rememberFile(const QString& path) {
    QStringList files = recentFiles();
    files.removeAll(path);
    files.prepend(path);
    QSettings().setValue("files/recent", files.mid(0, 10));
}

StartPage::StartPage(UiRequests& requests, const QList<QAction*>& beginnings)
    : requests_(requests), recent_(new QVBoxLayout) {
    named(this, "Start page");
    auto* columns = new QWidget;
    columns->setMaximumWidth(1180);
    auto* layout = new QHBoxLayout(columns);
    layout->setSpacing(36);
    layout->addLayout(makeIntroduction(beginnings), 3);
    layout->addLayout(makeExamples(), 7);

    auto* page = new QWidget;
    auto* centred = new QHBoxLayout(page);
    centred->setContentsMargins(24, 24, 24, 8);
    centred->addStretch();
    centred->addWidget(columns, 100);
    centred->addStretch();
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
}

QLayout* StartPage::makeIntroduction(const QList<QAction*>& beginnings) {
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/tlastep.svg").pixmap(48));
    auto* name = new QHBoxLayout;
    name->setSpacing(12);
    name->addWidget(logo);
    name->addWidget(heading("tlastep", 2.4), 1);

    auto* column = new QVBoxLayout;
    column->setSpacing(6);
    column->addLayout(name);
    column->addWidget(
        plainTextLabel("Step through a TLA+ specification, and see why each step can or cannot happen.", true));
    column->addSpacing(10);
    for (QAction* action : beginnings) {
        auto* card = new Card(action->iconText(), action->whatsThis(), true);
        card->setIcon(action->icon());
        connect(card, &Card::clicked, action, &QAction::trigger);
        column->addWidget(card);
    }
    column->addSpacing(10);
    recent_->setSpacing(0);
    column->addLayout(recent_);
    column->addStretch();
    return column;
}

QLayout* StartPage::makeExamples() {
    auto* grid = new QGridLayout;
    grid->setSpacing(8);
    int count = 0;
    for (const Example& example : bundledExamples()) {
        auto* card = new Card(example.title, example.teaches, true, QString::number(count + 1));
        connect(card, &Card::clicked, this, [this, &example] { Q_EMIT requests_.openExample(example); });
        grid->addWidget(card, count / 2, count % 2);
        ++count;
    }
    auto* column = new QVBoxLayout;
    column->setSpacing(8);
    column->addSpacing(14);
    column->addWidget(heading("Learn by example", 1.4));
    column->addWidget(plainTextLabel("Each has a short lesson and a task. Some are broken on purpose.", true));
    column->addSpacing(6);
    column->addLayout(grid);
    column->addStretch();
    return column;
}

void StartPage::showEvent(QShowEvent* event) {
    QScrollArea::showEvent(event);
    while (QLayoutItem* item = recent_->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    const QStringList files = recentFiles().mid(0, 6);
    if (!files.isEmpty())
        recent_->addWidget(heading("Recent", 1.15));
    for (const QString& file : files) {
        QString folder = QFileInfo(file).path();
        auto* card = new Card(
            QFileInfo(file).fileName(),
            folder.startsWith(QDir::homePath() + '/') ? folder.replace(0, QDir::homePath().size(), "~") : folder,
            false);
        card->elision = Qt::ElideLeft;
        connect(card, &Card::clicked, this, [this, file] { Q_EMIT requests_.openFile(pathOf(file)); });
        recent_->addWidget(card);
    }
}

} // namespace tlastep
