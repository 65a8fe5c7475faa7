// Keeps an item model under QAbstractItemModelTester, which ends the program at the first fault. The tester reads every
// row at every change, closed ones too, so it is off for as long as the model is huge.
#pragma once

#include <QAbstractItemModelTester>

#include <memory>

class QWidget;

namespace tlastep::test {

class ModelWatch : public QObject {
public:
    /// Every model that the window has now, unless it is watched already.
    static void watchAllIn(const QWidget& window);

private:
    explicit ModelWatch(QAbstractItemModel& model);
    void followSize();

    QAbstractItemModel& model_;
    std::unique_ptr<QAbstractItemModelTester> tester_;
};

} // namespace tlastep::test
