#include "tests/ui/model_watch.h"

#include <QAbstractItemView>
#include <QAbstractProxyModel>

namespace tlastep::test {
namespace {

/// Counts `spare` down, and opens no more rows once it has run out.
bool hasFewRows(const QAbstractItemModel& model, const QModelIndex& parent, int& spare) {
    const int rows = model.rowCount(parent);
    spare -= rows;
    for (int row = 0; row < rows && spare >= 0; ++row)
        hasFewRows(model, model.index(row, 0, parent), spare);
    return spare >= 0;
}

} // namespace

void ModelWatch::watchAllIn(const QWidget& window) {
    QList<QAbstractItemModel*> models = window.findChildren<QAbstractItemModel*>();
    for (const QAbstractItemView* view : window.findChildren<QAbstractItemView*>())
        models += view->model();
    for (QAbstractItemModel* model : std::as_const(models))
        // The only proxy is inside QCompleter, and Qt's own.
        if (model != nullptr && qobject_cast<QAbstractProxyModel*>(model) == nullptr &&
            model->findChild<QObject*>("Model watch", Qt::FindDirectChildrenOnly) == nullptr)
            new ModelWatch(*model);
}

ModelWatch::ModelWatch(QAbstractItemModel& model) : QObject(&model), model_(model) {
    setObjectName("Model watch");
    // Before the tester connects, so that it never hears of a change that makes the model huge.
    connect(&model, &QAbstractItemModel::modelReset, this, &ModelWatch::followSize);
    connect(&model, &QAbstractItemModel::rowsInserted, this, &ModelWatch::followSize);
    connect(&model, &QAbstractItemModel::rowsRemoved, this, &ModelWatch::followSize);
    // A QListWidget's model resets itself once its widget has gone, and can no longer be read then.
    if (model.parent() != nullptr)
        connect(model.parent(), &QObject::destroyed, this, [this] { delete this; });
    followSize();
}

void ModelWatch::followSize() {
    int spare = 500;
    if (!hasFewRows(model_, {}, spare))
        tester_.reset();
    else if (!tester_)
        tester_ =
            std::make_unique<QAbstractItemModelTester>(&model_, QAbstractItemModelTester::FailureReportingMode::Fatal);
}

} // namespace tlastep::test
