#include "core/eval/procedure.h"

#include "core/eval/compile/compiler.h"
#include "core/platform/deep_thread.h"
#include "core/platform/phrase.h"
#include "core/syntax/one_line.h"

#include <fmt/format.h>

namespace tlastep::eval {

namespace {

using FrameCopies = std::vector<std::pair<Frame, Frame>>;

Frame copyFrame(Frame frame, FrameCopies& copies);

Value copySlot(Value slot, FrameCopies& copies) {
    if (!slot.isPending())
        return slot && slot.is(Shape::Frame) ? frameAsValue(copyFrame(frameIn(slot), copies)) : slot;
    const Thunk& thunk = Thunk::in(slot);
    if (!thunk.value.isPending())
        return thunk.value;
    value::Workspace& workspace = value::Workspace::current();
    Frame frame = copyFrame(thunk.frame, copies);
    return (new (workspace.allocate(sizeof(Thunk))) Thunk{thunk.node, frame, workspace.pending()})->asSlot();
}

Frame copyFrame(Frame frame, FrameCopies& copies) {
    if (const auto done = std::ranges::find(copies, frame, &FrameCopies::value_type::first); done != copies.end())
        return done->second;
    value::Workspace::current().checkStack();
    const value::Object& original = frameAsValue(frame).object();
    value::Object& copy = value::allocateObject(Shape::Frame, original.size);
    copy.parameterCount = original.parameterCount;
    copies.emplace_back(frame, copy.items());
    // Only the link and the parameters can lead to the stack. The other slots need not even be filled.
    std::copy_n(frame, original.size, copy.items());
    for (std::size_t index = 0; index <= original.parameterCount; ++index)
        copy[index] = copySlot(frame[index], copies);
    return copy.items();
}

std::string describeArgument(const Parameter& parameter, Value slot) {
    constexpr std::size_t longest = 80;
    if (parameter.passing == Passing::Name)
        return syntax::asWritten(parameter.argument->span);
    if (!slot.isPending())
        return slot ? value::toText(slot, longest) : parameter.name->name;
    const Thunk& thunk = Thunk::in(slot);
    return thunk.value.isPending() ? syntax::asWritten(thunk.node->span()) : value::toText(thunk.value, longest);
}

bool isBuiltIn(std::string_view path) {
    return path.starts_with("<built-in>");
}

} // namespace

Frame snapshot(Frame frame) {
    FrameCopies copies;
    return frame ? copyFrame(frame, copies) : nullptr;
}

void Procedure::compile() const {
    compiler_.finish(*this);
}

Value Procedure::call(Context& context, Frame outer, std::span<const Value> arguments) const {
    return enter(outer, 0, [&](const Code& code, Frame frame) {
        std::ranges::copy(arguments, frame + 1);
        return code.value->get(context, frame);
    });
}

void Procedure::addToChain(Failure& failure, Span site, Frame frame) const {
    const Symbol* definition = signature_.definition;
    Diagnostic& diagnostic = failure.diagnostic;
    if (!definition || definition->hidden || !site.source || isBuiltIn(site.source->path()))
        return;
    // The text of a built-in module is of no use to the reader; the place where they called it is.
    if (isBuiltIn(diagnostic.place.path)) {
        diagnostic.place = {};
        locate(failure, site);
    }
    std::vector<std::string> arguments;
    for (const Parameter& parameter : signature_.parameters)
        arguments.push_back(describeArgument(parameter, frame[arguments.size() + 1]));
    std::string call = semantics::qualifiedName(*definition);
    if (!arguments.empty())
        call += fmt::format("({})", fmt::join(arguments, ", "));
    if (signature_.mode == Mode::Point)
        call += "[" + describeArgument({definition}, frame[arguments.size() + 1]) + "]";

    // Of a long recursion, the two ends say all there is to say.
    constexpr std::size_t eachEnd = 12;
    std::vector<text::CallSite>& chain = diagnostic.callChain;
    if (chain.size() > 2 * eachEnd) {
        chain.erase(chain.begin() + eachEnd);
        chain[eachEnd].call = phrase("… more calls …");
    }
    chain.push_back({std::move(call), site.place()});
}

void Invocation::failTooDeep() const {
    platform::prepareDeepThrow();
    throw Failure(span, Fault::Limit, phrase("recursion goes deeper than the limit of {} calls", limits::recursion));
}

} // namespace tlastep::eval
