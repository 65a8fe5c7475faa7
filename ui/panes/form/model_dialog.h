// The model form: a field for every keyword of a `.cfg`, with guesses for the blanks. It stays open beside the spec,
// and closes once what it applied has made a model. What is entered is the Project's draft, which only Cancel throws
// away.
#pragma once

#include "core/model/form.h"
#include "ui/workbench/jobs/job.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace tlastep {

class ConstantRows;
class Exploration;
class OneName;
class Project;
class TickedNames;
class UiRequests;

class ModelDialog : public QDialog {
public:
    /// The project must have a valid spec.
    ModelDialog(JobRunner& jobs, UiRequests& requests, Project& project, const Exploration& exploration,
                QWidget* parent);

private:
    std::vector<std::string> fitting(std::string_view keyword) const;
    QWidget* makeConstants();
    QWidget* makeBehaviour();
    QWidget* makeChecks();
    QWidget* makeOthers();
    QWidget* makeTexts();
    QPushButton* makeToolboxButton();
    void noteEdit();
    void adaptButtons();
    void proposeValues();
    void say(const QString& text, bool isProblem);
    model::ModelForm enteredForm() const;
    /// None, with the reason shown, if the form is not complete.
    std::optional<model::ModelForm> filledForm();
    void apply();
    void save();
    void showOutcome();

    UiRequests& requests_;
    Project& project_;
    std::shared_ptr<const Spec> spec_;
    model::ModelForm initial_;
    ConstantRows* constants_ = nullptr;
    /// By their keywords.
    std::map<std::string, OneName*> names_;
    std::map<std::string, TickedNames*> lists_;
    QCheckBox* deadlock_ = nullptr;
    QPlainTextEdit* definitions_ = nullptr;
    QPlainTextEdit* statements_ = nullptr;
    QPushButton* use_ = nullptr;
    QLabel* problem_;
    bool applied_ = false;
    bool isProposing_ = false;
    bool appliesProposal_ = false;
    Job proposing_;
};

} // namespace tlastep
