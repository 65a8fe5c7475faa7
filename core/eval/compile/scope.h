// What names mean while a procedure is compiled. Nothing is looked up by name once it runs.
#pragma once

#include "core/eval/procedure.h"

namespace tlastep::eval {

struct FrameLayout {
    /// How many frames enclose this one.
    std::uint32_t depth = 0;
    std::uint32_t size = 1;
    const Symbol* definition = nullptr;
};

struct Binding {
    enum class Kind : std::uint8_t {
        /// A bound name or a parameter; `parameter` says how it is passed.
        Slot,
        /// A LET definition that keeps its value in `slot`, and the stamp of its state in the next.
        LetValue,
        /// A LET definition that is called.
        LetOperator,
        /// A parameter of an inlined call, for which `parameter` has the argument and its scope. A constant has no
        /// slot, and any other keeps its value as a LetValue does.
        Argument,
    };

    Kind kind = Kind::Slot;
    Parameter parameter;
    std::uint32_t slot = 0;
    const Scope* scope = nullptr;
    /// The code of an Argument, or of a LetValue once the LET has compiled it.
    const Node* body = nullptr;
};

struct Scope {
    const Scope* outer = nullptr;
    FrameLayout* frame = nullptr;
    std::vector<Binding> bindings;

    /// Null when the name is not local.
    const Binding* find(const Symbol& name) const {
        for (const Scope* scope = this; scope; scope = scope->outer) {
            for (const Binding& binding : scope->bindings) {
                if (binding.parameter.name == &name)
                    return &binding;
            }
        }
        return nullptr;
    }
    std::uint32_t hopsTo(const Scope& other) const { return frame->depth - other.frame->depth; }
    FrameRoute routeTo(const Binding& binding) const { return {true, hopsTo(*binding.scope), binding.slot}; }
};

/// Uses, with the arguments that were passed by name filled in.
struct Needs {
    Uses uses;
    /// The slots that it reads.
    std::vector<const Binding*> slots;
    /// It reads slots through an argument that was passed by name, which no cache can put in a key.
    bool readsOtherFrames = false;

    bool isConstant() const { return !uses.readsState() && uses.isPure() && slots.empty() && !readsOtherFrames; }
};

} // namespace tlastep::eval
