// The native operators of the standard modules, a table for each file of this folder.
#pragma once

#include "core/eval/native.h"

namespace tlastep::eval {

Natives integerNatives();
Natives sequenceNatives();
Natives bagNatives();
Natives tlcNatives();
Natives tlcRunNatives();
Natives tlcExtNatives();
Natives randomizationNatives();

/// The community modules' tables.
std::vector<Natives> libraryNatives();

/// Uniform where the set's structure allows, and without listing it.
Value randomElement(Context& context, Value set);
/// TLCGet of a register. No value if nothing was put there.
Value registerValue(const Call& call, Value key);
/// The record by which TLC describes an action or a formula.
Value partRecord(Context& context, std::string_view name, const Place& place);
/// A state as a record.
Value stateRecord(Context& context, std::span<const Value> state);

} // namespace tlastep::eval
