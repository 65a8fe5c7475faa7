#include "ui/workbench/queries/console_session.h"

#include "core/explore/console.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/text.h"

namespace tlastep {

struct ConsoleSession::Shared {
    /// A job that was cancelled may still be unwinding when the next one starts.
    std::mutex mutex;
    std::unique_ptr<explore::Console> console;
};

struct ConsoleSession::Answer {
    explore::ConsoleReply reply;
    bool awaitsChoice = false;
    QStringList names;
};

ConsoleSession::ConsoleSession(JobRunner& jobs, Exploration& exploration)
    : exploration_(exploration), shared_(std::make_shared<Shared>()), job_(jobs) {
    connect(&exploration, &Exploration::wasReset, this, [this] {
        definitions_.clear();
        names_.clear();
    });
    connect(&exploration, &Exploration::modelChanged, this, [this] { shared_ = std::make_shared<Shared>(); });
    connect(&exploration, &Exploration::moved, this, [this] {
        moved_ = true;
        choosing_.clear();
        if (job_.running())
            abandon(QObject::tr("Stopped, because the current state has changed."));
    });
    job_.onStopped = [this] { abandon(QObject::tr("Stopped.")); };
    job_.onFailure = [this](const Diagnostic& diagnostic) { abandon(diagnosticText(diagnostic)); };
}

void ConsoleSession::abandon(const QString& why) {
    job_.cancel();
    waiting_.clear();
    moved_ = true;
    Q_EMIT output(why, Tone::Bad);
}

void ConsoleSession::enter(const QString& input) {
    waiting_.push_back(input.toStdString());
    if (!job_.running())
        startNext();
}

void ConsoleSession::startNext() {
    if (waiting_.empty())
        return;
    const std::string input = std::move(waiting_.front());
    waiting_.pop_front();
    Q_EMIT output("> " + qt(input), Tone::Accent);
    const Position position = exploration_.position();
    if (!position) {
        abandon(QObject::tr("There is no model to evaluate this in."));
        return;
    }
    const auto work = [shared = shared_, position, input, definitions = definitions_,
                       moved = std::exchange(moved_, false)](const JobContext& context) {
        const std::lock_guard lock(shared->mutex);
        if (!shared->console) {
            auto fresh = std::make_unique<explore::Console>(position.pool->model());
            fresh->setStopToken(context.stop);
            fresh->showCaptions();
            for (const std::string& definition : definitions)
                fresh->enter(definition);
            shared->console = std::move(fresh);
        }
        explore::Console& console = *shared->console;
        console.setStopToken(context.stop);
        if (moved)
            console.goToState(position.state, std::max<std::size_t>(position.level, 1));
        Answer answer{.reply = console.enter(input), .awaitsChoice = console.awaitsChoice()};
        for (const std::string& name : console.names())
            answer.names.append(qt(name));
        return answer;
    };
    job_.start(QObject::tr("Evaluating in the console"), work,
               [this, input](Answer answer) { finish(input, std::move(answer)); });
}

void ConsoleSession::finish(const std::string& input, Answer answer) {
    explore::ConsoleReply& reply = answer.reply;
    names_ = answer.names;
    if (!reply.output.empty())
        Q_EMIT output(qt(reply.output).trimmed(), Tone::Plain);
    for (const Diagnostic& diagnostic : reply.diagnostics)
        Q_EMIT output(qt(diagnostic.render()).trimmed(),
                      diagnostic.severity == Severity::Error ? Tone::Bad : Tone::Warning);
    if (reply.output.empty() && !text::hasErrors(reply.diagnostics) && !reply.step)
        definitions_.push_back(input);

    const std::string asked = choosing_.empty() ? input : choosing_;
    choosing_ = answer.awaitsChoice ? asked : "";
    if (reply.step && reply.step->state.size() != exploration_.model()->variables().size()) {
        Q_EMIT output(QObject::tr("This state has variables that the spec lacks, so it stays in the console."),
                      Tone::Muted);
    } else if (reply.step) {
        const bool improvised = !reply.step->route;
        if (improvised) {
            Q_EMIT output(QObject::tr("No action of the spec takes this step. It is marked so under Explored."),
                          Tone::Muted);
            reply.step->label = asked;
        }
        exploration_.take(std::move(*reply.step), improvised);
    }
    startNext();
}

} // namespace tlastep
