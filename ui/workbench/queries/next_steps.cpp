#include "ui/workbench/queries/next_steps.h"

#include "ui/workbench/exploration.h"
#include "ui/workbench/queries/guesses.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

constexpr std::size_t firstSuccessors = 20;
constexpr std::size_t moreSuccessors = 200;
constexpr std::size_t actionsPerPage = 2000;

std::shared_ptr<const Offer> withOutlook(Offer offer, const std::shared_ptr<const story::Cast>& cast,
                                         explore::Stepper& stepper) {
    offer.outlook = {cast};
    if (cast && offer.position.state && (!cast->actors.empty() || !cast->channels.empty()))
        offer.outlook = story::outlookOf(cast, stepper.model().variables(), *offer.position.state, offer.position.level,
                                         offer.shown(), &stepper);
    return std::make_shared<const Offer>(std::move(offer));
}

} // namespace

bool Offer::isDeadlock() const {
    const auto goesOn = [](const explore::Action& action) { return action.enabled || action.error; };
    return !all.hasMoreActions && std::none_of(all.actions.begin(), all.actions.end(), goesOn);
}

NextSteps::NextSteps(JobRunner& jobs, Exploration& exploration, const Guesses& guesses)
    : exploration_(exploration), guesses_(guesses), job_(jobs) {
    grace_.setSingleShot(true);
    grace_.setInterval(100);
    connect(&grace_, &QTimer::timeout, this, &NextSteps::changed);
    connect(&exploration, &Exploration::moved, this, &NextSteps::restart);
    connect(&guesses, &Guesses::changed, this, &NextSteps::followGuess);
    const auto interrupted = [this](const QString& why) {
        grace_.stop();
        interruption_ = why;
        Q_EMIT changed();
    };
    job_.onStopped = [interrupted] { interrupted(QObject::tr("The evaluation was stopped.")); };
    job_.onFailure = [interrupted](const Diagnostic& diagnostic) { interrupted(diagnosticText(diagnostic)); };
}

void NextSteps::restart() {
    offer_.reset();
    query_.followsProcesses = true;
    query_.pageLimits.clear();
    query_.maxActions = actionsPerPage;
    query_.maxSuccessors = firstSuccessors;
    evaluate();
}

void NextSteps::setFilter(const QString& filter) {
    const bool predicate = looksLikePredicate(filter);
    query_.text = predicate ? "" : filter.trimmed().toStdString();
    query_.predicate = predicate ? filter.toStdString() : "";
    query_.pageLimits.clear();
    evaluate();
}

void NextSteps::showMoreSuccessors(const std::string& label) {
    query_.pageLimits.try_emplace(label, firstSuccessors).first->second += moreSuccessors;
    evaluate();
}

void NextSteps::showMoreActions() {
    query_.maxActions += actionsPerPage;
    evaluate();
}

void NextSteps::evaluate() {
    interruption_.clear();
    const Position position = exploration_.position();
    if (!position || !position.model().hasBehaviour()) {
        job_.cancel();
        grace_.stop();
        Q_EMIT changed();
        return;
    }
    if (!offer_ && !grace_.isActive())
        grace_.start();
    const auto work = [position, node = exploration_.current(), query = query_, filtered = isFiltered(),
                       cast = guesses_.cast()](const JobContext& context) {
        const BorrowedStepper stepper(position, context.stop);
        Offer offer{.node = node, .position = position};
        offer.all = stepper->getNextStates({.maxActions = query.maxActions,
                                            .maxSuccessors = query.maxSuccessors,
                                            .followsProcesses = true,
                                            .pageLimits = query.pageLimits});
        try {
            if (filtered)
                offer.filtered = stepper->getNextStates(query);
        } catch (const Failure& failure) {
            offer.filterError = messageText(failure.diagnostic).toStdString();
        }
        return withOutlook(std::move(offer), cast, *stepper);
    };
    job_.start(QObject::tr("Evaluating the actions"), work,
               [this](std::shared_ptr<const Offer> offer) { adopt(std::move(offer)); });
}

void NextSteps::adopt(std::shared_ptr<const Offer> offer) {
    grace_.stop();
    offer_ = std::move(offer);
    Q_EMIT changed();
    followGuess();
}

void NextSteps::followGuess() {
    if (!offer_ || !offer_->position.state || job_.running() || offer_->outlook.cast == guesses_.cast())
        return;
    const auto work = [offer = offer_, cast = guesses_.cast()](const JobContext& context) {
        return withOutlook(*offer, cast, *BorrowedStepper(offer->position, context.stop));
    };
    job_.start(QObject::tr("Evaluating the actions"), work,
               [this](std::shared_ptr<const Offer> offer) { adopt(std::move(offer)); });
}

void NextSteps::take(const Offer& offer, const explore::Step& step) {
    if (offer_ && offer.node == offer_->node && offer.position.pool == offer_->position.pool)
        exploration_.take(step);
}

} // namespace tlastep
