// The spec that is open and the model that is chosen for it. After every edit it is loaded and bound again in the
// background. Only a good model is handed to the Exploration, so the last good one stays usable meanwhile.
#pragma once

#include "core/model/discovery.h"
#include "core/model/model.h"
#include "core/model/toolbox_model.h"
#include "ui/workbench/jobs/job.h"
#include "ui/workbench/notice.h"

#include <set>

namespace tlastep::ide {
class Sorts;
}

namespace tlastep {

class UiRequests;
class Documents;
class Exploration;

struct ModelChoice {
    /// The file that the person opened, which the model's root may only extend.
    std::filesystem::path spec;
    /// With an empty root, the first model that fits the spec. With an empty config, none.
    model::ModelFiles files;
    /// Stands in for the config.
    std::optional<model::FormConfig> form;
    /// Where a saved exploration found modules, beside the person's own library folders.
    std::vector<std::filesystem::path> libraries;
};

class Project : public QObject {
    Q_OBJECT

public:
    Project(JobRunner& jobs, UiRequests& requests, Documents& documents, Exploration& exploration);

    void open(ModelChoice choice);
    void close();
    void chooseModel(const model::ModelFiles& files);
    void reload();
    void setLibraries(std::vector<std::filesystem::path> libraries);
    /// Of the files that are opened from now on, and of data files, unless they are in Unicode.
    void setEncoding(std::optional<text::Encoding> encoding);
    std::optional<text::Encoding> encoding() const { return encoding_; }

    /// From the next load on, whether an algorithm runs in place of a stale translation with this text.
    void setSuperseded(const std::string& translation, bool superseded);
    /// Loads it again, since it may mean something else now.
    void reconsider();

    bool isOpen() const { return !choice_.spec.empty(); }
    const ModelChoice& choice() const { return choice_; }
    const std::vector<model::ModelFiles>& models() const { return models_; }
    std::vector<std::filesystem::path> libraries() const;
    semantics::LoadOptions loadOptions() const;
    /// The latest, valid or not. Null before the first load.
    const std::shared_ptr<const Spec>& spec() const { return spec_; }
    /// The text that goes with it. Null if the model has none.
    const std::shared_ptr<const Source>& config() const { return config_; }
    /// Of validSpec().
    const std::shared_ptr<const ide::Sorts>& sorts() const { return sorts_; }
    /// The names in scope, sorted, for completion.
    const QStringList& names() const { return names_; }
    const Diagnostics& diagnostics() const { return diagnostics_; }
    /// What the model form would have to supply for there to be a model; empty if nothing.
    const QString& missing() const { return missing_; }
    /// An edit has not been loaded yet, so places in spec() may be off.
    bool isBehind() const { return pause_.isActive() || loading_.running(); }

    /// The Exploration's model is of the text on screen, so its places are right.
    bool modelIsCurrent() const;
    /// It is not, and will not be until the person does something.
    bool isOutOfDate() const { return outOfDate_; }
    /// Calls `then` as soon as the model is that of the text on screen. If the text makes none, it says `refusal` and
    /// why. An edit meanwhile, or another call, cancels it.
    void whenCurrent(const QString& refusal, std::function<void()> then);
    /// For a verdict: `Spec.tla with Small.cfg`.
    QString subject() const;

    /// The latest valid spec, which the form's functions need. Null if there has been none.
    const std::shared_ptr<const Spec>& validSpec() const { return validSpec_; }
    /// The model as a form, with the draft's values.
    model::ModelForm form() const;
    /// What has been entered in the form and not applied.
    const std::optional<model::ModelForm>& draft() const { return draft_; }
    void setDraft(std::optional<model::ModelForm> draft);
    /// Makes a Toolbox model the draft, as soon as the spec has been read.
    void useLaunch(const QString& name, model::LaunchAttributes attributes);
    /// The form has values that no file holds.
    bool hasUnsavedForm() const { return draft_ || (choice_.form && choice_.form != savedForm_); }
    /// A saved exploration holds this one.
    void markFormSaved(const std::optional<model::FormConfig>& form);
    void applyForm(const model::ModelForm& form);
    std::filesystem::path suggestedConfig(const model::ModelForm& form) const;
    /// Writes the config, and a module beside it if TLC needs one, and makes them the model. Throws a Failure.
    void saveForm(const model::ModelForm& form, const std::filesystem::path& config);

    /// The `.cfg` that the form's values began as; empty if none.
    const std::filesystem::path& formOrigin() const { return choice_.form ? formOrigin_ : choice_.files.config; }

    /// State predicates that nothing uses and the model does not list.
    const std::vector<std::string>& unlisted() const { return unlisted_; }
    /// Changes the model's text where it is kept: in the editor's `.cfg`, or else in the form. False, with a remark, if
    /// the text on screen is no longer what was loaded.
    bool editModel(const std::function<std::string(const Source&)>& edit);
    /// For a name that the model lists and the spec lacks.
    std::optional<Notice::Button> modelMendFor(const Diagnostic& error);

Q_SIGNALS:
    /// The spec, or the choice of model, is another.
    void choiceChanged();
    void loaded();
    /// The form's values, or whether they are saved.
    void formChanged();
    /// The form that was being filled in was for a model that is no longer the one in use.
    void formDropped();
    void diagnosticsChanged();
    void outOfDateChanged(bool outOfDate);

private:
    struct Loaded;
    struct Request;

    static Loaded load(Request request);
    void finishLoading(Loaded loaded);
    void noteChange();
    void setOutOfDate(bool outOfDate);
    void refuseWaiting();
    std::function<void(std::string_view, const std::filesystem::path&)> relayDataFiles();
    model::ModelForm appliedForm() const;
    void dropForm();
    void readLaunch();
    void showFiles(const Loaded& loaded);
    void findOtherModels();
    void checkAssumptions();
    std::function<void(const std::string&)> relayToConsole();

    JobRunner& jobs_;
    UiRequests& requests_;
    Documents& documents_;
    Exploration& exploration_;

    ModelChoice choice_;
    std::vector<model::ModelFiles> models_;
    std::vector<std::filesystem::path> libraries_;
    std::shared_ptr<const Spec> spec_;
    std::shared_ptr<const Spec> validSpec_;
    std::shared_ptr<const ide::Sorts> sorts_;
    std::shared_ptr<const Source> config_;
    std::optional<model::ModelForm> draft_;
    std::optional<model::FormConfig> savedForm_;
    /// A Toolbox model that waits for its spec.
    std::unique_ptr<std::pair<QString, model::LaunchAttributes>> launch_;
    std::filesystem::path formOrigin_;
    std::vector<std::string> unlisted_;
    QStringList names_;
    Diagnostics diagnostics_;
    QString missing_;
    std::optional<text::Encoding> encoding_;
    std::set<QString> toldOfData_;
    std::set<std::string, std::less<>> superseded_;
    /// Since the last load that finished.
    bool changed_ = false;
    bool outOfDate_ = false;
    std::function<void()> waiting_;
    QString refusal_;

    /// Waits for a pause in the typing.
    QTimer pause_;
    Job loading_;
    Job discovering_;
    Job assuming_;
};

} // namespace tlastep
