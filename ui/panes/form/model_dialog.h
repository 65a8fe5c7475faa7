// The model form: a value for each constant, the behaviour, and what to check. It stays open beside the spec, and
// closes once what it applied has made a model. What is entered is the Project's draft, which only Cancel throws away.
#pragma once

#include "core/model/form.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QListWidget;

namespace tlastep {

class Exploration;
class Project;

class ModelDialog : public QDialog {
public:
    /// The project must have a valid spec.
    ModelDialog(Project& project, const Exploration& exploration, QWidget* parent);

private:
    struct ConstantFields {
        QComboBox* kind;
        QLineEdit* text;
    };

    QWidget* makeConstants();
    QWidget* makeBehaviour();
    QWidget* makeChecks();
    void keepChangesAsDraft();
    model::ModelForm enteredForm() const;
    /// None, with the reason shown, if the form is not complete.
    std::optional<model::ModelForm> filledForm();
    void apply();
    void save();
    void showOutcome();

    Project& project_;
    std::shared_ptr<const Spec> spec_;
    model::ModelForm initial_;
    std::vector<ConstantFields> constants_;
    QComboBox* specification_ = nullptr;
    QComboBox* init_ = nullptr;
    QComboBox* next_ = nullptr;
    QListWidget* invariants_ = nullptr;
    QListWidget* properties_ = nullptr;
    QCheckBox* deadlock_ = nullptr;
    QLabel* problem_;
    bool applied_ = false;
};

} // namespace tlastep
