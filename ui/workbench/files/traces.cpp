#include "ui/workbench/files/traces.h"

#include "core/text/text_file.h"
#include "core/trace/replay.h"
#include "core/value/read.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/files/encodings.h"
#include "ui/workbench/project.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace tlastep {
namespace {

std::filesystem::path specNamedIn(const Source& log) {
    static const QRegularExpression mention(R"((\w+)\.tla|of module (\w+))");
    const QString head = qt(std::string_view(log.text()).substr(0, 20'000));
    for (auto matches = mention.globalMatch(head); matches.hasNext();) {
        const QRegularExpressionMatch found = matches.next();
        const std::string name = (found.captured(1) + found.captured(2)).toStdString() + ".tla";
        auto spec = std::filesystem::path(log.path()).replace_filename(name);
        if (spec.is_absolute() && spec != log.path() && QFileInfo::exists(pathText(spec)))
            return spec;
    }
    return {};
}

/// Gives the traces of one file the same variables and the same store, so that one tree can hold them all.
void unify(std::vector<trace::Trace>& traces) {
    std::vector<std::string> variables;
    for (const trace::Trace& trace : traces)
        for (const std::string& variable : trace.variables)
            if (std::find(variables.begin(), variables.end(), variable) == variables.end())
                variables.push_back(variable);

    const value::ReadingScope scope;
    const std::shared_ptr<value::ValueStore> store = traces.front().store;
    for (trace::Trace& trace : traces) {
        if (trace.store == store && trace.variables == variables)
            continue;
        for (explore::Step& step : trace.behaviour.steps) {
            State state(variables.size());
            for (std::size_t index = 0; index < step.state.size(); ++index) {
                const auto slot =
                    std::find(variables.begin(), variables.end(), trace.variables[index]) - variables.begin();
                const Value value = step.state[index];
                state[static_cast<std::size_t>(slot)] = value && trace.store != store ? store->adopt(value) : value;
            }
            step.state = std::move(state);
        }
        trace.store = store;
        trace.variables = variables;
    }
}

/// Puts a model's steps before a trace that starts where they lead, which makes it a behaviour from an initial state.
void prepend(trace::Trace& trace, std::vector<explore::Step> steps, const explore::Vocabulary& vocabulary) {
    const value::ReadingScope scope;
    const auto& known = vocabulary.variables;
    for (explore::Step& step : steps) {
        State state;
        for (const std::string& variable : trace.variables) {
            const auto slot = static_cast<std::size_t>(std::find(known.begin(), known.end(), variable) - known.begin());
            state.push_back(slot < known.size() ? trace.store->adopt(step.state[slot]) : Value());
        }
        step.state = std::move(state);
    }
    trace.behaviour.steps.front() = {.state = std::move(trace.behaviour.steps.front().state)};
    for (explore::Step& step : steps)
        step = {step.label, std::move(step.state)};
    trace.behaviour.steps.insert(trace.behaviour.steps.begin(), steps.begin(), steps.end());
    trace.places.insert(trace.places.begin(), steps.size(), Place());
    if (trace.behaviour.loopTo)
        *trace.behaviour.loopTo += steps.size();
}

} // namespace

struct Traces::Read {
    std::vector<trace::Trace> traces;
    std::filesystem::path likelySpec;
    std::filesystem::path file;
    text::TextFormat format;
};

struct Traces::Matched {
    MarkedPath path;
    std::optional<trace::Mismatch> mismatch;
    check::Judgement judgement;
    bool loops = false;

    /// 0 for a behaviour, and more the further it is from being one.
    int doubt() const { return mismatch ? 3 : !loops || judgement.fair == true ? 0 : judgement.fair ? 2 : 1; }
};

Traces::Traces(JobRunner& jobs, UiRequests& requests, Project& project, Exploration& exploration)
    : requests_(requests), project_(project), exploration_(exploration), reading_(jobs), matching_(jobs),
      exporting_(jobs) {
    connect(&exploration, &Exploration::modelChanged, this, [this] {
        if (waitsForModel_)
            match();
    });
    connect(&requests, &UiRequests::outdated, this, [this] { matching_.cancel(); });
    matching_.onStopped = [this] { waitsForModel_ = false; };
}

void Traces::openFile(const std::filesystem::path& path, std::optional<text::Encoding> encoding) {
    read(pathText(path.filename()), ExploredTree::start, [path, encoding, legacy = project_.encoding()] {
        return encoding ? Source::readAs(path, *encoding) : Source::read(path, legacy);
    });
}

void Traces::openText(const QString& name, const QString& text, NodeId from) {
    read(name, from, [name, text] {
        return std::make_shared<const Source>("<" + name.toStdString() + ">",
                                              text::decodeText(text.toStdString()).text);
    });
}

void Traces::read(const QString& name, NodeId from, std::function<std::shared_ptr<const Source>()> source) {
    reading_.onFailure = [this, name](const Diagnostic& diagnostic) {
        const int line = diagnostic.place.line;
        requests_.complain((line > 0 ? QObject::tr("%1, line %2").arg(name, QString::number(line)) : name) + ": " +
                           qt(diagnostic.message));
    };
    std::vector<NodeId> leadIn = exploration_.tree().lineThrough(from);
    leadIn.resize(exploration_.tree()[exploration_.tree()[from].parent].level);
    const auto work = [source = std::move(source), vocabulary = exploration_.tree().vocabulary(),
                       before = behaviourAlong(exploration_.tree(), leadIn).steps](const JobContext& context) {
        const auto log = source();
        Read read{trace::readTraces(*log, context.stop), specNamedIn(*log), log->path(), log->format()};
        if (!before.empty())
            prepend(read.traces.front(), before, *vocabulary);
        unify(read.traces);
        return read;
    };
    reading_.start(QObject::tr("Reading %1").arg(name), work, [this, name](Read read) {
        if (!project_.isOpen() && !makeRoom())
            return;
        Q_EMIT requests_.notice(
            {.tone = Tone::Warning,
             .text = encodingGuess(name, read.format),
             .buttons = {encodingButton(requests_, QObject::tr("Reopen %1 as…").arg(name),
                                        [this, file = read.file](text::Encoding chosen) { openFile(file, chosen); })},
             .topic = "trace encoding"});
        name_ = name;
        likelySpec_ = read.likelySpec;
        notes_.clear();
        heldAt_.reset();
        traces_ = std::make_shared<const std::vector<trace::Trace>>(std::move(read.traces));
        waitsForModel_ = true;
        if (!project_.isOpen())
            showWithoutSpec();
        else if (!project_.modelIsCurrent())
            Q_EMIT requests_.notice({.text = QObject::tr("%1 will be matched once the spec has a model.").arg(name),
                                     .buttons = {readAloneButton()}});
        else
            match();
    });
}

Notice::Button Traces::readAloneButton() {
    return {QObject::tr("Read without the spec"), [this] {
                if (makeRoom())
                    showWithoutSpec();
            }};
}

std::size_t Traces::placeNotes(const std::vector<NodeId>& ends) {
    std::size_t beyond = 0;
    for (std::size_t index = 0; index < notes_.size(); ++index) {
        const std::vector<NodeId> line = exploration_.tree().lineThrough(ends[index]);
        for (std::size_t step = 0; step < notes_[index].size(); ++step) {
            const std::string& note = notes_[index][step];
            if (!note.empty() && step < exploration_.tree()[ends[index]].level)
                exploration_.setNote(line[step], note);
            else if (!note.empty())
                ++beyond;
        }
    }
    return beyond;
}

void Traces::showWithoutSpec() {
    if (!traces_)
        return;
    waitsForModel_ = false;
    matching_.cancel();
    const trace::Trace& first = traces_->front();
    exploration_.reset(
        ExploredTree(std::make_shared<const explore::Vocabulary>(explore::Vocabulary{first.variables, first.store})));
    std::vector<MarkedPath> paths;
    for (const trace::Trace& trace : *traces_)
        paths.push_back({.behaviour = trace.behaviour});
    ends_ = exploration_.addPaths(std::move(paths), 0);
    placeNotes(ends_);
    Q_EMIT changed();
    announce(name_ + ": " + counted(first.behaviour.steps.size(), Noun::State) + ".", Tone::Accent, first.title);
}

void Traces::adoptTree(const QString& name, std::shared_ptr<value::ValueStore> store) {
    const ExploredTree& tree = exploration_.tree();
    std::vector<trace::Trace> traces;
    ends_.clear();
    for (NodeId id = 1; id < tree.size(); ++id) {
        if (!tree[id].children.empty())
            continue;
        // The original may have been TLC's JSON, which is the format that is matched most leniently.
        traces.push_back({.format = trace::Trace::Format::TlcJson,
                          .store = store,
                          .variables = tree.vocabulary()->variables,
                          .behaviour = behaviourAlong(tree, tree.lineThrough(id))});
        traces.back().places.resize(tree[id].level);
        ends_.push_back(id);
    }
    name_ = name;
    traces_ = traces.empty() ? nullptr : std::make_shared<const std::vector<trace::Trace>>(std::move(traces));
    Q_EMIT changed();
}

void Traces::holdForSpec() {
    notes_.clear();
    heldAt_.reset();
    for (const NodeId end : std::exchange(ends_, {})) {
        notes_.emplace_back();
        for (const NodeId id : exploration_.tree().lineThrough(end)) {
            if (id == exploration_.current())
                heldAt_ = {notes_.size() - 1, notes_.back().size()};
            notes_.back().push_back(exploration_.tree()[id].note);
        }
    }
    waitsForModel_ = true;
}

void Traces::close() {
    reading_.cancel();
    matching_.cancel();
    waitsForModel_ = false;
    traces_.reset();
    ends_.clear();
    notes_.clear();
    requests_.withdraw("trace encoding");
    likelySpec_.clear();
}

QString Traces::nameWithoutSpec() const {
    return ends_.empty() ? QString() : name_;
}

void Traces::match() {
    const Position start = exploration_.positionOf(ExploredTree::start);
    if (!start || !traces_)
        return;
    const auto work = [start, traces = traces_](const JobContext& context) {
        std::vector<Matched> matched;
        for (const trace::Trace& trace : *traces) {
            trace::Replay replay = trace::replayTrace(start.pool->model(), trace, context.stop);
            const bool loops = replay.behaviour.loopTo.has_value();
            matched.push_back({markPath(*BorrowedStepper(start, context.stop), std::move(replay.behaviour)),
                               replay.mismatch, replay.judgement, loops});
            if (!replay.judgement.brokenFairness.empty())
                matched.back().path.brokenFairness = replay.judgement.brokenFairness.front();
        }
        return matched;
    };
    matching_.start(QObject::tr("Matching %1 to the spec").arg(name_), work,
                    [this](std::vector<Matched> matched) { addMatched(std::move(matched)); });
}

void Traces::addMatched(std::vector<Matched> matched) {
    waitsForModel_ = false;
    const Matched& told = *std::ranges::max_element(matched, {}, &Matched::doubt);
    std::vector<MarkedPath> paths;
    for (Matched& one : matched)
        paths.push_back(std::move(one.path));
    const std::vector<NodeId> ends =
        exploration_.addPaths(std::move(paths), static_cast<std::size_t>(&told - matched.data()));
    const std::size_t notesBeyond = placeNotes(ends);
    announceMatch(told, static_cast<std::size_t>(&told - matched.data()), notesBeyond > 0);
    if (const auto held = std::exchange(heldAt_, std::nullopt); held && !told.mismatch)
        exploration_.goTo(exploration_.tree().lineThrough(ends.at(held->first)).at(held->second));
}

void Traces::announceMatch(const Matched& told, std::size_t index, bool hasNotesBeyond) {
    const trace::Trace& trace = traces_->at(index);
    const QString name = traces_->size() == 1 ? name_ : QObject::tr("Trace %1 of %2").arg(index + 1).arg(name_);
    const QString subject = project_.subject();
    QString text;
    if (told.mismatch) {
        text = (told.mismatch->error ? QObject::tr("%1 could not be matched to %2: %3")
                                     : QObject::tr("%1 is not a behaviour of %2: %3"))
                   .arg(name, subject, qt(told.mismatch->describe()).trimmed());
        if (told.mismatch->error && !told.mismatch->error->hint.empty())
            text += '\n' + qt(told.mismatch->error->hint);
    } else if (told.doubt() > 0) {
        text = (told.judgement.fair
                    ? QObject::tr("%1 is not a behaviour of %2, though each of its steps is possible.")
                    : QObject::tr("%1 may not be a behaviour of %2, though each of its steps is possible."))
                   .arg(name, subject);
    } else {
        const QString states = counted(exploration_.node().level, Noun::State);
        text = (trace.damage ? QObject::tr("%1, as far as it goes, is a behaviour of %2.")
                             : QObject::tr("%1 is a behaviour of %2."))
                   .arg(name, subject) +
               ' ' +
               (told.judgement.violated.empty()
                    ? QObject::tr("It has %1.").arg(states)
                    : QObject::tr("It has %1, and violates %2.").arg(states, qt(told.judgement.violated)));
    }
    const bool violates =
        told.doubt() == 0 && (!told.judgement.violated.empty() || (exploration_.node().marks.deadlock && !told.loops &&
                                                                   exploration_.model()->checksDeadlock()));
    if (violates)
        text = "✗ " + text + (told.judgement.violated.empty() ? QObject::tr(" It ends in a deadlock.") : "");
    for (const std::string& warning : told.judgement.warnings)
        text += ' ' + sentence(warning);
    if (hasNotesBeyond)
        text += QObject::tr("\nYour notes on its later states are kept: they show when it is read without the spec, "
                            "now or from File → Reopen closed work.");
    announce(text,
             told.doubt() > 1 || violates                           ? Tone::Bad
             : told.doubt() > 0 || !told.judgement.warnings.empty() ? Tone::Warning
                                                                    : Tone::Accent,
             trace.title, told.doubt() > 1);
}

void Traces::announce(QString text, Tone tone, const std::string& title, bool faulty) {
    Notice notice{.tone = tone, .text = std::move(text), .isVerdict = project_.isOpen()};
    if (!faulty && !title.empty())
        notice.text += QObject::tr(" The log says: %1").arg(qt(title));
    if (traces_->size() > 1)
        notice.text += QObject::tr(" There are %1 traces, and all are under Explored.").arg(traces_->size());
    for (const trace::Trace& trace : *traces_) {
        if (!trace.damage)
            continue;
        notice.tone = tone == Tone::Bad ? Tone::Bad : Tone::Warning;
        notice.text +=
            QObject::tr(" It breaks off at line %1: %2.").arg(trace.damage->place.line).arg(qt(trace.damage->message));
    }
    if (faulty)
        notice.buttons.push_back(readAloneButton());
    Q_EMIT requests_.notice(notice);
    if (exploration_.current() != ExploredTree::start)
        Q_EMIT requests_.showPath();
}

void Traces::exportLine(const std::filesystem::path& path, exports::ExportFormat format, const QString& title,
                        const story::Corrections& corrections) {
    const ExploredTree& tree = exploration_.tree();
    auto work = [path, format, title = title.toStdString(), vocabulary = tree.vocabulary(),
                 behaviour = behaviourAlong(tree, exploration_.line()), notes = notesAlong(tree, exploration_.line()),
                 corrections, start = exploration_.positionOf(ExploredTree::start)](const JobContext& context) {
        const exports::ExportedPath exported{
            title, vocabulary->variables, behaviour,   start ? start.pool->model() : nullptr,
            notes, corrections,           context.stop};
        text::writeFileAtomically(path, exports::exportPath(exported, format));
        return behaviour.steps.size();
    };
    const auto done = [this, path, shown = exploration_.line().size(),
                       old = project_.isOutOfDate()](std::size_t states) {
        const QString said =
            QObject::tr("Exported %1 to %2.").arg(counted(states, Noun::State), pathText(path.filename()));
        if (old)
            requests_.inform(QObject::tr("%1 They are of the last version of the spec that had no error.").arg(said));
        else if (states < shown)
            requests_.inform(QObject::tr("%1 Those that are no longer possible are left out.").arg(said));
        else
            Q_EMIT requests_.remark(said);
    };
    exporting_.start(QObject::tr("Exporting the path"), std::move(work), done);
}

} // namespace tlastep
