// The console: definitions, VARIABLE declarations, expressions and steps, one input at a time. For the scratch dialect,
// give it the model of Spec::scratch(). Its definitions are its own, and leave the model as it was.
#pragma once

#include "core/base/stop.h"
#include "core/explore/step.h"
#include "core/model/model.h"

namespace tlastep::explore {

struct ConsoleReply {
    /// Lines for standard output, each with its newline.
    std::string output;
    Diagnostics diagnostics;
    /// If this input was a step. It has a route if captions are shown and an action of the model takes it.
    std::optional<Step> step;
};

class Console {
public:
    explicit Console(std::shared_ptr<const Model> model);
    ~Console();

    void setStopToken(std::stop_token stop);
    /// Names the model's own steps where they are listed and taken, which is for people and not for programs.
    void showCaptions();
    /// `level` is the state's position on its path. Drops a choice that is pending.
    void goToState(std::optional<State> state, std::size_t level = 1);

    /// Throws only Stopped. `line` is where the input starts, for diagnostics.
    ConsoleReply enter(const std::string& input, int line = 1);
    /// Enters each unit of a file in the scratch dialect, and goes on after an error in evaluating one.
    ConsoleReply run(const std::shared_ptr<const Source>& file);
    /// Prints one expression's value, and takes no step.
    ConsoleReply evaluate(const std::string& expression);

    /// The next input is the number of a successor.
    bool awaitsChoice() const;
    /// Sorted, for completion.
    std::vector<std::string> names() const;

private:
    struct Inside;
    std::unique_ptr<Inside> inside_;
};

} // namespace tlastep::explore
